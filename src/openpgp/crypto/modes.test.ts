import { createCipheriv, createHash } from "node:crypto";
import * as openpgp from "openpgp";
import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { bytes, flipped, fromHex, hex, join, noise } from "../../../test/interop/support/helpers.ts";
import { nodePlatform } from "../../cli/node-platform.ts";
import { Aead, Cipher, Hash } from "../ids.ts";
import { platform } from "../platform.ts";
import { aeadInfo, createAead } from "./aead.ts";
import { cfbDecrypt, cfbEncrypt } from "./cfb.ts";
import { createCipher } from "./cipher.ts";
import { digest, digestNow, hashInfo } from "./hash.ts";
import { deriveKeys } from "./s2k.ts";

const { subtle } = crypto;
const usePlatform = (parts) =>
  Object.assign(
    platform,
    { subtle: undefined, webAssembly: false, createHasher: undefined, aesBlocks: undefined, createSpool: undefined },
    parts,
  );

/** Around the block size, and around the sizes from which WebCrypto takes over. */
const LENGTHS = [0, 1, 15, 16, 17, 32, 2047, 2048, 2065, 4096, 4111];
const AES = [
  [128, Cipher.aes128],
  [192, Cipher.aes192],
  [256, Cipher.aes256],
];

function byOpenSsl(name, key, nonce, data, associated) {
  const cipher = createCipheriv(name, key, nonce, associated && { authTagLength: 16 });
  if (associated) cipher.setAAD(associated);
  return join(cipher.update(data), cipher.final(), associated ? cipher.getAuthTag() : []);
}

describe.each([
  ["@noble alone", {}],
  ["WebCrypto", { subtle }],
  ["WebCrypto and WebAssembly", { subtle, webAssembly: true }],
  ["Node's own functions", { subtle, ...nodePlatform }],
])("on %s", (_, parts) => {
  beforeEach(() => void usePlatform(parts));
  afterEach(() => void usePlatform({ subtle, webAssembly: true }));

  test.each([...AES.map(([bits, id]) => [`aes-${bits}`, bits, id]), ["camellia-256", 256, Cipher.camellia256]])(
    "CFB with %s agrees with OpenSSL",
    async (name, bits, id) => {
      const [key, iv] = [noise(bits / 8, 2), noise(16, 3)];
      for (const data of LENGTHS.map((length) => noise(length))) {
        const expected = byOpenSsl(`${name}-cfb`, key, iv, data);
        expect(hex(await cfbEncrypt(createCipher(id, key), iv, data))).toBe(hex(expected));
        expect(hex(cfbDecrypt(createCipher(id, key), iv, expected))).toBe(hex(data));
      }
    },
  );

  test.each(["ocb", "gcm"].flatMap((mode) => AES.map(([bits, id]) => [mode, bits, id])))(
    "%s with AES-%i agrees with OpenSSL",
    async (name, bits, id) => {
      const key = noise(bits / 8, 2);
      const mode = createAead(id, Aead[name], key);
      for (const [i, length] of LENGTHS.entries()) {
        const input = [noise(aeadInfo(Aead[name]).nonceLength, 999 * length), noise(length), noise(4 * i, 5)];
        const expected = byOpenSsl(`aes-${bits}-${name}`, key, ...input);
        expect(hex(await mode.encrypt(...input))).toBe(hex(expected));
        expect(hex(await mode.decrypt(input[0], expected, input[2]))).toBe(hex(input[1]));
      }
    },
  );

  test("EAX decrypts what OpenPGP.js encrypts, and encrypts it again to the same bytes", async () => {
    const key = noise(32);
    const mode = createAead(Cipher.aes256, Aead.eax, key);
    for (const length of [8, 24, 25, 4100]) {
      const packet = Object.assign(new openpgp.AEADEncryptedDataPacket(), {
        cipherAlgorithm: Cipher.aes256,
        aeadAlgorithm: Aead.eax,
        packets: { write: () => noise(length) },
      });
      await packet.encrypt(Cipher.aes256, key, openpgp.config);
      const { value: encrypted } = await packet.encrypted.getReader().read();
      const associated = join([0xd4, 1, Cipher.aes256, Aead.eax, packet.chunkSizeByte], new Uint8Array(8));
      expect(hex(await mode.decrypt(packet.iv, encrypted, associated))).toBe(hex(noise(length)));
      expect(hex(await mode.encrypt(packet.iv, noise(length), associated))).toBe(hex(encrypted));
    }
  });

  test.each(Object.keys(Aead))("%s gives nothing if any of its inputs was changed", async (name) => {
    for (const cipher of [Cipher.aes256, Cipher.twofish]) {
      const mode = createAead(cipher, Aead[name], noise(32));
      const [nonce, associated] = [noise(aeadInfo(Aead[name]).nonceLength), noise(5)];
      const encrypted = await mode.encrypt(nonce, noise(2100), associated);
      expect(hex(await mode.decrypt(nonce, encrypted, associated))).toBe(hex(noise(2100)));
      expect(await mode.decrypt(flipped(nonce, -1), encrypted, associated)).toBeUndefined();
      expect(await mode.decrypt(nonce, encrypted, flipped(associated, 0))).toBeUndefined();
      for (const at of [0, -17, -1])
        expect(await mode.decrypt(nonce, flipped(encrypted, at), associated)).toBeUndefined();
    }
  });

  test.each(Object.entries(Hash))("%s agrees with OpenSSL", async (_name, id) => {
    for (const data of [0, 100, 9000, 40_000].map((length) => noise(length))) {
      const expected = createHash(hashInfo(id).name).update(data).digest("hex");
      expect(hex(await digest(id, [data.subarray(0, 7), data.subarray(7)]))).toBe(expected);
      expect(hex(digestNow(id, [data.subarray(0, 7), data.subarray(7)]))).toBe(expected);
    }
  });

  test("the iterated S2K gives the key of RFC 9580 appendix A.9", async () => {
    const s2k = { type: "iterated", hash: Hash.sha256, salt: fromHex("a5ae579d1fc5d82b"), codedCount: 255 };
    expect(hex((await deriveKeys([{ s2k, length: 16 }], bytes("password")))[0])).toBe(
      "154967e590aa1f923e1c0ac64c88f23d",
    );
  });
});
