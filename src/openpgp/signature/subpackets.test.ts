import { expect, test } from "vitest";
import { fromHex, hex } from "../../../test/interop/support/helpers.ts";
import { SUBPACKETS } from "./subpacket-types.ts";
import { Subpackets } from "./subpackets.ts";

const [V4, V6] = ["AB".repeat(20), "CD".repeat(32)];

/** The type and body of each, laid out by RFC 9580 section 5.2.3 and, for 34, 37 and 38, by LibrePGP. */
const LAYOUTS = {
  created: [new Date(0x55f95f95 * 1000), 2, "55f95f95"],
  signatureLifetime: [86400, 3, "00015180"],
  exportable: [false, 4, "00"],
  trust: [{ depth: 1, amount: 120 }, 5, "0178"],
  regularExpression: ["a$", 6, "612400"],
  revocable: [true, 7, "01"],
  keyLifetime: [2 ** 32 - 1, 9, "ffffffff"],
  preferredCiphers: [[9, 7], 11, "0907"],
  revocationKey: [{ algorithm: 1, fingerprint: V4, sensitive: true }, 12, `c001${V4}`],
  issuerKeyId: ["0123456789ABCDEF", 16, "0123456789abcdef"],
  notation: [{ name: "a@b", value: "ü" }, 20, "8000000000030002614062c3bc"],
  preferredHashes: [[10, 8], 21, "0a08"],
  preferredCompression: [[], 22, ""],
  keyServerPreferences: [0x80, 23, "80"],
  preferredKeyServer: ["a:b", 24, "613a62"],
  primaryUserId: [true, 25, "01"],
  policyUri: ["a:c", 26, "613a63"],
  keyFlags: [0x0403, 27, "0304"],
  signerUserId: ["A", 28, "41"],
  revocationReason: [{ code: 3, text: "no" }, 29, "036e6f"],
  features: [9, 30, "09"],
  signatureTarget: [{ algorithm: 22, hash: 8, digest: fromHex("aabb") }, 31, "1608aabb"],
  embeddedSignature: [fromHex("0419"), 32, "0419"],
  issuerFingerprint: [{ version: 4, fingerprint: V4 }, 33, `04${V4}`],
  preferredLibreModes: [[2], 34, "02"],
  intendedRecipient: [{ version: 6, fingerprint: V6 }, 35, `06${V6}`],
  attestedCertifications: [fromHex("aa"), 37, "aa"],
  keyBlock: [fromHex("00c6"), 38, "00c6"],
  preferredAeadSuites: [
    [
      { cipher: 9, aead: 2 },
      { cipher: 7, aead: 3 },
    ],
    39,
    "09020703",
  ],
};

test.each(Object.keys(SUBPACKETS))("%s is written and read as specified, with its critical flag", (name) => {
  const [value, type, body] = LAYOUTS[name];
  for (const critical of [false, true]) {
    const encoded = hex([body.length / 2 + 1, type + (critical ? 128 : 0)]) + body.toLowerCase();
    expect(hex(new Subpackets().add(name, value, { critical }).toBytes())).toBe(encoded);
    const read = Subpackets.parse(fromHex(encoded));
    expect([read.get(name), read.raw(name)[0].critical]).toEqual([value, critical]);
  }
});

test("a notation of bytes is not marked as readable, and a long one takes a longer length", () => {
  const area = new Subpackets().add("notation", { name: "n", value: new Uint8Array(8000) });
  expect(hex(area.toBytes().subarray(0, 12))).toBe("de8a140000000000011f406e");
  expect(Subpackets.parse(area.toBytes()).get("notation").value).toHaveLength(8000);
});

test("a list is the start of another, and stays as it was", () => {
  const first = new Subpackets()
    .add("policyUri", "a")
    .add("policyUri", "b")
    .addRaw({ type: 101, critical: false, body: fromHex("07") });
  expect(first.set("policyUri", "c").all("policyUri")).toEqual(["c"]);
  expect(first.remove(first.raw("policyUri")[1]).all("policyUri")).toEqual(["a"]);
  expect(first.remove(101).has(101)).toBe(false);
  expect([first.all("policyUri"), first.get("policyUri"), first.size]).toEqual([["a", "b"], "b", 3]);
});

test("values that do not fit are refused", () => {
  for (const [name, value] of [
    ["issuerKeyId", "AB"],
    ["keyLifetime", -1],
    ["preferredCiphers", [256]],
  ]) {
    expect(() => new Subpackets().add(name, value)).toThrow(expect.objectContaining({ code: "bad-argument" }));
  }
});
