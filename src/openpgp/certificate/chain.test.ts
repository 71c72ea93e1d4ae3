import { expect, test } from "vitest";
import { day, makeKey, on, signRaw, withSignatures } from "../../../test/certificates/make.ts";
import { defaultPolicy, SignatureChain } from "../../index.ts";
import { Signature } from "../../packets.ts";
import { SignatureType } from "../ids.ts";

const subkeyAt = async (certificate, n) => (await certificate.at(day(n))).subkeys[0];

test("a chain leads from the primary key to a subkey, and holds while all its links do", async () => {
  const key = await makeKey();
  const [primary, subkey] = key.certificate.keys;
  const values = { signatureLifetime: 5 * 86400 };
  const binding = await signRaw(key, key.certificate, subkey, SignatureType.subkeyBinding, day(10), values);
  const { chain } = await subkeyAt(await withSignatures(key.certificate, subkey, binding), 12);
  expect([...chain].map(({ signature }) => signature.type)).toEqual([0x13, 0x18]);
  expect([chain.root.target.kind, chain.leaf.target.kind]).toEqual(["user-id", "key"]);
  expect([chain.issuer, chain.targetKey]).toEqual([primary, subkey]);
  expect([chain.since, chain.until]).toEqual([day(10), day(15)]);
  expect([9, 10, 14, 15].map((n) => chain.isEffectiveAt(day(n)))).toEqual([false, true, true, false]);
  expect([chain.isCertification, chain.isRevocation, chain.isDelegation]).toEqual([true, false, false]);
  expect([chain.isValid(), chain.isValid({ ...defaultPolicy, rateKey: () => "refused" })]).toEqual([true, false]);
  expect(String(chain)).toContain(subkey.fingerprint);
});

test("chains sort with a hard revocation first, and then the newest", async () => {
  const key = await makeKey();
  const { fingerprint } = key.certificate.subkeys[0];
  const revoked = (n, reason) => key.revokeSubkey(fingerprint, on(n, { reason }));
  const keys = [key, await revoked(20, "retired"), await revoked(10, "compromised")];
  const [bound, soft, hard] = await Promise.all(keys.map(async (one) => (await subkeyAt(one.certificate, 30)).chain));
  expect([bound, hard, soft].sort(SignatureChain.compare).map(({ since }) => since)).toEqual([
    day(10),
    day(20),
    day(0),
  ]);
  expect([soft.isEffectiveAt(day(1)), hard.isEffectiveAt(day(1))]).toEqual([false, true]);
  expect([soft.isHardRevocation, soft.revocation]).toEqual([false, soft.signature]);
});

test("a chain is immutable, and one that was put together wrongly is not correct", async () => {
  const { chain } = await subkeyAt((await makeKey()).certificate, 1);
  const start = new SignatureChain([chain.root]);
  expect(await start.plus(chain.leaf).isCorrect()).toBe(true);
  expect(await start.plus({ ...chain.leaf, signature: chain.root.signature }).isCorrect()).toBe(false);
  expect(start.links).toHaveLength(1);
  expect(() => start.links.push(chain.leaf)).toThrow(TypeError);
});

test("a SHA-1 binding is valid for a classical subkey, and never for a post-quantum one", async () => {
  const { certificate } = await makeKey({ subkeys: [{}, { key: "mlkem768-x25519" }] });
  const withSha1 = ({ binding: { leaf } }) =>
    new SignatureChain([{ ...leaf, signature: Signature.fromBody(leaf.signature.body.with(3, 2)) }]);
  expect((await certificate.at()).subkeys.map((subkey) => withSha1(subkey).isValid())).toEqual([true, false]);
});
