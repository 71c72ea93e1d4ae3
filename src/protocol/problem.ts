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
  // Reading.
  | "locked"
  | "password"
  | "wrong-password"
  | "key-elsewhere"
  | "clipped"
  | "download"
  | "no-source"
  // Drafts.
  | "no-page"
  | "no-draft"
  | "empty-draft"
  | "draft-changed"
  | "already-encrypted"
  | "no-undo"
  | "message-gone"
  | "not-inserted"
  // Keys and look-up.
  | "passphrase-needed"
  | "not-found"
  | "offline"
  | "rate-limited"
  | "storage"
  // The extension itself.
  | "forbidden"
  | "interrupted"
  | "internal";

export interface ProblemData {
  readonly code: ProblemCode;
  /** The cause in technical words. It may hold a stranger's text. */
  readonly detail?: string;
}

export class Problem extends Error implements ProblemData {
  readonly code: ProblemCode;
  readonly detail?: string;

  constructor(code: ProblemCode, detail?: string) {
    super(detail ?? code);
    this.code = code;
    this.detail = detail;
  }
}

export function toProblemData(error: unknown): ProblemData {
  if (error instanceof Problem) return { code: error.code, detail: error.detail };
  if (!(error instanceof Error)) return { code: "internal", detail: String(error) };
  const { name, code, message } = error as Error & { code: ProblemCode };
  return { code: name === "SealwaxError" ? code : "internal", detail: message };
}
