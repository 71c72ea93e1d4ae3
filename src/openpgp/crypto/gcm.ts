/** GCM with 12-octet nonces: NIST SP 800-38D. */
import { ghash } from "@noble/ciphers/_polyval.js";
import { concat, equal, uint, xorInto } from "../bytes.ts";
import { lazyKey, preferNative, result, source } from "../platform.ts";
import { type AeadMode, counterMode, TAG_LENGTH } from "./aead-mode.ts";
import type { BulkCipher } from "./cipher.ts";

/** Over any cipher: OpenPGP allows GCM with Twofish and Camellia too. */
export function gcm(cipher: BulkCipher): AeadMode {
  const hashKey = cipher.encryptBlocks(new Uint8Array(16));
  const crypt = (nonce: Uint8Array, data: Uint8Array): Uint8Array =>
    counterMode(cipher, concat([nonce, uint(2, 4)]), data);

  function tag(nonce: Uint8Array, ciphertext: Uint8Array, associated: Uint8Array): Uint8Array {
    const padded = [associated, ciphertext].flatMap((part) => [part, new Uint8Array(-part.length & 15)]);
    const lengths = [uint(associated.length * 8, 8), uint(ciphertext.length * 8, 8)];
    return xorInto(cipher.encryptBlocks(concat([nonce, uint(1, 4)])), ghash(concat([...padded, ...lengths]), hashKey));
  }

  return {
    async encrypt(nonce, plaintext, associated) {
      const ciphertext = crypt(nonce, plaintext);
      return concat([ciphertext, tag(nonce, ciphertext, associated)]);
    },
    async decrypt(nonce, encrypted, associated) {
      const ciphertext = encrypted.subarray(0, -TAG_LENGTH);
      const authentic = equal(tag(nonce, ciphertext, associated), encrypted.subarray(-TAG_LENGTH));
      return authentic ? crypt(nonce, ciphertext) : undefined;
    },
  };
}

export function nativeAesGcm(key: Uint8Array, portable: AeadMode): AeadMode {
  const nativeKey = lazyKey((subtle) => subtle.importKey("raw", source(key), "AES-GCM", false, ["encrypt", "decrypt"]));
  const native =
    (direction: "encrypt" | "decrypt", nonce: Uint8Array, data: Uint8Array, associated: Uint8Array) =>
    async (subtle: SubtleCrypto): Promise<Uint8Array> => {
      const mode = { name: "AES-GCM", iv: source(nonce), additionalData: source(associated) };
      return result(subtle[direction](mode, await nativeKey(subtle), source(data)));
    };
  return {
    encrypt: (...input) => preferNative(native("encrypt", ...input), () => portable.encrypt(...input)),
    decrypt: (...input) =>
      preferNative<Uint8Array | undefined>(native("decrypt", ...input), () => portable.decrypt(...input)),
  };
}
