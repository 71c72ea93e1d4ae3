/** One-pass signature packets: RFC 9580 section 5.4. */
import { concat, EMPTY, fromHex, Reader, sized } from "../bytes.ts";
import { malformed, unsupported } from "../errors.ts";
import type { PublicKey } from "./public-key.ts";

/** What has to be known of a signature before its data can be hashed. */
export interface HashingPlan {
  readonly type: number;
  readonly hash: number;
  /** Empty before version 6. */
  readonly salt: Uint8Array;
}

export function readOnePass(body: Uint8Array): HashingPlan {
  const reader = new Reader(body);
  const [version, type, hash] = reader.take(4);
  if (version !== 3 && version !== 6) throw unsupported(`A version ${version} one-pass signature`);
  const salt = version === 6 ? reader.sized() : EMPTY;
  // Without a salt it would pass for the announcement of a version 4 signature: section 10.3.2.2.
  if (version === 6 && salt.length === 0) throw malformed("A version 6 one-pass signature lacks its salt");
  return { type, hash, salt };
}

export function writeOnePass({ type, hash, salt }: HashingPlan, key: PublicKey, isLast: boolean): Uint8Array {
  const issuer = key.version === 6 ? [sized(salt), fromHex(key.fingerprint)] : [fromHex(key.keyId)];
  return concat([key.version === 6 ? 6 : 3, type, hash, key.algorithm, ...issuer, isLast ? 1 : 0]);
}
