import { execFileSync } from "node:child_process";
import { createCipheriv, createHash } from "node:crypto";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import type { BlockCipher } from "./block-cipher.ts";
import { blowfish } from "./blowfish.ts";
import { camellia } from "./camellia.ts";
import { cast5 } from "./cast5.ts";
import { idea } from "./idea.ts";
import { tripleDes } from "./triple-des.ts";
import { twofish } from "./twofish.ts";

const CIPHERS = [
  { name: "IDEA", create: idea, keyLength: 16 },
  { name: "3DES", create: tripleDes, keyLength: 24 },
  { name: "CAST5", create: cast5, keyLength: 16 },
  { name: "BLOWFISH", create: blowfish, keyLength: 16 },
  { name: "TWOFISH", create: twofish, keyLength: 32 },
  { name: "CAMELLIA128", create: camellia, keyLength: 16 },
  { name: "CAMELLIA192", create: camellia, keyLength: 24 },
  { name: "CAMELLIA256", create: camellia, keyLength: 32 },
];

const hex = (text: string) => Buffer.from(text, "hex");
const bytes = (length: number) => fc.uint8Array({ minLength: length, maxLength: length });
const noise = (length: number) => createHash("shake128", { outputLength: length }).digest();

function encrypt(cipher: BlockCipher, plaintext: Uint8Array): Buffer {
  const ciphertext = Buffer.alloc(plaintext.length);
  for (let at = 0; at < plaintext.length; at += cipher.blockSize) cipher.encryptBlock(plaintext, at, ciphertext, at);
  return ciphertext;
}

describe("published vectors", () => {
  const camelliaBlock = "0123456789abcdeffedcba9876543210";

  test.each([
    [
      "IDEA: Handbook of Applied Cryptography",
      idea,
      "00010002000300040005000600070008",
      "0000000100020003",
      "11fbed2b01986de5",
    ],
    [
      "Triple DES: NIST SP 800-67",
      tripleDes,
      "0123456789abcdef23456789abcdef01456789abcdef0123",
      "54686520717566636b2062726f776e20666f78206a756d70",
      "a826fd8ce53b855fcce21c8112256fe668d5c05dd9b6b900",
    ],
    ["CAST5: RFC 2144", cast5, "0123456712345678234567893456789a", "0123456789abcdef", "238b4fe5847e44b2"],
    [
      "Blowfish: Eric Young's set",
      blowfish,
      "f0e1d2c3b4a5968778695a4b3c2d1e0f",
      "fedcba9876543210",
      "93142887ee3be15c",
    ],
    [
      "Twofish: the paper",
      twofish,
      "0123456789abcdeffedcba987654321000112233445566778899aabbccddeeff",
      "00".repeat(16),
      "37527be0052334b89f0cfccae87cfa20",
    ],
    ["Camellia-128: RFC 3713", camellia, camelliaBlock, camelliaBlock, "67673138549669730857065648eabe43"],
    [
      "Camellia-192: RFC 3713",
      camellia,
      `${camelliaBlock}0011223344556677`,
      camelliaBlock,
      "b4993401b3e996f84ee5cee7d79b09b9",
    ],
    [
      "Camellia-256: RFC 3713",
      camellia,
      `${camelliaBlock}00112233445566778899aabbccddeeff`,
      camelliaBlock,
      "9acc237dff16d76c20ef7c919e3a7509",
    ],
  ])("%s", (_, create, key, plaintext, ciphertext) => {
    expect(encrypt(create(hex(key)), hex(plaintext)).toString("hex")).toBe(ciphertext);
  });

  test("Twofish: the chain of 49 keys from the AES submission", () => {
    let key: Buffer = Buffer.alloc(32);
    let block: Buffer = Buffer.alloc(16);
    for (let i = 0; i < 49; i++) [key, block] = [Buffer.concat([block, key], 32), encrypt(twofish(key), block)];
    expect(block.toString("hex")).toBe("37fe26ff1cf66175f5ddf4c33b97a205");
  });
});

