import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import {
  bytes,
  flipped,
  noise,
  QUICK,
  readAll,
  same,
  statuses,
  streamOf,
  textOf,
} from "../../../test/interop/support/helpers.ts";
import { Aead, Cipher, decrypt, encrypt, generateKey, SealwaxError, sign, verify } from "../../index.ts";

const check = (numRuns, ...parts) => fc.assert(fc.asyncProperty(...parts), { seed: 9580, numRuns });
const keys = {};

beforeAll(async () => {
  keys.seipd1 = await generateKey({ userIds: ["A"] });
  for (const [mode, aead] of Object.entries(Aead)) {
    keys[mode] = await generateKey({
      profile: "rfc9580",
      preferences: { aeadSuites: [{ cipher: Cipher.aes256, aead }] },
    });
  }
});

const FORMATS = ["seipd1", ...Object.keys(Aead)];
const anyKey = fc.constantFrom(...FORMATS);
const anyCompression = fc.constantFrom("none", "zip", "zlib", "bzip2");
const cuts = (min, max) => fc.array(fc.integer({ min, max }), { minLength: 1, maxLength: 5 });
const near = (size) => fc.integer({ min: size - 70, max: size + 5 });
const mine = (key) => ({ keys: [key], signers: [key.certificate] });

async function roundTrip(data, format, options, sizes) {
  const key = keys[format];
  const message = await readAll(await encrypt(streamOf(data, sizes), { to: [key.certificate], ...options }));
  const result = await decrypt(streamOf(message, sizes.toReversed()), mine(key));
  expect(same(await readAll(result.data), data)).toBe(true);
  return statuses({ signatures: await result.signatures });
}

test("small messages come back whole, with any options and however they are cut", () =>
  check(
    60,
    fc.oneof(fc.nat(40), near(192), near(8384)),
    anyKey,
    anyCompression,
    fc.boolean(),
    cuts(1, 300),
    async (length, format, compression, armor, sizes) => {
      expect(await roundTrip(noise(length), format, { compression, armor, signWith: [keys[format]] }, sizes)).toEqual([
        "valid",
      ]);
    },
  ));

test("messages that end near the end of a part, a chunk or a buffer come back whole", () =>
  check(
    14,
    fc.oneof(near(1 << 18), near(1 << 18), near(1 << 20)),
    anyKey,
    fc.boolean(),
    cuts(9000, 300_000),
    async (length, format, armor, sizes) => {
      expect(await roundTrip(noise(length), format, { armor }, sizes)).toEqual([]);
    },
  ));

const anyText = fc.string({ unit: fc.constantFrom("a", "ü", "日", " ", "\t", "\n", "\r", "\r\n", "-", "From ") });

test("signed text holds in every mode, however it is cut, and so does the text that comes out", () =>
  check(80, anyText, fc.constantFrom("detached", "inline", "cleartext"), cuts(1, 4), async (text, mode, sizes) => {
    const { signers, keys: signWith } = mine(keys.seipd1);
    const signed = await readAll(await sign(streamOf(bytes(text), sizes), { signWith, mode, text: true }));
    if (mode === "detached") {
      return void expect(
        statuses(await verify(streamOf(bytes(text), sizes.toReversed()), { signature: signed, signers })),
      ).toEqual(["valid"]);
    }
    const result = await verify(signed, { signers });
    const expected = mode === "inline" ? text.replace(/(?<!\r)\r\n/g, "\n") : text.replace(/[ \t\r]+(?=\n|$)/g, "");
    expect([textOf(result.data), statuses(result)]).toEqual([expected, ["valid"]]);
  }));

/** The result, or nothing if the engine refused with an error of its own. */
const unlessRefused = (pending) =>
  pending.catch((error) => {
    if (!(error instanceof SealwaxError)) throw error;
  });

const DATA = bytes("No other text may come out.");

/** Each byte changed once, by a seeded mask, and each cut. */
function* damaged(message) {
  const masks = fc.sample(fc.integer({ min: 1, max: 255 }), { seed: 9580, numRuns: message.length });
  for (const [at, mask] of masks.entries()) {
    yield flipped(message, at, mask);
    yield message.subarray(0, at);
  }
}

test.each([
  ...FORMATS.map((format) => [
    `${format} for a key`,
    () => ({ to: [keys[format].certificate] }),
    () => mine(keys[format]),
  ]),
  ["armor", () => ({ to: [keys.seipd1.certificate], armor: true }), () => mine(keys.seipd1)],
  ...["seipd1", "seipd2"].map((format) => [
    `${format} for a password`,
    () => ({ passwords: ["pw"], s2k: QUICK, format }),
    () => ({ passwords: ["pw"] }),
  ]),
])(
  "no changed or cut byte of %s gives other plaintext or an unclassified exception",
  async (_, encryptOptions, decryptOptions) => {
    const made = await encrypt(DATA, encryptOptions());
    const message = typeof made === "string" ? bytes(made) : made;
    // A changed octet can ask for Argon2 with any amount of memory.
    const options = { ...decryptOptions(), limits: { argon2Bytes: 1 << 16 } };
    let refused = 0;
    for (const input of damaged(message)) {
      const result = await unlessRefused(decrypt(input, options));
      if (result) expect(result.data).toEqual(DATA);
      else refused++;
    }
    expect(refused).toBeGreaterThan(1.8 * message.length);
  },
);

test.each([
  ["inline", "none"],
  ["inline", "zlib"],
  ["inline", "bzip2"],
  ["cleartext", "none"],
])("no changed or cut byte of a signed message (%s, %s) makes other text valid", async (mode, compression) => {
  const { signers, keys: signWith } = mine(keys.seipd1);
  const message = await readAll(await sign(streamOf(DATA), { signWith, mode, compression }));
  expect(statuses(await verify(message, { signers }))).toEqual(["valid"]);
  for (const input of damaged(message)) {
    const result = await unlessRefused(verify(input, { signers }));
    if (result && statuses(result).includes("valid")) expect(result.data).toEqual(DATA);
  }
});
