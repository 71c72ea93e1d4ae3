export type GnupgProblem = never;

export type GnupgApi = Record<never, never>;