test.each([
  { name: "des-ede3-ecb", create: tripleDes, keyLength: 24 },
  { name: "camellia-128-ecb", create: camellia, keyLength: 16 },
  { name: "camellia-192-ecb", create: camellia, keyLength: 24 },
  { name: "camellia-256-ecb", create: camellia, keyLength: 32 },
])("$name agrees with OpenSSL", ({ name, create, keyLength }) => {
  const agrees = fc.property(bytes(keyLength), bytes(64), (key, plaintext) => {
    const peer = createCipheriv(name, key, null).setAutoPadding(false);
    expect(encrypt(create(key), plaintext)).toEqual(peer.update(plaintext));
  });
  fc.assert(agrees, { seed: 1 });
});

describe("GnuPG", () => {
  let home: string;
  beforeAll(() => {
    home = mkdtempSync(join(tmpdir(), "sealwax-"));
  });
  afterAll(() => {
    execFileSync("gpgconf", ["--homedir", home, "--kill", "all"]);
    rmSync(home, { recursive: true, force: true });
  });

  test.each(CIPHERS)("a message that it encrypts with $name opens", ({ name, create, keyLength }) => {
    const plaintext = noise(4000);
    const options = `--batch --quiet --symmetric --cipher-algo ${name} --s2k-mode 0 --s2k-digest-algo SHA256 -z 0`;
    const passphrase = ["--pinentry-mode", "loopback", "--passphrase", name];
    const file = join(home, "plaintext");
    writeFileSync(file, plaintext);
    const message = execFileSync("gpg", ["--homedir", home, ...passphrase, ...options.split(" "), "-o-", file], {
      stdio: "pipe",
    });
    const cipher = create(createHash("sha256").update(name).digest().subarray(0, keyLength));

    // GnuPG knows the size of a file, so it writes no partial lengths: the ciphertext is all that follows the session
    // key packet (6 octets), the header (3) and the version (1).
    expect(message.readUInt16BE(7) - 0xc000 + 192).toBe(message.length - 9);
    const ciphertext = message.subarray(10);
    const blocks = Math.ceil(ciphertext.length / cipher.blockSize);
    const feedback = Buffer.concat([Buffer.alloc(cipher.blockSize), ciphertext], blocks * cipher.blockSize);
    const keystream = encrypt(cipher, feedback);
    expect(Buffer.from(ciphertext.map((octet, i) => octet ^ keystream[i])).includes(plaintext)).toBe(true);
  });
});

describe.each(CIPHERS)("$name", ({ create, keyLength }) => {
  test("encrypts in place, and touches neither the key nor the octets around the block", () => {
    const key = noise(keyLength);
    const cipher = create(key);
    const data = noise(3 + cipher.blockSize + 3);
    const expected = Buffer.concat([data.subarray(0, 3), encrypt(cipher, data.subarray(3, -3)), data.subarray(-3)]);
    cipher.encryptBlock(data, 3, data, 3);
    expect(data).toEqual(expected);
    expect(key).toEqual(noise(keyLength));
  });

  test("refuses a key of the wrong length", () => {
    expect(() => create(noise(keyLength - 1))).toThrow(expect.objectContaining({ code: "bad-argument" }));
  });
});

test.each([
  { name: "Twofish", create: twofish, keyLength: 32 },
  { name: "Camellia-128", create: camellia, keyLength: 16 },
  { name: "Camellia-192", create: camellia, keyLength: 24 },
  { name: "Camellia-256", create: camellia, keyLength: 32 },
])("$name decrypts, in place, what it encrypts", ({ create, keyLength }) => {
  const inverts = fc.property(bytes(keyLength), bytes(16), (key, plaintext) => {
    const cipher = create(key);
    const data = new Uint8Array(21);
    cipher.encryptBlock(plaintext, 0, data, 5);
    cipher.decryptBlock(data, 5, data, 5);
    expect(data.subarray(5)).toEqual(plaintext);
  });
  fc.assert(inverts, { seed: 1 });
});
