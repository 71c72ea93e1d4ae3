import { describe, expect, test } from "vitest";
import {
  ADA,
  bytes,
  certificateOf,
  holds,
  join,
  makeKey,
  mapSignatures,
  on,
  packetsOf,
  problemsIn,
  QUICK,
  secretValues,
  split,
  tags,
  WORK,
  withSigningSubkey,
} from "../../../test/certificates/make.ts";
import { Certificate, readKeys, SecretKey } from "../../index.ts";
import { dearmor, Subpackets } from "../../packets.ts";

const keys = await Promise.all([makeKey(), makeKey(), makeKey()]);
const [first, middle, last] = keys.map(({ certificate }) => certificate);
const fingerprints = (certificates) => certificates.map(({ fingerprint }) => fingerprint);

describe("what cannot be read is reported and spoils nothing else", () => {
  const packets = packetsOf(middle);

  test.each([
    ["a key of an unknown version", packets.with(0, { tag: 6, body: bytes([9, 1, 2, 3]) })],
    ["a key with an unknown critical packet", [...packets, { tag: 39, body: bytes([1]) }]],
  ])("%s", async (_, broken) => {
    const { found, parts } = await problemsIn(bytes(first.toBytes(), join(broken), last.toBytes()));
    expect([fingerprints(found), parts]).toEqual([fingerprints([first, last]), ["certificate"]]);
  });

  test.each([
    ["signature", [{ tag: 2, body: bytes([23, 1, 2, 3]) }]],
    ["subkey", [{ tag: 14, body: bytes([9, 1, 2, 3]) }, packetsOf(first)[4]]],
    ["subkey", [{ tag: 14, body: bytes([4, 0, 0, 0, 1, 99, 1, 2, 3]) }]],
  ])("a %s, which is written back as it was", async (part, added) => {
    const file = join([...packets, ...added]);
    const { found, problems } = await problemsIn(file);
    expect(problems).toMatchObject([{ part, fingerprint: middle.fingerprint }]);
    expect((await found[0].at()).encryptionKeys).toHaveLength(1);
    expect(found[0].toBytes()).toEqual(file);
  });

  test.each([1, 20, 100])("a key that is cut short after %i bytes", async (length) => {
    const { found, parts } = await problemsIn(bytes(first.toBytes(), middle.toBytes().subarray(0, length)));
    expect([fingerprints(found), parts]).toEqual([[first.fingerprint], ["certificate"]]);
  });

  test("a revocation for a key that is not there", async () => {
    const { found, parts } = await problemsIn(first.armor() + (await keys[1].revocationCertificate()));
    expect([fingerprints(found), parts]).toEqual([[first.fingerprint], ["signature"]]);
  });
});

test("a line end after a binary key does no harm", async () => {
  const { found, parts } = await problemsIn(bytes(first.toBytes(), "\r\n"));
  expect([found[0].toBytes(), parts]).toEqual([first.toBytes(), []]);
});

test("unknown packets, a Latin-1 user ID and either framing come back byte for byte, and trust packets do not", async () => {
  const added = [
    { tag: 13, body: bytes([0x4a, 0xf6, 0x72, 0x67]) },
    { tag: 61, body: bytes("private use") },
  ];
  const extended = await certificateOf(packetsOf(first).toSpliced(3, 0, ...added));
  expect(extended.userIds[1].value).toBe("Jörg");
  for (const format of ["legacy", "current"]) {
    const file = extended.toBytes({ format });
    expect([file[0], tags(file)]).toEqual([format === "legacy" ? 0x98 : 0xc6, [6, 13, 2, 13, 61, 14, 2]]);
    const trusted = split(file).flatMap((packet) => [packet, { tag: 12, body: bytes([0, 3]) }]);
    expect((await certificateOf(trusted)).toBytes({ keepLocal: true })).toEqual(file);
  }
});

test("self-signatures that follow the wrong component count for the right one alone", async () => {
  let key = await (await withSigningSubkey({ userIds: [ADA, WORK] })).revokeUserId(WORK, on(1));
  key = await key.revokeSubkey(key.certificate.subkeys[0].fingerprint, on(2));
  const packets = packetsOf(key.certificate);
  const heaped = await certificateOf(packets.toSorted((a, b) => (a.tag === 2) - (b.tag === 2)));
  const { identities, keys } = await heaped.at();
  expect([...identities, ...keys].map(({ status }) => status)).toEqual([
    "valid",
    "revoked",
    "valid",
    "revoked",
    "valid",
  ]);
  const repaired = heaped.toBytes();
  expect(heaped.merge(key.certificate).toBytes()).toEqual(repaired);
  expect((await Certificate.parseAll(repaired))[0].toBytes()).toEqual(repaired);
});

