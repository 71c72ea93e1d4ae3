import type { FilesApi } from "../../src/protocol/api/files.ts";
import type { Handlers } from "../handlers.ts";

export const files: Handlers<FilesApi> = {};
