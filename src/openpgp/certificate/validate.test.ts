import { describe, expect, test } from "vitest";
import {
  ADA,
  area,
  asPacket,
  BEN,
  bytes,
  certificateOf,
  day,
  makeKey,
  mapSignatures,
  on,
  packetsOf,
  signAt,
  signRaw,
  statusesAt,
  verdictOf,
  WORK,
  withSignatures,
  withSigningSubkey,
} from "../../../test/certificates/make.ts";
import { defaultPolicy, encrypt, Feature, KeyFlag, strictPolicy } from "../../index.ts";
import { SignatureType } from "../ids.ts";

const madeOn = (n) => (signature) => (Number(signature.created) === Number(day(n)) ? signature : undefined);

describe("a key's life", () => {
  test("begins within the allowance for clocks, and ends at the second of its expiry", async () => {
    const { certificate } = await makeKey({ expires: day(10) });
    const times = [day(0, -601), day(0, -600), day(10, -1), day(10)];
    const statuses = await Promise.all(times.map(async (time) => (await certificate.at(time)).status));
    expect(statuses).toEqual(["invalid", "valid", "valid", "expired"]);
  });

  test("shows a gap before a late renewal while the old self-signature is there", async () => {
    const { certificate } = await (await makeKey({ expires: day(10) })).setExpiry(day(40), on(20));
    expect(await statusesAt(certificate, [5, 15, 25, 45])).toEqual(["valid", "expired", "valid", "expired"]);
    expect(await statusesAt(await mapSignatures(certificate, madeOn(20)), [5, 15])).toEqual(["valid", "valid"]);
  });

  test("is not cut short by the old self-signature of a revoked user ID, which renewals pass over", async () => {
    let key = await makeKey({ userIds: [ADA, WORK], expires: day(10) });
    key = await (await (await key.revokeUserId(WORK, on(2))).setExpiry(day(20), on(5))).setExpiry(day(40), on(18));
    const [ada] = key.certificate.userIds;
    const superseded = key.certificate.signaturesOn(ada).filter(({ created }) => created < day(18));
    const fresh = await mapSignatures(key.certificate, (one) => !superseded.some((old) => old.isCopyOf(one)) && one);
    expect(await verdictOf(await signAt(key, day(15)), [fresh])).toBe("valid");
  });

  test("follows a renewal that passed over a primary user ID which its holder had deleted", async () => {
    const old = await makeKey({ userIds: [WORK, ADA], expires: day(10) });
    const renewed = await (await old.removeUserId(WORK)).setExpiry(day(40), on(20));
    const stale = await certificateOf(packetsOf(old.certificate).slice(0, 3));
    const unmarked = await signRaw(old, stale, old.certificate.userIds[1], 0x13, day(20), { keyLifetime: 40 * 86400 });
    const fresh = await mapSignatures(renewed.certificate, (one) => one.isCertification && madeOn(20)(one) && unmarked);
    expect(await statusesAt(stale.merge(fresh), [5, 15, 25, 45])).toEqual(["valid", "valid", "valid", "expired"]);
  });

  test.each([0, 2, 32, 77, undefined])("is void from the start after a revocation for reason %s", async (code) => {
    const key = await makeKey();
    const { certificate } = key;
    const reason = code === undefined ? {} : { revocationReason: { code, text: "" } };
    const revocation = await signRaw(key, certificate, undefined, SignatureType.keyRevocation, day(10), reason);
    expect(await statusesAt(certificate.merge(revocation), [5, 15])).toEqual(["revoked", "revoked"]);
  });

  test("does not resume with a self-signature after a soft revocation", async () => {
    const key = await (await (await makeKey()).revoke(on(10, { reason: "retired" }))).setExpiry(day(99), on(20));
    expect(await statusesAt(key.certificate, [5, 15, 25])).toEqual(["valid", "revoked", "revoked"]);
  });

  test("is not ended by a stranger's revocation, though it names the key as its issuer", async () => {
    const [{ certificate }, stranger] = await Promise.all([makeKey(), makeKey()]);
    const forged = await signRaw(stranger, certificate, undefined, SignatureType.keyRevocation, day(1));
    const posing = forged.withUnhashed(area({ issuerKeyId: certificate.keyId }));
    expect((await certificate.merge(posing).at(day(5), defaultPolicy, [stranger.certificate])).status).toBe("valid");
  });

  test("takes a direct-key signature in version 6", async () => {
    const { certificate } = await makeKey({ profile: "rfc9580" });
    const stripped = await mapSignatures(certificate, (one) => one.type !== SignatureType.directKey && one);
    expect(await statusesAt(stripped, [1])).toEqual(["invalid"]);
  });

  test("takes in the copies that are among the known certificates", async () => {
    const key = await makeKey();
    const known = [(await key.revoke(on(1))).certificate];
    await expect(encrypt("text", { to: [key.certificate], known })).rejects.toMatchObject({ code: "cannot-encrypt" });
  });

  test("is validated under the caller's policy", async () => {
    const { certificate } = await makeKey();
    const marking = await certificate.at(day(1), { ...defaultPolicy, rateHash: () => "weak" });
    const refusing = await certificate.at(day(1), { ...defaultPolicy, rateHash: () => "refused" });
    expect(marking).toMatchObject({ status: "valid", weak: true });
    expect(refusing).toMatchObject({ status: "invalid", reason: expect.stringContaining("refused") });
    expect(await certificate.at(day(1), strictPolicy)).toMatchObject({ status: "valid", weak: false });
  });
});

