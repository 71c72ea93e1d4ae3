/** Every case of ../shared/data/certs, against every field of its manifest entry. */
import { describe, expect, test } from "vitest";
import { Certificate, readKeys, SecretKey, strictPolicy } from "../../src/index.ts";
import { dearmor } from "../../src/packets.ts";
import { hasSharedData, manifest, readShared } from "../support/shared-data.ts";
import { bytes, join, split, tags } from "./make.ts";

/** The manifest says whether each part is revoked or has an end, and those are facts by this day. */
const TIME = new Date("2026-01-01T00:00:00Z");
const iso = (date) => date?.toISOString().replace(".000", "") ?? null;
const binary = (file) => bytes(...dearmor(file).map(({ data }) => data));

function keyFacts({ key, expires, revocation, binding }) {
  const { version, fingerprint, keyId, algorithm, created } = key;
  const facts = { created: iso(created), expires: iso(expires), revoked: !!revocation, bindingValid: !!binding };
  return { version, fingerprint, keyId, algorithm, ...facts };
}

function expectCertificate(view, { userIds, ...expected }) {
  const subkeys = view.subkeys.filter(({ key }) => !key.unusable).map(keyFacts);
  expect({ ...keyFacts(view.primaryKey), subkeys, userAttributes: view.photos.length }).toMatchObject(expected);
  if (!userIds) return;
  const found = view.userIds.map(({ value, body, status }) => ({
    value,
    valueHex: Buffer.from(body).toString("hex"),
    revoked: status === "revoked",
  }));
  expect(found).toHaveLength(userIds.length);
  for (const userId of userIds) expect(found).toContainEqual(expect.objectContaining(userId));
}

async function expectCertification({ views }, { on, userId, issuerKeyId, trustDepth, trustAmount }) {
  const view = views.find(({ fingerprint }) => fingerprint === on);
  const signatures = view.certificate.signaturesOn(view.findUserId(userId));
  const signature = signatures.find(({ issuers }) => issuers.all.includes(issuerKeyId));
  expect(signature.isCertification).toBe(true);
  expect(signature.hashed.get("trust")).toEqual(trustDepth && { depth: trustDepth, amount: trustAmount });
  const issuer = views.find((other) => other.findKey(issuerKeyId))?.certificate;
  if (issuer) expect((await view.delegationBy(issuer)).signature).toBe(signature);
}

const CHECKS = {
  packetTags: ({ file }, expected) => expect(tags(binary(file))).toEqual(expected),
  certs({ views }, expected) {
    expect(views).toHaveLength(expected.length);
    for (const [i, view] of views.entries()) expectCertificate(view, expected[i]);
  },
  revocationReason: ({ views }, expected) =>
    expect(views[0].revocation.signature.hashed.get("revocationReason")).toEqual(expected),
  designatedRevokers: ({ views }, expected) => expect(views[0].designatedRevokers).toEqual(expected),
  thirdPartyCertifications: (read, expected) => Promise.all(expected.map((one) => expectCertification(read, one))),
  secretKeyMaterial: ({ secretKeys }, expected) =>
    expect(secretKeys[0].secrets.map(({ state }) => state.replace("unprotected", "unlocked"))).toEqual(expected),
  primaryUserId: ({ views }, expected) => expect(views[0].primaryUserId.value).toBe(expected),
  skippedSubkeyAlgorithms({ views, problems }, expected) {
    const skipped = views[0].subkeys.filter(({ key, status }) => key.unusable && status === "invalid");
    expect(skipped.map(({ key }) => key.algorithm)).toEqual(expected);
    expect(problems.filter(({ part }) => part === "subkey")).toHaveLength(expected.length);
  },
  signatureType: ({ revocations }, expected) => expect(revocations.map(({ type }) => type)).toEqual([expected]),
  async revokes({ files, file }, expected) {
    const [target] = await Certificate.parseAll(readShared("certs", files.cert));
    expect((await target.at(target.primaryKey.created)).status).toBe("valid");
    expect(await target.merge(file).at(TIME)).toMatchObject({ fingerprint: expected, status: "revoked" });
  },
};

describe.skipIf(!hasSharedData)("the shared certificates", () => {
  test.each(manifest("certs"))("$name gives the result in its manifest", async ({ files, expect: expected }) => {
    const file = readShared("certs", files.revocation ?? files.key ?? files.cert);
    const problems = [];
    const contents = await readKeys(file, { onProblem: (problem) => problems.push(problem) });
    const views = await Promise.all(contents.certificates.map((certificate) => certificate.at(TIME)));
    for (const [field, value] of Object.entries(expected)) {
      await CHECKS[field]({ ...contents, file, files, views, problems }, value);
    }
  });

  const keyrings = manifest("certs").filter(({ kind }) => kind === "keyring");
  test.each(keyrings)("$name is written back byte for byte, but for trust packets", async ({ files }) => {
    const file = readShared("certs", files.key ?? files.cert);
    const written = files.key
      ? (await SecretKey.parseAll(file)).map((key) => key.exportSecret())
      : (await Certificate.parseAll(file)).map((certificate) => certificate.toBytes());
    expect(bytes(...written)).toEqual(join(split(binary(file)).filter(({ tag }) => tag !== 12)));
  });

  test.each([
    ["v3-rsa.asc", "invalid", "invalid"],
    ["latin1-user-id.asc", "valid", "invalid"],
    ["no-user-id.pgp", "invalid", "invalid"],
    ["unknown-algorithm-primary.asc", "invalid", "invalid"],
    ["revoked-then-signed.pgp", "revoked", "revoked"],
    ["expired-subkey.asc", "valid", "valid"],
  ])("%s is %s by default, and %s under the strict policy", async (name, ...expected) => {
    const [certificate] = await Certificate.parseAll(readShared("certs", name));
    expect([(await certificate.at(TIME)).status, (await certificate.at(TIME, strictPolicy)).status]).toEqual(expected);
  });
});
