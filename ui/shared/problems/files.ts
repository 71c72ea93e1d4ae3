import type { FilesProblem } from "../../../src/protocol/api/files.ts";
import type { Sentences } from "./index.ts";

export const FILES: Sentences<FilesProblem> = {};
