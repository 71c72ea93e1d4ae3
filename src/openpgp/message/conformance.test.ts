/** Rules of RFC 9580 that no peer and no published sample puts to the test. */
import { createECDH } from "node:crypto";
import { deflateRawSync } from "node:zlib";
import { beforeAll, describe, expect, test } from "vitest";
import {
  bytes,
  codeOf,
  failure,
  join,
  literal,
  noise,
  packet,
  packetsOf,
  QUICK,
  readAll,
  statuses,
  streamOf,
  textOf,
} from "../../../test/interop/support/helpers.ts";
import { inspect } from "../../../test/interop/support/inspect.ts";
import { Aead, Cipher, Compression, decrypt, defaultPolicy, encrypt, generateKey, sign, verify } from "../../index.ts";
import { armor, armorStream, encryptStream } from "../../packets.ts";
import { fromHex } from "../bytes.ts";
import { ecdsa, eddsaLegacy } from "../crypto/public-key/curve-signatures.ts";
import { ED25519, ED25519_OID } from "../crypto/public-key/curves.ts";
import { makePkesk } from "./esk.ts";

const DATA = bytes("data");
const passwords = ["pw"];
const make = (options) => generateKey({ userIds: ["A"], ...options });
const split = (message) => packetsOf(message).map(({ tag, body }) => packet(tag, body));
let [v4, v6] = [];

beforeAll(async () => {
  [v4, v6] = [await make(), await make({ profile: "rfc9580" })];
});

describe("6.1: the armor has no checksum", () => {
  const CHECKSUM = /^=.{4}$/m;

  test("if every recipient has a version 6 key, whatever the format", async () => {
    const encryptTo = (...keys) =>
      encrypt(DATA, { to: keys.map((key) => key.certificate), format: "seipd1", armor: true });
    expect(await encryptTo(v6)).not.toMatch(CHECKSUM);
    expect(await encryptTo(v6, v4)).toMatch(CHECKSUM);
  });

  test.each([
    ["MESSAGE", ({ certificate }) => encrypt(DATA, { to: [certificate] })],
    ["SIGNATURE", (key) => sign(DATA, { signWith: [key] })],
    ["PUBLIC KEY BLOCK", ({ certificate }) => certificate.toBytes()],
  ])("on a %s of version 6 that is armored afterwards", async (label, packetsBy) => {
    const streamed = async (data) => textOf(await readAll(streamOf(data, [3]).pipeThrough(armorStream(label))));
    for (const write of [(data) => armor(label, data), streamed]) {
      expect(await write(await packetsBy(v6))).not.toMatch(CHECKSUM);
      expect(await write(await packetsBy(v4))).toMatch(CHECKSUM);
    }
  });
});

test("10.3.2.2: a one-pass packet of another version spoils its signature, and not the message", async () => {
  const [onePass, ...rest] = packetsOf(await sign(DATA, { signWith: [v4], mode: "inline" }));
  const unsalted = packet(4, [6], onePass.body.subarray(1, 4), [0], new Uint8Array(32), [1]);
  const message = join(unsalted, ...rest.map(({ tag, body }) => packet(tag, body)));
  const result = await verify(message, { signers: [v4.certificate] });
  expect([result.data, statuses(result)]).toEqual([DATA, ["bad"]]);
});

describe("11.2.3: a point counts only in the format of its curve", () => {
  const loads = async (scheme, oid, point, secret) =>
    scheme.load({ publicFields: [oid, point], secretFields: [secret] });
  async function verdicts(scheme, oid, secret, proper, other) {
    const signature = await (await loads(scheme, oid, proper, secret)).signer.sign(noise(32));
    const halves = [signature.subarray(0, 32), signature.subarray(32)];
    return Promise.all([proper, other].map((point) => scheme.signing.verify([oid, point], noise(32), halves)));
  }

  test("P-256 is not compressed", async () => {
    const pair = createECDH("prime256v1");
    pair.setPrivateKey(noise(32));
    const points = ["uncompressed", "compressed"].map((form) => join(pair.getPublicKey(null, form)));
    expect(await verdicts(ecdsa, fromHex("2A8648CE3D030107"), noise(32), ...points)).toEqual([true, false]);
  });

  test("the legacy Ed25519 has its prefix", async () => {
    const point = await ED25519.publicKey(noise(32));
    const points = [join([0x40], point), point];
    expect(await verdicts(eddsaLegacy, fromHex(ED25519_OID), noise(32), ...points)).toEqual([true, false]);
  });
});

test("12.2: a cipher that the recipient does not ask for is read, and reported", async () => {
  const message = await encrypt(DATA, { to: [v4.certificate] });
  const choosy = await v4.setPreferences({ ciphers: [Cipher.aes192] });
  expect(await decrypt(message, { keys: [v4] })).toMatchObject({ data: DATA, unannouncedCipher: false });
  expect(await decrypt(message, { keys: [choosy] })).toMatchObject({ data: DATA, unannouncedCipher: true });
});

test.each([
  ["the one that is wanted", ["bzip2", "zlib"], "bzip2"],
  ["another", ["zip"], "zip"],
  ["none", ["none"], "none"],
])("12.3.1: the compression is one that all recipients announce: %s", async (_, announced, used) => {
  const other = await make({ preferences: { compression: announced.map((name) => Compression[name]) } });
  const message = await encrypt(DATA, { to: [v4.certificate, other.certificate], compression: "bzip2" });
  expect((await inspect(message, { keys: [other] })).compression).toBe(Compression[used]);
});

test("12.4 and 12.6: the key that opens a message is rated as its cipher is", async () => {
  const message = await encrypt(DATA, { to: [v4.certificate] });
  const rated = (rating) => decrypt(message, { keys: [v4], policy: { ...defaultPolicy, rateKey: () => rating } });
  expect([(await rated("good")).weak, (await rated("archive")).weak]).toEqual([false, true]);
  expect(await codeOf(rated("refused"))).toBe("refused");
});

test("13.5: under RSA, a session key of the wrong size fails exactly as bad padding does", async () => {
  const key = await make({ profile: "rsa3072" });
  const [, encryptedData] = split(await encrypt(DATA, { passwords, s2k: QUICK, format: "seipd2" }));
  const { tag, body } = await makePkesk({ key: noise(17), aead: Aead.ocb }, key.certificate.subkeys[0], false);
  const [wrongSize, badPadding] = await Promise.all(
    [body, body.with(-1, body.at(-1) ^ 1)].map((one) =>
      failure(decrypt(join(packet(tag, one), encryptedData), { keys: [key] })),
    ),
  );
  expect([wrongSize.code, wrongSize.message]).toEqual(["no-key", badPadding.message]);
});

test("13.7: damaged compression inside encryption is reported as a sign of change", async () => {
  const damaged = packet(8, [1], deflateRawSync(literal(noise(99))).subarray(0, -9));
  const message = await readAll(streamOf(damaged).pipeThrough(await encryptStream({ passwords, s2k: QUICK })));
  await expect(decrypt(message, { passwords })).rejects.toThrow(/may have been changed/);
  await expect(verify(damaged)).rejects.toThrow(/cut short$/);
});
