/** Exit codes: section 8 of the Stateless OpenPGP CLI. */
import { type ErrorCode, SealwaxError } from "../../openpgp/errors.ts";

export const Exit = {
  unspecified: 1,
  noSignature: 3,
  unsupportedAlgorithm: 13,
  cannotEncrypt: 17,
  missingArgument: 19,
  incompleteVerification: 23,
  cannotDecrypt: 29,
  passwordNotReadable: 31,
  unsupportedOption: 37,
  badData: 41,
  expectedText: 53,
  outputExists: 59,
  missingInput: 61,
  keyIsProtected: 67,
  unsupportedSubcommand: 69,
  unsupportedPrefix: 71,
  ambiguousInput: 73,
  cannotSign: 79,
  incompatibleOptions: 83,
  unsupportedProfile: 89,
  noHardwareKey: 97,
  hardwareKeyFailure: 101,
  primaryKeyBad: 103,
  noMatchingUserId: 107,
  cannotCertify: 109,
} as const;

export class Failure extends Error {
  readonly exit: number;

  constructor(exit: keyof typeof Exit, message: string) {
    super(message);
    this.exit = Exit[exit];
  }
}

export type ExitOverrides = Partial<Record<ErrorCode, keyof typeof Exit>>;

const EXITS: Required<ExitOverrides> = {
  "wrong-data": "badData",
  malformed: "badData",
  unsupported: "badData",
  refused: "cannotDecrypt",
  limit: "badData",
  "wrong-passphrase": "keyIsProtected",
  "no-key": "cannotDecrypt",
  tampered: "badData",
  "no-integrity": "cannotDecrypt",
  "cannot-encrypt": "cannotEncrypt",
  "cannot-sign": "cannotSign",
  "cannot-certify": "cannotCertify",
  "not-text": "expectedText",
  "bad-argument": "badData",
};

export function toFailure(error: unknown, overrides: ExitOverrides = {}): Failure {
  if (error instanceof Failure) return error;
  if (error instanceof SealwaxError) return new Failure(overrides[error.code] ?? EXITS[error.code], error.message);
  return new Failure("unspecified", error instanceof Error ? error.message : String(error));
}

/** Runs a reader, and puts the name of its file before any complaint. */
export async function about<T>(name: string, read: () => Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    throw error instanceof SealwaxError ? toFailure(new SealwaxError(error.code, `${name}: ${error.message}`)) : error;
  }
}
