import * as openpgp from "openpgp";
import { beforeAll, expect, test } from "vitest";
import { bytes, fromHex, hex, join, packet } from "../../../test/interop/support/helpers.ts";
import { Certificate, generateKey } from "../../index.ts";
import {
  createSignature,
  isCorrect,
  isCorrectDigest,
  Signature,
  SignatureHasher,
  SignatureType,
  Subpackets,
} from "../../packets.ts";
import type { SigningKey } from "./make.ts";

const DATA = bytes("one\ntwo\r\n");
const none = new Subpackets();
const uri = (value) => none.add("policyUri", value);
let by: SigningKey;
let signature: Signature;

beforeAll(async () => {
  by = await (await generateKey({ userIds: ["A"] })).signingKey();
  signature = await createSignature(by, DATA, { type: SignatureType.text });
});

test("text is hashed piece by piece, wherever a line end is cut", async () => {
  const text = bytes("one\r\ntwo\n");
  for (let cut = 0; cut <= text.length; cut++) {
    const digest = await new SignatureHasher(signature)
      .update(text.subarray(0, cut))
      .update(text.subarray(cut))
      .finish(signature);
    expect(await isCorrectDigest(signature, by.key, digest)).toBe(true);
  }
  expect(await isCorrect(signature, by.key, bytes("one\ntwo"))).toBe(false);
});

test("the unhashed area is not covered, and not believed", async () => {
  const changed = signature.withUnhashed(none.add("created", new Date(0)).add("signatureLifetime", 1));
  expect(await isCorrect(changed, by.key, DATA)).toBe(true);
  expect([changed.created, changed.expires]).toEqual([signature.created, undefined]);
});

test("joining keeps the unhashed subpackets of both copies once, in either order", async () => {
  const [a, b] = [uri("a").add("policyUri", "both"), uri("b").add("policyUri", "both")].map((area) =>
    signature.withUnhashed(area),
  );
  expect(a.join(b).unhashed.all("policyUri").sort()).toEqual(["a", "b", "both"]);
  expect(a.join(b).body).toEqual(b.join(a).body);
  expect(a.join(b).join(a).body).toEqual(a.join(b).body);
  expect(await isCorrect(a.join(b), by.key, DATA)).toBe(true);
});

test("joining keeps the issuer where junk leaves no room for all", () => {
  const [a, b] = [uri("a".repeat(40_000)).add("issuerKeyId", by.key.keyId), uri("b".repeat(40_000))].map((area) =>
    signature.withUnhashed(area),
  );
  expect(b.join(a).issuers.unhashed).toEqual([by.key.keyId]);
});

test("different signatures are not joined", async () => {
  const other = await createSignature(by, bytes("other"), { type: SignatureType.text });
  expect(() => signature.join(other)).toThrow(/not copies/);
});

test("the most telling issuer is a fingerprint, then a key ID, and never a wildcard", () => {
  const [id, wildcard, fingerprint] = ["0123456789ABCDEF", "0".repeat(16), "AB".repeat(20)];
  const bare = Signature.fromBody(fromHex("0400160800060502000000010000aabb"));
  const ids = none.add("issuerKeyId", wildcard).add("issuerKeyId", id);
  const full = bare.withUnhashed(ids.add("issuerFingerprint", { version: 4, fingerprint }));
  expect([bare.issuer, bare.withUnhashed(ids).issuer, full.issuer]).toEqual([undefined, id, fingerprint]);
  expect(full.issuers).toEqual({ hashed: [], unhashed: [fingerprint, wildcard, id], all: [fingerprint, wildcard, id] });
  expect([bare.mayBeFrom(by.key), full.mayBeFrom(by.key)]).toEqual([true, false]);
});

test("a creation time outside the hashed area does not count", () => {
  expect(() => Signature.fromBody(fromHex("0400160800000006050200000001aabb"))).toThrow(/creation time/);
});

test.each([
  [undefined, true],
  [0, true],
  [1, false],
  [2, true],
  [3, false],
  [100, true],
])("a key revocation with the reason %s is hard: %s", async (code, isHard) => {
  const hashed = none.set("revocationReason", code === undefined ? undefined : { code, text: "" });
  const made = await createSignature(by, { primaryKey: by.key }, { type: SignatureType.keyRevocation, hashed });
  expect([made.kind, made.isRevocation, made.isHardRevocation, made.isEffectiveAt(new Date(0))]).toEqual([
    "component",
    true,
    isHard,
    isHard,
  ]);
});

test("a confirmation covers a signature, but not its unhashed area", async () => {
  const confirmation = await createSignature(by, signature, { type: SignatureType.confirmation });
  expect(confirmation.kind).toBe("other");
  expect(await isCorrect(confirmation, by.key, signature.withUnhashed(uri("a")))).toBe(true);
  expect(await isCorrect(confirmation, by.key, confirmation)).toBe(false);
});

test("a signature is read back from armor, from either packet format, and between packets that mean nothing", () => {
  expect(signature.armor()).toContain(`Comment: ${by.key.fingerprint}`);
  expect([signature.toBytes()[0], signature.toBytes({ format: "legacy" })[0]]).toEqual([0xc2, 0x88]);
  const padded = join(packet(10, "PGP"), signature.toBytes(), packet(12, [0, 0]), packet(21, "pad"));
  for (const input of [signature.armor(), signature.toBytes({ format: "legacy" }), padded]) {
    expect(Signature.parseAll(input).map(({ body }) => hex(body))).toEqual([hex(signature.body)]);
  }
});

test("a signer that holds another key is found out", async () => {
  const { signer } = await (await generateKey({ userIds: ["B"] })).signingKey();
  await expect(createSignature({ key: by.key, signer }, DATA, { type: 0 })).rejects.toMatchObject({
    code: "cannot-sign",
  });
});

test.each([
  [4, 6],
  [6, 4],
])("a certification by a version %i key of a version %i key is hashed as OpenPGP.js hashes it", async (...versions) => {
  const [issuer, subject] = await Promise.all(
    versions.map(
      async (version) =>
        (await openpgp.generateKey({ userIDs: { name: "A" }, format: "object", config: { v6Keys: version === 6 } }))
          .privateKey,
    ),
  );
  const certified = await subject.toPublic().signAllUsers([issuer]);
  const [[{ primaryKey: key }], [{ primaryKey, userIds }]] = await Promise.all(
    [issuer, subject].map((one) => Certificate.parseAll(one.write())),
  );
  const theirs = Signature.fromBody(certified.users[0].otherCertifications[0].write());
  expect(await isCorrect(theirs, key, { primaryKey, component: userIds[0] })).toBe(true);
});
