/**
 * A passphrase under a passkey. The passkey's PRF output is the seed of a key pair, of which only the public half is
 * stored. So wrapping takes no touch, and unwrapping does. The KEM is X-Wing (ML-KEM-768 with X25519), or a passkey would
 * be the weak spot of a post-quantum key.
 */
import { ml_kem768_x25519 as xWing } from "@noble/post-quantum/hybrid.js";
import { utf8 } from "../../src/openpgp/bytes.ts";
import { type Base64, fromBase64, toBase64 } from "../../src/protocol/rpc/base64.ts";
import { keyFor, seal, unseal } from "./sealed.ts";

export interface Wrapped {
  readonly encapsulated: Base64;
  readonly sealed: Base64;
}

/** A passphrase is padded to a multiple of this, so that the record does not tell its length. */
const PADDING = 256;

const pairOf = (prfOutput: Base64) => xWing.keygen(keyFor("passkey", fromBase64(prfOutput)));

export const publicKeyOf = (prfOutput: Base64): Base64 => toBase64(pairOf(prfOutput).publicKey);

export async function wrap(publicKey: Base64, passphrase: string): Promise<Wrapped> {
  const { cipherText, sharedSecret } = xWing.encapsulate(fromBase64(publicKey));
  const json = utf8(JSON.stringify(passphrase));
  const padded = new Uint8Array(Math.ceil(json.length / PADDING) * PADDING).fill(0x20);
  padded.set(json);
  return { encapsulated: toBase64(cipherText), sealed: await seal(keyFor("passphrase", sharedSecret), padded) };
}

/** Nothing, if the output is another passkey's. */
export async function unwrap(prfOutput: Base64, { encapsulated, sealed }: Wrapped): Promise<string | undefined> {
  const sharedSecret = xWing.decapsulate(fromBase64(encapsulated), pairOf(prfOutput).secretKey);
  const padded = await unseal(keyFor("passphrase", sharedSecret), sealed);
  return padded && JSON.parse(new TextDecoder().decode(padded));
}
