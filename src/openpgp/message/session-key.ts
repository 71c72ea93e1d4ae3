import type { Chunks } from "../chunks.ts";
import type { Passphrase } from "../crypto/s2k.ts";
import { SealwaxError } from "../errors.ts";
import type { UnlockedKey } from "../key/unlocked-key.ts";
import type { Esk } from "../packet/pkesk-skesk.ts";
import type { PublicKey } from "../packet/public-key.ts";

/** The key that one message's data is encrypted with. */
export interface SessionKey {
  readonly cipher: number;
  readonly key: Uint8Array;
}

export interface Secrets {
  readonly keys?: readonly UnlockedKey[];
  readonly passwords?: readonly Passphrase[];
  readonly sessionKeys?: readonly SessionKey[];
}

/** A session key that may open the encrypted data. */
export interface Candidate {
  /** Absent where the encrypted data names its cipher itself. */
  readonly cipher?: number;
  readonly key: Uint8Array;
  readonly origin: UnlockedKey | "password" | "caller";
  /** The part of that key that decrypted the PKESK. */
  readonly subkey?: PublicKey;
  /** It came out of a check of its own, so if it fails, the data is to blame and not the key. */
  readonly checked: boolean;
}

/** An encrypted packet, on which one session key after another can be tried. */
export interface EncryptedData {
  /** Absent where the session key names the cipher. */
  readonly cipher?: number;
  /** Gives only authenticated bytes, or nothing if the start of the data does not hold under this key. */
  open(sessionKey: SessionKey): Promise<Chunks | undefined>;
}

export function tampered(): SealwaxError {
  return new SealwaxError("tampered", "The message was changed or cut short after it was encrypted");
}

function whyNoKey(tried: readonly Candidate[], esks: readonly Esk[], { keys, passwords }: Secrets): string {
  const [forKeys, forPasswords] = ["key", "password"].map((kind) => esks.some((one) => one.kind === kind));
  if (tried.length > 0 || (forPasswords && passwords?.length))
    return "The password or session key is wrong, or the message was changed";
  if (forPasswords && !forKeys) return "The message is encrypted with a password, and no key opens it";
  if (forKeys && passwords?.length && !keys?.length)
    return "The message is encrypted to keys only, and no password opens it";
  return `The message is not for any of the given keys${forPasswords ? ", but a password opens it too" : ""}`;
}

/** The error once every candidate has failed. */
export function noneFits(tried: readonly Candidate[], esks: readonly Esk[], secrets: Secrets): SealwaxError {
  if (tried.some(({ checked }) => checked)) return tampered();
  return new SealwaxError("no-key", whyNoKey(tried, esks, secrets));
}