describe("a user ID", () => {
  const work = (view) => view.findUserId(WORK);
  const rebound = async () => {
    const added = await (await makeKey()).addUserId(WORK, on(10));
    return (await (await added.revokeUserId(WORK, on(20))).addUserId(WORK, on(30))).certificate;
  };

  test("can be added, revoked and bound again", async () => {
    expect(await statusesAt(await rebound(), [5, 15, 25, 35], work)).toEqual(["invalid", "valid", "revoked", "valid"]);
  });

  test("stays revoked until it is bound again, also where only the newest bindings are left", async () => {
    const { certificate } = await (await (await makeKey({ userIds: [ADA, WORK] })).revokeUserId(WORK, on(20)))
      .addUserId(WORK, on(30))
      .then((key) => key.setExpiry(null, on(40)));
    const fresh = await mapSignatures(certificate, (one) => (one.isRevocation ? one : madeOn(40)(one)));
    expect(await statusesAt(fresh, [15, 25, 45], work)).toEqual(["valid", "revoked", "valid"]);
  });

  test("that anyone added is unverified, and never the primary one", async () => {
    const [primary, ...rest] = packetsOf((await makeKey()).certificate);
    const view = await (await certificateOf([primary, { tag: 13, body: bytes(BEN) }, rest[1], ...rest])).at(day(1));
    expect(view.unverifiedUserIds.map(({ value }) => value)).toEqual([BEN]);
    expect(view.validUserIds.map(({ value }) => value)).toEqual([ADA]);
    expect(view.primaryUserId.value).toBe(ADA);
  });

  test("is not hidden by a look-alike in another encoding", async () => {
    const name = "Zoë <zoe@example.org>";
    const key = await makeKey({ userIds: [ADA, name] });
    const [primary, ...rest] = packetsOf(key.certificate);
    const twinned = await certificateOf([primary, { tag: 13, body: bytes(Buffer.from(name, "latin1")) }, ...rest]);
    expect((await twinned.at(day(1))).findUserId(name).body).toEqual(bytes(name));
  });

  test("does not become the primary one by being moved to the front", async () => {
    const key = await makeKey({ userIds: [ADA, WORK] });
    const bound = key.certificate.userIds.map(async (userId) => [
      { tag: 13, body: userId.body },
      asPacket(await signRaw(key, key.certificate, userId, SignatureType.positiveCertification, day(1))),
    ]);
    const [[primary], a, b] = [packetsOf(key.certificate), ...(await Promise.all(bound))];
    const primaryIn = async (packets) => (await (await certificateOf(packets)).at(day(2))).primaryUserId.value;
    expect(await primaryIn([primary, ...a, ...b])).toBe(await primaryIn([primary, ...b, ...a]));
  });
});

