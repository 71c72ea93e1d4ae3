/** Encrypts a small value for the vault's own records: AES-256-GCM, under a key from HKDF-SHA-256. */
import { concat, randomBytes, utf8 } from "../../src/openpgp/bytes.ts";
import { createAead } from "../../src/openpgp/crypto/aead.ts";
import { deriveHkdf } from "../../src/openpgp/crypto/hash.ts";
import { Aead, Cipher, Hash } from "../../src/openpgp/ids.ts";
import { type Base64, fromBase64, toBase64 } from "../../src/protocol/rpc/base64.ts";

const NONCE_LENGTH = 12;

/** A key of its own for each `purpose`. `secret` must be too large to guess. */
export function keyFor(purpose: string, secret: Uint8Array): Uint8Array {
  return deriveHkdf(Hash.sha256, secret, utf8(`Sealwax ${purpose}`), 32);
}

export async function seal(key: Uint8Array, value: Uint8Array): Promise<Base64> {
  const nonce = randomBytes(NONCE_LENGTH);
  return toBase64(concat([nonce, await createAead(Cipher.aes256, Aead.gcm, key).encrypt(nonce, value, nonce)]));
}

/** Nothing, if it was sealed under another key or has been changed. */
export async function unseal(key: Uint8Array, sealed: Base64): Promise<Uint8Array | undefined> {
  const bytes = fromBase64(sealed);
  const nonce = bytes.subarray(0, NONCE_LENGTH);
  return createAead(Cipher.aes256, Aead.gcm, key).decrypt(nonce, bytes.subarray(NONCE_LENGTH), nonce);
}
