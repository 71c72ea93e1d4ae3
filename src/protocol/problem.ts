import type { ContactsProblem } from "./api/contacts.ts";
import type { DiscoveryProblem } from "./api/discovery.ts";
import type { FilesProblem } from "./api/files.ts";
import type { GnupgProblem } from "./api/gnupg.ts";
import type { OwnKeysProblem } from "./api/own-keys.ts";
import type { ReadingProblem } from "./api/reading.ts";
import type { WritingProblem } from "./api/writing.ts";

/** Why something could not be done. The UI has a sentence for each code. */
export type ProblemCode =
  // The engine's codes.
  | "wrong-data"
  | "malformed"
  | "unsupported"
  | "refused"
  | "limit"
  | "wrong-passphrase"
  | "no-key"
  | "tampered"
  | "no-integrity"
  | "cannot-encrypt"
  | "cannot-sign"
  | "cannot-certify"
  | "not-text"
  | "bad-argument"
  | ContactsProblem
  | DiscoveryProblem
  | FilesProblem
  | GnupgProblem
  | OwnKeysProblem
  | ReadingProblem
  | WritingProblem
  // The extension itself.
  | "forbidden"
  | "interrupted"
  | "cancelled"
  | "internal";

/** What else is known of the ways to open a message that stays shut. */
export interface Openers {
  /** The fingerprints of the user's locked keys that it is for. */
  readonly keys: readonly string[];
  /** A password opens it too. */
  readonly password: boolean;
}

export interface ProblemData {
  readonly code: ProblemCode;
  /** The cause in technical words. It may hold a stranger's text. */
  readonly detail?: string;
  readonly openers?: Openers;
}

export class Problem extends Error implements ProblemData {
  readonly code: ProblemCode;
  readonly detail?: string;
  readonly openers?: Openers;

  constructor(code: ProblemCode, detail?: string, openers?: Openers) {
    super(detail ?? code);
    this.code = code;
    this.detail = detail;
    this.openers = openers;
  }
}

export function toProblemData(error: unknown): ProblemData {
  if (error instanceof Problem) return { code: error.code, detail: error.detail, openers: error.openers };
  if (!(error instanceof Error)) return { code: "internal", detail: String(error) };
  const { name, code, message } = error as Error & { code: ProblemCode };
  return { code: name === "SealwaxError" ? code : "internal", detail: message };
}
