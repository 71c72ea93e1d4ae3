import { expect, test, vi } from "vitest";
import {
  ADA,
  BEN,
  bytes,
  certificateOf,
  day,
  holds,
  makeKey,
  on,
  packetsOf,
  signRaw,
  tags,
  withSignatures,
} from "../../../test/certificates/make.ts";
import { Certificate, decrypt, encrypt } from "../../index.ts";
import { SignatureType } from "../ids.ts";
import { isCorrect } from "../signature/check.ts";
import { createSignature } from "../signature/make.ts";

vi.mock("../signature/check.ts", { spy: true });

const [ada, benKey] = await Promise.all([makeKey(), makeKey({ userIds: [BEN] })]);
const ben = benKey.certificate;
const wordOn = async (subject, n, issuer = ada.certificate) => {
  const chain = await (await subject.at(day(n))).certificationBy(issuer, BEN);
  return chain && (chain.isCertification ? "certified" : "withdrawn");
};
const delegationOn = async (subject, n) => (await subject.at(day(n))).delegationBy(ada.certificate);
const exported = async (certificate) => (await Certificate.parseAll(certificate.armor()))[0];

test("a certification can be withdrawn and made again, and can lapse", async () => {
  const withdrawn = await ada.withdrawCertification(await ada.certify(ben, BEN, on(10)), BEN, on(20));
  const again = await ada.certify(withdrawn, BEN, on(30, { expires: day(40) }));
  const words = await Promise.all([5, 15, 25, 35, 45].map((n) => wordOn(again, n)));
  expect(words).toEqual([undefined, "certified", "withdrawn", "certified", undefined]);
  const view = await again.at(day(25));
  expect(view.primaryUserId.status).toBe("valid");
  expect((await view.revocationBy(ada.certificate)).issuer).toEqual(ada.certificate.primaryKey);
});

test("a certification outlasts its issuer's retirement, but not a compromise", async () => {
  const certified = await ada.certify(ben, BEN, on(10));
  const revoked = async (reason) => (await ada.revoke(on(20, { reason }))).certificate;
  expect(await wordOn(certified, 30, await revoked("retired"))).toBe("certified");
  expect(await wordOn(certified, 30, await revoked("compromised"))).toBeUndefined();
});

test("a subkey that may only sign can neither certify nor withdraw", async () => {
  const key = await ada.addSubkey(on(1, { use: "sign" }));
  const [by, [userId]] = [await key.signingKey(day(2)), ben.userIds];
  const say = (type) => createSignature(by, { primaryKey: ben.primaryKey, component: userId }, { type, time: day(20) });
  const certified = await key.certify(ben, BEN, on(10));
  expect(await wordOn(await withSignatures(ben, userId, await say(0x10)), 30, key.certificate)).toBeUndefined();
  expect(await wordOn(await withSignatures(certified, userId, await say(0x30)), 30, key.certificate)).toBe("certified");
});

test("a delegation has a depth and a domain, outlasts a certification, and can be withdrawn", async () => {
  const delegated = await ada.delegate(ben, on(10, { depth: 2, domain: "example.org", expires: day(50) }));
  const certified = await ada.certify(delegated, BEN, on(20));
  const chain = await delegationOn(certified, 25);
  expect([chain.signature.hashed.get("trust"), chain.until]).toEqual([{ depth: 2, amount: 120 }, day(50)]);
  const inside = ["C <c@example.org>", "C <c@mail.Example.org>"];
  const outside = [
    "C <c@badexample.org>",
    "C <c@exampleXorg>",
    "<c@example.org> <c@example.net>",
    "<c@example.org.net>",
  ];
  expect([...inside, ...outside].filter((userId) => chain.covers(userId))).toEqual(inside);
  expect(await delegationOn(await ada.withdrawDelegation(certified, on(30)), 35)).toBeUndefined();
  expect(await delegationOn(await ada.certify(ben, BEN, on(10)), 15)).toBeUndefined();
});

