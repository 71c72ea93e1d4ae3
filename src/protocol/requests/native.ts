/** What the worker and the native-messaging host say to each other. The two are installed apart, so this only ever grows. */

import type { Base64 } from "../rpc/base64.ts";
import type { HostProblem } from "../rpc/errors.ts";

export const HOST_NAME = "org.sealwax.gnupg";

/** `key` is the body of a public key packet. */
export type HostApi = {
  /** The certificates for which the agent holds a key, and the fingerprints of those keys. */
  list(input: undefined): { certificate: Base64; held: string[]; onCard: boolean }[];
  sign(input: { key: Base64; digest: Base64; hash: number }): Base64;
  /** The private half of opening a session key. Gives `null` if the input is not for this key. */
  unwrap(input: { key: Base64; ciphertext: Base64 }): Base64 | null;
};

export interface HostReply {
  readonly output?: unknown;
  readonly problem?: { readonly code: HostProblem; readonly detail: string };
}

/** Browsers take at most 1 MB at a time from a host, so a reply's JSON comes in pieces. */
export interface HostPiece {
  readonly piece: string;
  readonly last: boolean;
}
