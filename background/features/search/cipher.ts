/** How the records of the index are named and encrypted. */
import { concat, toHex, utf8 } from "../../../src/openpgp/bytes.ts";

const IV_BYTES = 12;
const MIN_STEP = 4096;

/** JSON with blanks after it, to one of four sizes between two powers of two. */
export function padded(value: unknown): Uint8Array<ArrayBuffer> {
  const json = utf8(JSON.stringify(value));
  const step = Math.max(MIN_STEP, 2 ** (Math.floor(Math.log2(json.length)) - 2));
  const bytes = new Uint8Array(Math.ceil(json.length / step) * step).fill(0x20, json.length);
  bytes.set(json);
  return bytes;
}

export const unpadded = <T>(bytes: Uint8Array | ArrayBuffer): T => JSON.parse(new TextDecoder().decode(bytes));

export interface Cipher {
  /** The same for the same text, and nothing by which to test a guess without the key. */
  idOf(text: string): Promise<string>;
  /** A record opens only under its own id. */
  seal(id: string, value: unknown): Promise<Uint8Array>;
  /** Gives nothing for a record that is missing or damaged. */
  open<T>(id: string, record: Uint8Array | undefined): Promise<T | undefined>;
}

/** The first half of the 64 bytes is for AES-GCM, and the second for HMAC. */
export async function cipherOf(secret: Uint8Array): Promise<Cipher> {
  const { subtle } = crypto;
  const aes = await subtle.importKey("raw", secret.slice(0, 32), "AES-GCM", false, ["encrypt", "decrypt"]);
  const hmac = await subtle.importKey("raw", secret.slice(32), { name: "HMAC", hash: "SHA-256" }, false, ["sign"]);
  const gcm = (id: string, iv: Uint8Array): AesGcmParams => ({
    name: "AES-GCM",
    iv: iv as BufferSource,
    additionalData: utf8(id) as BufferSource,
  });
  return {
    idOf: async (text) => toHex(new Uint8Array(await subtle.sign("HMAC", hmac, utf8(text) as BufferSource), 0, 16)),
    async seal(id, value) {
      const iv = crypto.getRandomValues(new Uint8Array(IV_BYTES));
      return concat([iv, new Uint8Array(await subtle.encrypt(gcm(id, iv), aes, padded(value)))]);
    },
    open: async <T>(id: string, record: Uint8Array = new Uint8Array()) =>
      subtle
        .decrypt(gcm(id, record.subarray(0, IV_BYTES)), aes, record.subarray(IV_BYTES) as BufferSource)
        .then(unpadded<T>, () => undefined),
  };
}
