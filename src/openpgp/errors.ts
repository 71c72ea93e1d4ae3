/** Why an operation failed. The codes are stable: programs may branch on them. */
export type ErrorCode =
  /** The input is not OpenPGP data of the kind that was asked for. */
  | "wrong-data"
  /** The input is OpenPGP data, but breaks the format or is cut short. */
  | "malformed"
  /** The input needs an algorithm or a version that Sealwax lacks. */
  | "unsupported"
  /** The policy refuses an algorithm. */
  | "refused"
  /** The input is larger, deeper or costlier than a limit allows. */
  | "limit"
  /** The passphrase does not unlock the secret key. */
  | "wrong-passphrase"
  /** None of the given keys, passwords or session keys opens the message. */
  | "no-key"
  /** The integrity check failed: the message was changed after it was encrypted. */
  | "tampered"
  /** The message is encrypted without integrity protection. */
  | "no-integrity"
  /** The certificate has no key that is valid for encryption. */
  | "cannot-encrypt"
  /** No valid signing key with its secret is at hand. */
  | "cannot-sign"
  /** The primary key's secret is not at hand, or may not certify. */
  | "cannot-certify"
  /** Text was asked for, and the input is not UTF-8. */
  | "not-text"
  /** The caller passed a value that makes no sense. */
  | "bad-argument";

/** The one error type that the engine throws. */
export class SealwaxError extends Error {
  override readonly name = "SealwaxError";
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

export function malformed(message: string): SealwaxError {
  return new SealwaxError("malformed", message);
}

export function unsupported(what: string): SealwaxError {
  return new SealwaxError("unsupported", `${what} is not supported`);
}

/** Runs a parser. Bad input comes back as a value, so that it can be skipped; a fault in the program still throws. */
export function attempt<T>(parse: () => T): T | SealwaxError {
  try {
    return parse();
  } catch (error) {
    if (error instanceof SealwaxError) return error;
    throw error;
  }
}
