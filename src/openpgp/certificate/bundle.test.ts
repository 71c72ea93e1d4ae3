import fc from "fast-check";
import { expect, test } from "vitest";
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
  signatureIn,
  WORK,
  withSigningSubkey,
} from "../../../test/certificates/make.ts";
import { concat, sized } from "../bytes.ts";
import { SignatureType } from "../ids.ts";
import { SignatureHasher, subjectPieces } from "../signature/hashing.ts";
import { Signature } from "../signature/signature.ts";
import { Subpackets } from "../signature/subpackets.ts";

async function eventfulCertificate() {
  let key = await withSigningSubkey({ userIds: [ADA, WORK] });
  key = await (await key.setExpiry(day(90), on(1))).revokeUserId(WORK, on(2));
  key = await key.revokeSubkey(key.certificate.subkeys[0].fingerprint, on(3));
  key = await key.revoke(on(4, { reason: "retired" }));
  return (await makeKey({ userIds: [BEN] })).certify(key.certificate, ADA, on(1));
}

const whole = [...packetsOf(await eventfulCertificate()), { tag: 60, body: bytes("private use") }];

/** What is done to each packet of a copy: dropping a component drops its signatures too. */
const fate = fc.record({
  kept: fc.integer({ min: 0, max: 3 }).map(Boolean),
  junk: fc.constantFrom(0, 0, 0, 1, 2, 5000, 5001),
});
const copy = fc.array(fate, { minLength: whole.length, maxLength: whole.length }).map((fates) => {
  let dropping = false;
  return whole.flatMap((packet, i) => {
    const { kept, junk } = fates[i];
    if (packet.tag !== 2 && packet.tag !== 60) dropping = i > 0 && !kept;
    if (dropping || (i > 0 && !kept)) return [];
    const unhashed = new Subpackets([{ type: 100, critical: false, body: new Uint8Array(junk) }]);
    return packet.tag === 2 && junk ? asPacket(signatureIn(packet).withUnhashed(unhashed)) : packet;
  });
});

const contentsOf = (certificate) =>
  certificate.components.flatMap((component) =>
    certificate.signaturesOn(component).map(({ identity }) => `${component.body} ${identity}`),
  );

test("merging is commutative and idempotent to the byte, and loses no signature", () =>
  fc.assert(
    fc.asyncProperty(copy, copy, async (...copies) => {
      const [a, b] = await Promise.all(copies.map(certificateOf));
      const hex = (certificate) => Buffer.from(certificate.toBytes()).toString("hex");
      const merged = a.merge(b);
      expect(hex(b.merge(a))).toBe(hex(merged));
      expect(hex(a.merge(a.toBytes()))).toBe(hex(a));
      expect(hex(merged.merge(a).merge(b))).toBe(hex(merged));
      expect(new Set(contentsOf(merged))).toEqual(new Set([...contentsOf(a), ...contentsOf(b)]));
    }),
    { seed: 9580, numRuns: 100 },
  ));

/** A revocation that names its issuer in the unhashed area alone, as older programs write them. */
async function oldStyleRevocation(key) {
  const { primaryKey } = key.certificate;
  const [version, type, hash] = [4, SignatureType.keyRevocation, 8];
  const signedPart = concat([version, type, primaryKey.algorithm, hash, sized(area({ created: day(1) }).toBytes(), 2)]);
  const hasher = new SignatureHasher({ type, hash, salt: bytes() }).update(
    bytes(...subjectPieces({ primaryKey }, version)),
  );
  const digest = await hasher.finish({ version, type, signedPart });
  const raw = await key.operationsOf(key.fingerprint).signer.sign(digest, hash);
  const unhashed = sized(area({ issuerKeyId: primaryKey.keyId }).toBytes(), 2);
  const value = [1, 0, raw.subarray(0, 32), 1, 0, raw.subarray(32)];
  return Signature.fromBody(concat([signedPart, unhashed, digest.subarray(0, 2), ...value]));
}

test.each([1, 6553])("a copy of a revocation that names %i other issuers does not undo it", async (count) => {
  const key = await makeKey();
  const revoked = key.certificate.merge(await oldStyleRevocation(key));
  const wrong = Array.from({ length: count }, (_, i) => ({
    type: 16,
    critical: false,
    body: bytes([0, 0, 0, 0, 0, 1, i >> 8, i]),
  }));
  const spoiled = await mapSignatures(revoked, (one) =>
    one.isRevocation ? one.withUnhashed(new Subpackets(wrong)) : one,
  );
  expect((await spoiled.at()).status).toBe("valid");
  expect((await spoiled.merge(revoked).at()).status).toBe("revoked");
});

test("an update without user IDs merges, and a bare revocation from a file of several", async () => {
  const [key, other] = await Promise.all([makeKey(), makeKey()]);
  const packets = packetsOf((await key.addSubkey(on(1))).certificate);
  const update = await certificateOf(packets.toSpliced(1, 2));
  expect(await update.at()).toMatchObject({ status: "invalid", primaryUserId: undefined });
  expect((await key.certificate.merge(update).at()).encryptionKeys).toHaveLength(2);

  const unrelated = other.certificate.armor() + (await other.revocationCertificate());
  expect(key.certificate.merge(unrelated).toBytes()).toEqual(key.certificate.toBytes());
  expect((await key.certificate.merge(unrelated + (await key.revocationCertificate())).at()).status).toBe("revoked");
});

test("another key, or a secret key, does not merge into a certificate", async () => {
  const [key, other] = await Promise.all([makeKey(), makeKey()]);
  for (const wrong of [other.certificate, await key.lock(null), key]) {
    expect(() => key.certificate.merge(wrong)).toThrow(expect.objectContaining({ code: "bad-argument" }));
  }
});
