/** Symmetric ciphers (RFC 9580 section 9.3), reduced to the three bulk operations from which every mode is built. */
import { cbc, ecb } from "@noble/ciphers/aes.js";
import { concat, xorInto } from "../bytes.ts";
import { malformed, unsupported } from "../errors.ts";
import { Cipher } from "../ids.ts";
import { lazyKey, platform, preferNative, result, source } from "../platform.ts";
import type { BlockCipher, InvertibleBlockCipher } from "./legacy-ciphers/block-cipher.ts";
import { blowfish } from "./legacy-ciphers/blowfish.ts";
import { camellia } from "./legacy-ciphers/camellia.ts";
import { cast5 } from "./legacy-ciphers/cast5.ts";
import { idea } from "./legacy-ciphers/idea.ts";
import { tripleDes } from "./legacy-ciphers/triple-des.ts";
import { twofish } from "./legacy-ciphers/twofish.ts";
import { bitslicedAes } from "./wasm/aes.ts";

/** Each operation takes whole blocks, leaves them unchanged, and returns a fresh array. */
export interface BulkCipher {
  readonly blockSize: number;
  encryptBlocks(data: Uint8Array): Uint8Array;
  decryptBlocks(data: Uint8Array): Promise<Uint8Array>;
  /** CBC without padding. */
  encryptChained(iv: Uint8Array, data: Uint8Array): Promise<Uint8Array>;
}

const UNPADDED = { disablePadding: true };
/** Below this size, the call into WebCrypto costs more than it saves. */
const MIN_NATIVE = 2048;

function aes(key: Uint8Array): BulkCipher {
  const nativeKey = lazyKey((subtle) => subtle.importKey("raw", source(key), "AES-CBC", false, ["encrypt", "decrypt"]));
  const bitsliced = platform.aesBlocks ? undefined : bitslicedAes(key);
  const encryptBlocks = (data: Uint8Array): Uint8Array =>
    platform.aesBlocks?.("encrypt", key, data) ?? bitsliced?.(data) ?? ecb(key, UNPADDED).encrypt(data);
  return {
    blockSize: 16,
    encryptBlocks,
    async decryptBlocks(data) {
      if (platform.aesBlocks) return platform.aesBlocks("decrypt", key, data);
      const portable = (): Uint8Array => ecb(key, UNPADDED).decrypt(data);
      if (data.length < MIN_NATIVE) return portable();
      // WebCrypto has no ECB. Its CBC does the same once the chaining is undone, given a last block of valid padding.
      return preferNative(async (subtle) => {
        const padding = encryptBlocks(xorInto(new Uint8Array(16).fill(16), data.subarray(-16)));
        const mode = { name: "AES-CBC", iv: new Uint8Array(16) };
        const blocks = await result(subtle.decrypt(mode, await nativeKey(subtle), source(concat([data, padding]))));
        xorInto(blocks.subarray(16), data);
        return blocks;
      }, portable);
    },
    async encryptChained(iv, data) {
      const portable = (): Uint8Array => cbc(key, iv, UNPADDED).encrypt(data);
      if (data.length < MIN_NATIVE) return portable();
      return preferNative(async (subtle) => {
        const padded = subtle.encrypt({ name: "AES-CBC", iv: source(iv) }, await nativeKey(subtle), source(data));
        return (await result(padded)).subarray(0, data.length);
      }, portable);
    },
  };
}

function blockwise(create: (key: Uint8Array) => BlockCipher | InvertibleBlockCipher): (key: Uint8Array) => BulkCipher {
  return (key) => {
    const cipher = create(key);
    const { blockSize } = cipher;
    return {
      blockSize,
      encryptBlocks(data) {
        const out = new Uint8Array(data.length);
        for (let i = 0; i < data.length; i += blockSize) cipher.encryptBlock(data, i, out, i);
        return out;
      },
      async decryptBlocks(data) {
        if (!("decryptBlock" in cipher)) throw unsupported("OCB with a 64-bit cipher");
        const out = new Uint8Array(data.length);
        for (let i = 0; i < data.length; i += blockSize) cipher.decryptBlock(data, i, out, i);
        return out;
      },
      async encryptChained(iv, data) {
        const out = concat([iv, data]);
        for (let i = blockSize; i < out.length; i += blockSize) {
          for (let j = i; j < i + blockSize; j++) out[j] ^= out[j - blockSize];
          cipher.encryptBlock(out, i, out, i);
        }
        return out.subarray(blockSize);
      },
    };
  };
}

export interface CipherInfo {
  readonly keySize: number;
  readonly blockSize: number;
  readonly create: (key: Uint8Array) => BulkCipher;
}

const CIPHERS: Readonly<Record<number, CipherInfo | undefined>> = {
  [Cipher.aes128]: { keySize: 16, blockSize: 16, create: aes },
  [Cipher.aes192]: { keySize: 24, blockSize: 16, create: aes },
  [Cipher.aes256]: { keySize: 32, blockSize: 16, create: aes },
  [Cipher.idea]: { keySize: 16, blockSize: 8, create: blockwise(idea) },
  [Cipher.tripleDes]: { keySize: 24, blockSize: 8, create: blockwise(tripleDes) },
  [Cipher.cast5]: { keySize: 16, blockSize: 8, create: blockwise(cast5) },
  [Cipher.blowfish]: { keySize: 16, blockSize: 8, create: blockwise(blowfish) },
  [Cipher.twofish]: { keySize: 32, blockSize: 16, create: blockwise(twofish) },
  [Cipher.camellia128]: { keySize: 16, blockSize: 16, create: blockwise(camellia) },
  [Cipher.camellia192]: { keySize: 24, blockSize: 16, create: blockwise(camellia) },
  [Cipher.camellia256]: { keySize: 32, blockSize: 16, create: blockwise(camellia) },
};

export function isAes(id: number): boolean {
  return CIPHERS[id]?.create === aes;
}

export function fitsCipher(id: number, key: Uint8Array): boolean {
  return CIPHERS[id]?.keySize === key.length;
}

export function cipherInfo(id: number): CipherInfo {
  const info = CIPHERS[id];
  if (!info) throw unsupported(`Cipher ${id}`);
  return info;
}

export function createCipher(id: number, key: Uint8Array): BulkCipher {
  const { keySize, create } = cipherInfo(id);
  if (key.length !== keySize) throw malformed("The key's length does not fit its cipher");
  return create(key);
}