test("a revocation finds its key wherever it stands in a file, even directly after another primary key", async () => {
  const revocation = dearmor(await keys[0].revocationCertificate())[0].data;
  const [own, bare] = [first.toBytes(), join(packetsOf(middle).slice(0, 1))];
  for (const file of [bytes(revocation, own), bytes(own, revocation), bytes(own, bare, revocation)]) {
    expect((await (await Certificate.parseAll(file))[0].at()).status).toBe("revoked");
  }
});

describe.each(["compatible", "rfc9580"])("a secret under a changed header stays secret: %s", async (profile) => {
  const key = await makeKey({ profile });
  const packets = split((await key.lock(null)).exportSecret());
  const at = packets.findIndex(({ tag }) => tag === 7);

  test.each([14, 13, 17, 2, 60])("a subkey with the type %i is read as what it is", async (tag) => {
    const { found, parts } = await problemsIn(
      join(packets.with(at, { tag, body: packets[at].body })),
      SecretKey.parseAll,
    );
    expect(parts).toEqual(["secret"]);
    expect(found[0].certificate.toBytes()).toEqual(key.certificate.toBytes());
    expect(found[0].exportSecret()).toEqual(join(packets));
  });

  test("in a certificate, it is dropped", async () => {
    const file = join(packetsOf(key.certificate).with(at, { tag: 14, body: packets[at].body }));
    const { certificates, secretKeys } = await readKeys(file);
    expect([certificates[0].toBytes(), secretKeys]).toEqual([key.certificate.toBytes(), []]);
  });

  test("a primary key with the public type is refused", async () => {
    const file = join(packets.with(0, { tag: 6, body: packets[0].body }));
    await expect(Certificate.parseAll(file)).rejects.toMatchObject({ code: "malformed" });
  });

  test("a signature whose length takes in the secret subkey stays in the secret key alone", async () => {
    const swollen = { tag: 2, body: bytes(packets[at - 1].body, join([packets[at]])) };
    const { found, parts } = await problemsIn(join(packets.toSpliced(at - 1, 2, swollen)), SecretKey.parseAll);
    const [, secret] = await secretValues(key);
    expect(parts).toEqual(["secret"]);
    expect([holds(found[0].certificate.toBytes(), secret), holds(found[0].exportSecret(), secret)]).toEqual([
      false,
      true,
    ]);
  });

  test("a stranger who plants such packets in the certificate does not spoil the stored key", async () => {
    const decoy = split((await (await makeKey({ profile })).lock(null)).exportSecret())[at];
    const doctored = await mapSignatures(key.certificate, (signature) => {
      // A secret key that seems to run from the unhashed area to the end of the signature.
      const rest = 2 + (signature.salt.length && 1 + signature.salt.length) + signature.value.length;
      const body = bytes([0xc7, decoy.body.length + rest], decoy.body);
      return signature.withUnhashed(new Subpackets([{ type: 100, critical: false, body }]));
    });
    const planted = await certificateOf([
      ...packetsOf(doctored),
      { tag: 60, body: join([decoy]) },
      { ...decoy, tag: 14 },
    ]);
    const [stored] = await SecretKey.parseAll((await key.lock(null)).merge(planted).exportSecret());
    expect((await stored.certificate.at()).validKeys).toHaveLength(2);
    expect((await stored.withPassphrase([], "word", QUICK)).secrets.map(({ state }) => state)).toEqual([
      "locked",
      "locked",
    ]);
  });
});

test("a version 6 subkey that claims its secret as public is kept out of the certificate", async () => {
  const key = await makeKey({ profile: "rfc9580" });
  const packets = split((await key.lock(null)).exportSecret());
  const overlong = ({ tag, body }) => ({ tag, body: tag === 7 ? body.with(9, body.length - 10) : body });
  const { found, parts } = await problemsIn(join(packets.map(overlong)));
  expect([holds(found[0].toBytes(), (await secretValues(key))[1]), parts]).toEqual([false, ["subkey"]]);
});
