import { expect, test } from "vitest";
import { inspect } from "../../../test/interop/support/inspect.ts";
import { Aead, Cipher, decrypt, encrypt, generateKey, Hash } from "../../index.ts";

const { aes128, aes192, aes256, cast5, twofish } = Cipher;
const v4 = (preferences) => ({ profile: "compatible", preferences });
const v6 = (...suites) => ({
  profile: "rfc9580",
  preferences: { aeadSuites: suites.map(([cipher, aead]) => ({ cipher, aead })) },
});
const make = (options) => generateKey({ userIds: ["A"], ...options });
const seipd1 = (cipher) => ({ format: "seipd1", cipher });
const seipd2 = (cipher, aead) => ({ format: "seipd2", cipher, aead });

test.each([
  [
    "the first cipher that all announce",
    [v4({ ciphers: [aes256, aes192] }), v4({ ciphers: [aes192] })],
    seipd1(aes192),
  ],
  ["AES-128, which is on every list", [v4({ ciphers: [aes256] }), v4({ ciphers: [aes192] })], seipd1(aes128)],
  ["no old cipher", [v4({ ciphers: [cast5, twofish] })], seipd1(aes128)],
  [
    "the first suite that all announce",
    [v6([aes256, Aead.ocb], [aes256, Aead.gcm]), v6([aes256, Aead.gcm])],
    seipd2(aes256, Aead.gcm),
  ],
  [
    "AES-128 in OCB, which is on every list",
    [v6([aes256, Aead.eax]), v6([aes256, Aead.gcm])],
    seipd2(aes128, Aead.ocb),
  ],
  ["no unknown mode", [v6([aes256, 99], [aes192, Aead.eax])], seipd2(aes192, Aead.eax)],
  ["SEIPD v1 if one recipient lacks v2", [v6([aes256, Aead.ocb]), v4({})], seipd1(aes256)],
  ["SEIPD v2 for a version 4 key that announces it", [v4({ features: 9 })], seipd2(aes128, Aead.ocb)],
  ["SEIPD v1 for a key that announces packet 20", [v4({ features: 7 })], seipd1(aes256)],
  [
    "AES-256 for a post-quantum key, announced or not",
    [{ ...v6([aes128, Aead.ocb]), profile: "post-quantum" }],
    seipd2(aes256, Aead.ocb),
  ],
])("encrypting takes %s", async (_, recipients, expected) => {
  const keys = await Promise.all(recipients.map(make));
  const message = await encrypt("a", { to: keys.map(({ certificate }) => certificate) });
  for (const key of keys)
    expect(await inspect(message, { keys: [key] })).toMatchObject({ ...expected, compression: 0 });
});

test("beside a post-quantum subkey, a classical one gets no session key", async () => {
  const key = await make({ profile: "rfc9580", subkeys: [{ key: "x25519" }, { key: "mlkem768-x25519" }] });
  const { esks } = await inspect(await encrypt("a", { to: [key.certificate] }), { keys: [key] });
  expect(esks.map(({ algorithm }) => algorithm)).toEqual([35]);
});

test.each([
  ["compatible", [Hash.sha384], Hash.sha384],
  ["compatible", [Hash.sha1], Hash.sha256],
  ["rfc9580-448", [Hash.sha256], Hash.sha512],
])("a %s key signs for a reader of the hashes %j with %i", async (profile, hashes, expected) => {
  const [sender, reader] = await Promise.all([make({ profile }), make(v4({ hashes }))]);
  const { signatures } = await decrypt(await encrypt("a", { to: [reader.certificate], signWith: [sender] }), {
    keys: [reader],
  });
  expect(signatures[0].signature.hash).toBe(expected);
});
