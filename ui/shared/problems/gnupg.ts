import type { GnupgProblem } from "../../../src/protocol/api/gnupg.ts";
import type { Sentences } from "./index.ts";

export const GNUPG: Sentences<GnupgProblem> = {};