test("a delegation on the key itself is withdrawn by either kind of revocation, which leaves the key valid", async () => {
  const say = (type, n) => signRaw(ada, ben, undefined, type, day(n));
  const delegated = await withSignatures(ben, ben.primaryKey, await say(SignatureType.directKey, 10));
  for (const type of [SignatureType.certificationRevocation, SignatureType.keyRevocation]) {
    const withdrawn = await withSignatures(delegated, ben.primaryKey, await say(type, 20));
    const view = await withdrawn.at(day(25));
    expect((await delegationOn(withdrawn, 15)).isDelegation).toBe(true);
    expect([view.status, await view.delegationBy(ada.certificate)]).toEqual(["valid", undefined]);
    expect((await view.revocationBy(ada.certificate)).signature.type).toBe(type);
  }
});

test("an export gives away no local certification, nor its withdrawal, nor a name that only it binds", async () => {
  const local = await ada.certify(ben, BEN, on(10, { local: true }));
  const named = await ada.certify(local, "my landlord", on(11, { local: true, unclaimed: true }));
  const withdrawn = await ada.withdrawCertification(named, BEN, on(20));
  expect(withdrawn.toBytes()).toEqual(ben.toBytes());
  expect(tags(withdrawn.toBytes({ keepLocal: true }))).toHaveLength(tags(ben.toBytes()).length + 4);
  expect(holds((await benKey.merge(withdrawn).lock(null)).exportSecret(), "landlord")).toBe(false);
});

test("a withdrawal is exported if any certification before it was", async () => {
  const local = await ada.certify(await ada.certify(ben, BEN, on(10)), BEN, on(11, { local: true }));
  expect(await wordOn(await exported(await ada.withdrawCertification(local, BEN, on(20))), 25)).toBe("withdrawn");
});

test("a public certification does not publish a local delegation", async () => {
  const local = await ada.delegate(ben, on(10, { local: true }));
  await expect(ada.certify(local, BEN, on(20))).rejects.toMatchObject({ code: "bad-argument" });
});

test("a sensitive revoker is named in an export only beside its revocation", async () => {
  const revocationKey = { algorithm: 22, fingerprint: ada.fingerprint, sensitive: true };
  const naming = await signRaw(benKey, ben, undefined, SignatureType.directKey, day(1), { revocationKey });
  const named = await withSignatures(ben, ben.primaryKey, naming);
  const revoked = named.merge(await signRaw(ada, ben, undefined, SignatureType.keyRevocation, day(2)));
  expect(named.toBytes()).toEqual(ben.toBytes());
  expect((await (await exported(revoked)).at(day(3), undefined, [ada.certificate])).status).toBe("revoked");
});

test("a user ID that its key does not claim is not certified by accident", async () => {
  await expect(ada.certify(ben, ADA, on(1))).rejects.toMatchObject({ code: "bad-argument" });
  await expect(ada.withdrawCertification(ben, BEN, on(1))).rejects.toMatchObject({ code: "bad-argument" });
});

test("of 20,000 certifications none is checked until one issuer is asked about", async () => {
  const certified = await ada.certify(ben, BEN, on(10));
  const packets = packetsOf(certified);
  const genuine = Buffer.from(packets[3].body).toString("hex").toUpperCase();
  // The same signature under other issuers: only checking it could tell that from 20,000 real ones.
  const flood = Array.from({ length: 20_000 }, (_, i) => {
    const keyId = (i + 1).toString(16).padStart(16, "0");
    return { tag: 2, body: bytes(Buffer.from(genuine.replaceAll(ada.certificate.keyId, keyId), "hex")) };
  });
  vi.mocked(isCorrect).mockClear();
  const flooded = (await certificateOf([...packets.slice(0, 3), ...flood, ...packets.slice(3)])).merge(ben);
  const issuersChecked = () => vi.mocked(isCorrect).mock.calls.map(([signature]) => signature.issuer);
  const { data } = await decrypt(await encrypt("text", { to: [flooded] }), { keys: [benKey] });
  expect(data).toEqual(bytes("text"));
  expect(flooded.signaturesOn(flooded.userIds[0])).toHaveLength(20_002);
  expect(new Set(issuersChecked())).toEqual(new Set([ben.fingerprint]));
  expect(await wordOn(flooded, 15)).toBe("certified");
  expect(issuersChecked().length).toBeLessThan(8);
});
