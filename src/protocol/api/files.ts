export type FilesProblem = never;

export type FilesApi = Record<never, never>;