describe("a subkey", () => {
  test("that signs needs its own back-signature, hashed or not", async () => {
    const [ada, thief] = await Promise.all([withSigningSubkey(), makeKey({ userIds: [BEN] })]);
    const subkey = ada.certificate.subkeys[1];
    const embeddedSignature = ada.certificate.signaturesOn(subkey)[0].hashed.get("embeddedSignature");
    const bind = async (key, hashed, unhashed) => {
      const values = { keyFlags: KeyFlag.sign, ...hashed };
      const binding = await signRaw(key, key.certificate, subkey, SignatureType.subkeyBinding, day(1), values);
      const added = [{ tag: 14, body: subkey.body }, asPacket(binding.withUnhashed(area(unhashed)))];
      return certificateOf([...packetsOf(key.certificate), ...added]);
    };
    const signature = await signAt(ada, day(2));
    expect(await verdictOf(signature, [await bind(ada)])).toBe("key-invalid");
    expect(await verdictOf(signature, [await bind(ada, {}, { embeddedSignature })])).toBe("valid");
    expect(await verdictOf(signature, [await bind(thief, { embeddedSignature })])).toBe("key-invalid");
  });

  test("ends with its primary key", async () => {
    const { certificate } = await makeKey({ expires: day(10) });
    expect(await statusesAt(certificate, [5, 15], (view) => view.subkeys[0])).toEqual(["valid", "expired"]);
  });

  test("is not hidden by a version 3 key that was made to share its key ID", async () => {
    let { certificate } = await makeKey();
    // The key ID is the end of the modulus, which has to be odd.
    while (/[02468ACE]$/.test(certificate.subkeys[0].keyId)) ({ certificate } = await makeKey());
    const { keyId, fingerprint } = certificate.subkeys[0];
    const modulus = bytes([8, 0], Buffer.alloc(248, 0xff), Buffer.from(keyId, "hex"));
    const twin = { tag: 14, body: bytes([3, 0, 0, 0, 1, 0, 0, 1], modulus, [0, 2, 3]) };
    const twinned = await certificateOf(packetsOf(certificate).toSpliced(3, 0, twin));
    expect(twinned.subkeys.map((key) => key.keyId)).toEqual([keyId, keyId]);
    expect(twinned.findKey(keyId).fingerprint).toBe(fingerprint);
    expect((await twinned.at(day(1))).findKey(keyId).key.fingerprint).toBe(fingerprint);
  });

  test("can be revoked by a designated revoker, whom a later signature does not dismiss", async () => {
    const [key, revoker] = await Promise.all([makeKey(), makeKey({ userIds: [BEN] })]);
    const { primaryKey, subkeys } = key.certificate;
    const revocationKey = { algorithm: 22, fingerprint: revoker.fingerprint, sensitive: false };
    const direct = (n, values) => signRaw(key, key.certificate, undefined, SignatureType.directKey, day(n), values);
    const named = await withSignatures(
      key.certificate,
      primaryKey,
      await direct(1, { revocationKey }),
      await direct(2),
    );
    const revocation = await signRaw(revoker, named, subkeys[0], SignatureType.subkeyRevocation, day(3));
    const revoked = await withSignatures(named, subkeys[0], revocation);
    expect((await revoked.at(day(4))).subkeys[0].status).toBe("valid");
    expect((await revoked.at(day(4), defaultPolicy, [revoker.certificate])).subkeys[0].status).toBe("revoked");
  });
});

test("a view names keys by use, by ID and by signature, and the latest changes", async () => {
  let key = await (await makeKey()).addSubkey(on(1, { use: "sign" }));
  key = await (await key.addUserId(WORK, on(2))).revokeUserId(WORK, on(3));
  const [primary, encrypting, signing] = key.certificate.keys;
  const view = await key.certificate.at(day(9));
  const keysOf = (standings) => standings.map((standing) => standing.key);
  expect(keysOf(view.signingKeys)).toEqual([signing, primary]);
  expect(keysOf(view.encryptionKeys)).toEqual([encrypting]);
  expect(keysOf(view.certificationKeys)).toEqual([primary]);
  expect(keysOf(view.keysWithFlags(KeyFlag.sign | KeyFlag.certify))).toEqual([primary]);
  expect(view.findKey(`0x${signing.keyId.toLowerCase()}`).key).toBe(signing);
  expect(view.findKey(view.groupedFingerprint).key).toBe(primary);
  expect(view.groupedFingerprint).toMatch(/^([0-9A-F]{4} ){9}[0-9A-F]{4}$/);
  expect(view.keyFor(view.subkeys[1].backSignature).key).toBe(signing);
  expect(view.primaryUserId.preferences.features).toBe(Feature.seipd1);
  expect([view.certification.since, view.revocation.since, view.lastChange]).toEqual([day(2), day(3), day(3)]);
  expect((await key.certificate.at(day(1, 5))).lastChange).toEqual(day(1));
});
