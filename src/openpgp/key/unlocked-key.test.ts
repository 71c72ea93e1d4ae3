import { expect, test } from "vitest";
import {
  ADA,
  area,
  BEN,
  bytes,
  day,
  holds,
  makeKey,
  mapSignatures,
  on,
  secretValues,
  signAt,
  signRaw,
  statusesAt,
  WORK,
  withSignatures,
  withSigningSubkey,
} from "../../../test/certificates/make.ts";
import { Cipher, KeyFlag, UnlockedKey } from "../../index.ts";
import { SignatureType } from "../ids.ts";

const failsWith = (promise, code) => expect(promise).rejects.toMatchObject({ code });

/** The key with one more self-signature, dated day 1. */
async function resigned(key, component, type, values) {
  const signature = await signRaw(key, key.certificate, component, type, day(1), values);
  return key.merge(await withSignatures(key.certificate, component, signature));
}

test("every edit leaves the old value and every secret as they were", async () => {
  const key = await withSigningSubkey({ userIds: [ADA, WORK] });
  const [before, values] = [key.certificate.toBytes(), await secretValues(key)];
  const edited = await Promise.all([
    key.addUserId(BEN, on(1)),
    key.revokeUserId(WORK, on(1)),
    key.removeUserId(WORK),
    key.setPrimaryUserId(WORK, on(1)),
    key.addSubkey(on(1)),
    key.revokeSubkey(key.certificate.subkeys[0].keyId, on(1)),
    key.setExpiry(day(9), on(1)),
    key.setPreferences({ ciphers: [Cipher.aes128] }, on(1)),
    key.revoke(on(1)),
  ]);
  expect(key.certificate.toBytes()).toEqual(before);
  for (const one of edited) {
    expect(one.certificate.toBytes()).not.toEqual(before);
    expect(await secretValues(one)).toEqual(expect.arrayContaining(values));
  }
});

test("removing a subkey removes its secret and no other", async () => {
  const key = await withSigningSubkey();
  const file = (await (await key.removeSubkey(key.certificate.subkeys[0].fingerprint)).lock(null)).exportSecret();
  expect((await secretValues(key)).map((secret) => holds(file, secret))).toEqual([true, false, true]);
  await failsWith(key.removeSubkey(key.fingerprint), "bad-argument");
});

test("an outside key never displaces a secret in a merge", async () => {
  const key = await makeKey();
  const outside = UnlockedKey.from(key.certificate, { [key.fingerprint]: key.operationsOf(key.fingerprint) });
  for (const merged of [key.merge(outside), outside.merge(key)]) {
    expect(await secretValues(merged)).toEqual(await secretValues(key));
  }
});

test("edits in one second take effect in their order, and at once", async () => {
  const key = await (await (await makeKey({ time: undefined })).addUserId(WORK)).revokeUserId(WORK);
  expect((await key.certificate.at()).findUserId(WORK).status).toBe("revoked");
});

test.each([
  ["an empty user ID", (key) => key.addUserId(" ", on(1))],
  ["a user ID of two lines", (key) => key.addUserId("a\nb", on(1))],
  ["revoking the last user ID", (key) => key.revokeUserId(ADA, on(1))],
  ["an unknown primary user ID", (key) => key.setPrimaryUserId(BEN, on(1))],
  ["an expiry before the creation", (key) => key.setExpiry(day(-1), on(1))],
  ["a subkey that cannot do its job", (key) => key.addSubkey(on(1, { use: "sign", key: "x25519" }))],
  ["an unknown reason", (key) => key.revoke({ reason: "bored" })],
])("refuses %s", async (_, edit) => failsWith(edit(await makeKey()), "bad-argument"));

test("a renewal takes along the subkeys in use, and not those that were rotated out", async () => {
  const key = await makeKey({ expires: day(20), subkeys: [{ expires: day(5) }, { expires: day(20) }, {}] });
  const view = await (await key.setExpiry(day(60), on(30))).certificate.at(day(31));
  expect(view.keys.map(({ expires }) => expires)).toEqual([day(60), day(5), day(60), undefined]);
});

