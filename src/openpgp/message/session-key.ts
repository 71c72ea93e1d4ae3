import { SealwaxError } from "../errors.ts";
import type { UnlockedKey } from "../key/unlocked-key.ts";

/** The key that one message's data is encrypted with. */
export interface SessionKey {
  readonly cipher: number;
  readonly key: Uint8Array;
}

/** A session key that may open a container. */
export interface Candidate {
  /** Absent where the container names its cipher itself. */
  readonly cipher?: number;
  readonly key: Uint8Array;
  readonly origin: UnlockedKey | "password" | "caller";
  /** It came out of a check of its own, so if it fails, the data is to blame and not the key. */
  readonly checked: boolean;
}

export interface OpenContainer {
  readonly candidate: Candidate;
  readonly cipher: number;
  /** Only authenticated bytes. */
  readonly plaintext: AsyncIterable<Uint8Array>;
}

export function tampered(): SealwaxError {
  return new SealwaxError("tampered", "The message was changed or cut short after it was encrypted");
}

/** The error once every candidate has failed. */
export function noneFits(tried: readonly Candidate[], hadPasswords: boolean): SealwaxError {
  if (tried.some(({ checked }) => checked)) return tampered();
  const guessed = hadPasswords || tried.length > 0;
  const reason = guessed
    ? "The password or session key is wrong, or the message was changed"
    : "The message is not for any of the given keys";
  return new SealwaxError("no-key", reason);
}
