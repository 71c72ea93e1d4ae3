import { generateKeyPairSync, getDiffieHellman } from "node:crypto";
import { describe, expect, test } from "vitest";
import { failure, flipped, join, noise, packet, packetsOf } from "../../../../test/interop/support/helpers.ts";
import { decrypt, encrypt, generateKey, KeyAlgorithm, UnlockedKey } from "../../../index.ts";
import { fromInteger, power, toInteger } from "./integers.ts";
import { schemeOf } from "./schemes.ts";

function rsaPair() {
  const { privateKey } = generateKeyPairSync("rsa", {
    modulusLength: 2048,
    privateKeyEncoding: { format: "jwk" },
    publicKeyEncoding: { format: "jwk" },
  });
  const fields = (names) => [...names].map((name) => new Uint8Array(Buffer.from(privateKey[name], "base64url")));
  return { publicFields: fields("ne"), secretFields: fields("dpq") };
}

function elgamalPair() {
  const [p, x] = [new Uint8Array(getDiffieHellman("modp14").getPrime()), noise(32)];
  return { publicFields: [p, Uint8Array.of(2), fromInteger(power(2n, toInteger(x), toInteger(p)))], secretFields: [x] };
}

describe.each([
  ["rsa", rsaPair],
  ["elgamal", elgamalPair],
])("%s", (name, makePair) => {
  test("every fault in the padded block gives the error that a wrong key gives", async () => {
    const [algorithm, pair] = [KeyAlgorithm[name], makePair()];
    const { decryptor } = await schemeOf(algorithm).load(pair);
    const key = await generateKey({
      userIds: ["A"],
      subkeys: [{ key: { algorithm, fields: pair.publicFields, decryptor } }],
    });
    const message = await encrypt("secret", { to: [key.certificate] });
    const wrongKey = await failure(decrypt(message, { keys: [await generateKey({ userIds: ["B"] })] }));
    expect(wrongKey.code).toBe("no-key");

    let block: Uint8Array | undefined;
    const seeing = (change) => {
      const changing = {
        async decrypt(ciphertext) {
          block ??= await decryptor.decrypt(ciphertext);
          return change(block);
        },
      };
      return decrypt(message, {
        keys: [
          UnlockedKey.from(key.certificate, { [key.certificate.subkeys[0].fingerprint]: { decryptor: changing } }),
        ],
      });
    };
    expect((await seeing((same) => same)).data).toHaveLength(6);
    // The block is 00 02, padding, 00, the cipher, 32 octets of key and their sum.
    const faults = [
      (good) => good.with(0, 1),
      (good) => good.with(1, 1),
      (good) => good.with(5, 0),
      (good) => good.with(-36, 1),
      (good) => good.with(-35, 99),
      (good) => flipped(good, -10),
      (good) => flipped(good, -1),
      (good) => join([0, 2], new Uint8Array(good.length - 2).fill(1)),
      (good) => join([0, 2, 1, 1, 1], good.subarray(-36)),
    ];
    const [esk, data] = packetsOf(message);
    const changed = join(packet(1, flipped(esk.body, -1)), packet(18, data.body));
    for (const pending of [...faults.map((fault) => () => seeing(fault)), () => decrypt(changed, { keys: [key] })]) {
      const { code, message: words, cause } = await failure(pending());
      expect([code, words, cause]).toEqual([wrongKey.code, wrongKey.message, undefined]);
    }
  });
});
