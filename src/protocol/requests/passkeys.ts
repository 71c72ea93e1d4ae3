import type { Base64 } from "../rpc/base64.ts";

/** What the browser needs to find a passkey again. */
export interface PasskeyId {
  readonly id: Base64;
  readonly transports: readonly string[];
}

export interface Passkey extends PasskeyId {
  readonly name: string;
  readonly added: number;
  /** The fingerprints of the user's keys that it is known to open. */
  readonly keys: readonly string[];
}

export interface Passkeys {
  /** False where an administrator has turned them off. */
  readonly allowed: boolean;
  readonly passkeys: readonly Passkey[];
}

export type PasskeysApi = {
  "passkey.list"(input: undefined): Passkeys;
  /** Fails unless a passkey could be added with this passphrase, so that none is made in vain. */
  "passkey.check"(input: { passphrase: string }): void;
  /** The passkey is to open every key that has this passphrase. */
  "passkey.add"(input: PasskeyId & { name: string; prfOutput: Base64; passphrase: string }): void;
  /** The same, for a passkey that is there. It takes no touch. */
  "passkey.addKeys"(input: { id: Base64; passphrase: string }): void;
  "passkey.rename"(input: { id: Base64; name: string }): void;
  "passkey.remove"(input: { id: Base64 }): void;
};