test("a renewal signs nothing that a stranger put in an unhashed area", async () => {
  const original = await withSigningSubkey();
  const subkey = original.certificate.subkeys[1];
  const embeddedSignature = original.certificate.signaturesOn(subkey)[0].hashed.get("embeddedSignature");
  const key = await resigned(original, subkey, SignatureType.subkeyBinding, { keyFlags: KeyFlag.sign });
  const planted = area({ embeddedSignature }).add("embeddedSignature", bytes("planted"));
  const copy = await mapSignatures(key.certificate, (one) => one.withUnhashed(planted));
  const renewed = await key.merge(copy).setExpiry(day(50), on(2, { subkey: subkey.fingerprint }));
  const { status, binding } = (await renewed.certificate.at(day(3))).findKey(subkey.fingerprint);
  expect([status, binding.signature.hashed.all("embeddedSignature")]).toEqual(["valid", [embeddedSignature]]);
});

test("a user ID that was meant to lapse does so, whatever else is edited", async () => {
  const original = await makeKey({ userIds: [ADA, WORK] });
  const key = await resigned(original, original.certificate.userIds[1], 0x13, { signatureLifetime: 9 * 86400 });
  const edited = await (await key.setExpiry(day(90), on(2))).setPreferences({ hashes: [8] }, on(20));
  expect(await statusesAt(edited.certificate, [5, 15, 25], (view) => view.findUserId(WORK))).toEqual([
    "valid",
    "expired",
    "expired",
  ]);
});

test("a key that ends by its self-signature's lifetime is extended by a renewal alone", async () => {
  const original = await makeKey();
  const key = await resigned(original, original.certificate.userIds[0], 0x13, { signatureLifetime: 9 * 86400 });
  expect(await statusesAt((await key.setPreferences({ hashes: [8] }, on(2))).certificate, [15])).toEqual(["expired"]);
  expect(await statusesAt((await key.setExpiry(null, on(12))).certificate, [15])).toEqual(["valid"]);
});

test.each(["compatible", "rfc9580"])("an expiry beside a revoker's name can be lifted: %s", async (profile) => {
  const original = await makeKey({ profile });
  const revocationKey = { algorithm: 22, fingerprint: "AB".repeat(20), sensitive: false };
  const values = { revocationKey, keyLifetime: 5 * 86400, keyFlags: KeyFlag.certify };
  const key = await resigned(original, original.certificate.primaryKey, SignatureType.directKey, values);
  const view = await (await key.setExpiry(null, on(10))).certificate.at(day(11));
  expect(view).toMatchObject({ status: "valid", designatedRevokers: [revocationKey.fingerprint] });
  expect(view.directBinding.signature.hashed.has("revocationKey")).toBe(false);
});

test("a new primary user ID keeps the key's expiry", async () => {
  const original = await makeKey({ userIds: [ADA, WORK], expires: day(50) });
  const key = await resigned(original, original.certificate.userIds[1], 0x13, {});
  const view = await (await key.setPrimaryUserId(WORK, on(2))).certificate.at(day(3));
  expect([view.primaryUserId.value, view.expires]).toEqual([WORK, day(50)]);
});

test("one user ID's preferences change neither the others' nor which is primary", async () => {
  const original = await makeKey({ userIds: [ADA, WORK] });
  const unmarked = await resigned(original, original.certificate.userIds[0], 0x13, { preferredCiphers: [9] });
  const view = await (await unmarked.setPreferences({ ciphers: [7] }, on(2, { userId: WORK }))).certificate.at(day(3));
  expect(view.primaryUserId.value).toBe(ADA);
  expect([view.preferences.ciphers, view.findUserId(WORK).preferences.ciphers]).toEqual([[9], [7]]);
  const revoked = await original.revokeUserId(WORK, on(1));
  await failsWith(revoked.setPreferences({ ciphers: [7] }, on(2, { userId: WORK })), "bad-argument");
});

test("no signature is made that would be older than its key", async () => {
  await failsWith(signAt(await makeKey(), day(0, -60)), "cannot-sign");
});

test("update renews an ended key, adds only what it lacks, and leaves a sound or a revoked key alone", async () => {
  const sound = await makeKey();
  expect(await sound.update(on(1))).toBe(sound);
  await failsWith((await sound.revoke(on(1))).update(on(2)), "cannot-certify");
  const ended = await (await makeKey({ expires: day(5) })).addUserId(WORK, on(10));
  for (const key of [ended, await makeKey({ subkeys: [] })]) {
    const view = await (await key.update(on(10))).certificate.at(day(11));
    expect(view.keys.map(({ status }) => status)).toEqual(["valid", "valid"]);
  }
});
