/** Requirements of RFC 9580 that no sample file and no peer shows. Each test names its section. */
import { generateKeyPairSync } from "node:crypto";
import * as openpgp from "openpgp";
import { beforeAll, describe, expect, test } from "vitest";
import { Certificate, decrypt, encrypt, Hash, SecretKey, sign, type UnlockedKey, verify } from "../../src/index.ts";
import { readPublicKey } from "../../src/openpgp/packet/public-key.ts";
import { platform } from "../../src/openpgp/platform.ts";
import {
  createSignature,
  isCorrect,
  isCorrectDigest,
  Signature,
  SignatureHasher,
  Subpackets,
} from "../../src/packets.ts";
import {
  ADA,
  area,
  BEN,
  bytes,
  certificateOf,
  day,
  join,
  makeKey,
  on,
  packetsOf,
  QUICK,
  signRaw,
  split,
  withSignatures,
} from "./make.ts";

const [ada, ben] = await Promise.all([makeKey(), makeKey({ profile: "rfc9580", userIds: [BEN] })]);
const by = await ada.signingKey();

describe("3.2: in version 6, a number's length is exact", () => {
  let key: UnlockedKey;
  beforeAll(async () => {
    const options = {
      userIDs: [{ name: "Cy" }],
      curve: "nistP256",
      config: { v6Keys: true, aeadProtect: true },
      format: "binary",
    };
    key = await (await SecretKey.parseAll((await openpgp.generateKey(options)).privateKey))[0].unlock();
  });
  /** One bit more or less, within the same number of octets. */
  const miscounted = (body, at) => body.with(at + 1, body[at + 1] % 8 === 0 ? body[at + 1] - 1 : body[at + 1] + 1);

  test("in a key", async () => {
    const packets = packetsOf(key.certificate);
    const changed = await certificateOf(packets.with(0, { tag: 6, body: miscounted(packets[0].body, 19) }));
    expect(changed.primaryKey.unusable).toMatch(/wrong length/);
  });

  test("in a signature", async () => {
    const signature = await createSignature(await key.signingKey(), bytes("text"), { type: 0 });
    const changed = Signature.fromBody(miscounted(signature.body, signature.body.length - signature.value.length));
    const holds = (one) => isCorrect(one, key.certificate.primaryKey, bytes("text"));
    expect([await holds(signature), await holds(changed)]).toEqual([true, false]);
  });

  test("in a session-key packet", async () => {
    const message = await encrypt("text", { to: [key.certificate], armor: false });
    expect((await decrypt(message, { keys: [key] })).format).toBe("seipd2");
    await expect(decrypt(miscounted(message, 2 + 36), { keys: [key] })).rejects.toMatchObject({ code: "no-key" });
  });
});

test.each([1, 4])("4.1: a version 6 secret key with a wrong count at %i is unreadable", async (offset) => {
  const packets = split((await ben.lock("word", QUICK)).exportSecret());
  const { body } = packets[0];
  const at = ben.certificate.primaryKey.body.length + offset;
  const [key] = await SecretKey.parseAll(join(packets.with(0, { tag: 5, body: body.with(at, 255) })));
  expect(key.secrets.map(({ state }) => state)).toEqual(["unreadable", "locked"]);
});

describe("signatures by an RSA key", () => {
  const jwk = generateKeyPairSync("rsa", { modulusLength: 1024 }).privateKey.export({ format: "jwk" });
  const [n, e, d] = [jwk.n, jwk.e, jwk.d].map((text) => BigInt(`0x${Buffer.from(text, "base64url").toString("hex")}`));
  const octets = (number, length) => Buffer.from(number.toString(16).padStart(2 * length, "0"), "hex");
  const root = (number, exponent = d) =>
    exponent === 0n ? 1n : (root((number * number) % n, exponent / 2n) * (exponent % 2n ? number : 1n)) % n;
  const primaryKey = readPublicKey(bytes([4, 0, 0, 0, 0, 1, 4, 0], octets(n, 128), [0, 17], octets(e, 3)));
  const SHA256_INFO = "3031300d060960864801650304020105000420";

  /** A version 3 signature, laid out by section 5.2.2. */
  async function signed(type, data, { info = SHA256_INFO, added = 0n } = {}) {
    const head = bytes([3, 5, type, 0, 0, 0, 0], new Uint8Array(8), [1, Hash.sha256, 0, 0]);
    const bare = Signature.fromBody(head);
    const digest = Buffer.from(await new SignatureHasher(bare).update(data).finish(bare)).toString("hex");
    const value = root(BigInt(`0x01${`00${info}${digest}`.padStart(252, "f")}`)) + added;
    return [Signature.fromBody(bytes(head, [4, 8], octets(value, 129))), bytes(Buffer.from(digest, "hex"))];
  }

  test.each([
    [0x00, true],
    [0x02, false],
    [0xff, false],
  ])("5.2.1.3 and 5.2.1.16: in version 3, the type %i is correct: %s", async (type, expected) => {
    const [signature, digest] = await signed(type, bytes());
    expect([
      await isCorrect(signature, primaryKey, bytes()),
      await isCorrectDigest(signature, primaryKey, digest),
    ]).toEqual([expected, expected]);
  });

  test("12.1.3: WebCrypto and BigInt accept the one encoding alone", async () => {
    const framed = bytes([0x99, 0, primaryKey.body.length], primaryKey.body);
    const cases = [{}, { info: "302f300b06096086480165030402010420" }, { info: `00${SHA256_INFO}` }, { added: n }];
    const signatures = await Promise.all(cases.map(async (options) => (await signed(0x1f, framed, options))[0]));
    const results = () => Promise.all(signatures.map((signature) => isCorrect(signature, primaryKey, { primaryKey })));
    const { subtle } = platform;
    const native = [];
    const verify = async (...args) => native[native.push(await subtle.verify(...args)) - 1];
    try {
      platform.subtle = { importKey: (...args) => subtle.importKey(...args), verify };
      expect([await results(), native.filter(Boolean)]).toEqual([[true, false, false, false], [true]]);
      platform.subtle = undefined;
      expect(await results()).toEqual([true, false, false, false]);
    } finally {
      platform.subtle = subtle;
    }
  });
});

test("5.2.3.19: the mark of a local signature is critical", async () => {
  const { hashed } = await createSignature(by, bytes(), { type: 0x10, hashed: area({ exportable: false }) });
  expect(hashed.raw("exportable")).toMatchObject([{ critical: true }]);
});

test("5.2.3.22: a regular expression without its zero is ignored, or spoils the signature if it is critical", async () => {
  const delegation = async (critical) => {
    const hashed = area({ trust: { depth: 1, amount: 120 } }).addRaw({ type: 6, critical, body: bytes("x") });
    const { certificate } = ben;
    const signature = await createSignature(
      by,
      { primaryKey: certificate.primaryKey },
      { type: 0x1f, hashed, time: day(1) },
    );
    return (await (await withSignatures(certificate, certificate.primaryKey, signature)).at()).delegationBy(
      ada.certificate,
    );
  };
  expect([(await delegation(false)).covers(BEN), await delegation(true)]).toEqual([true, undefined]);
});

test("5.2.3.23: an edit does not carry a revoker over into a user ID's new self-signature", async () => {
  const [userId] = ada.certificate.userIds;
  const revocationKey = { algorithm: 22, fingerprint: "AB".repeat(20), sensitive: false };
  const naming = await signRaw(ada, ada.certificate, userId, 0x13, day(1), { revocationKey });
  const { certificate } = await ada
    .merge(await withSignatures(ada.certificate, userId, naming))
    .setExpiry(day(9), on(2));
  const { hashed } = (await certificate.at(day(3))).findUserId(ADA).binding.signature;
  expect([hashed.has("keyLifetime"), hashed.has("revocationKey")]).toEqual([true, false]);
});

test("5.2.5: a version 6 one-pass packet does not announce a version 4 signature", async () => {
  const packets = split(await sign("text", { signWith: [ada], mode: "inline", armor: false }));
  const body = bytes([6], packets[0].body.subarray(1, 4), [0], new Uint8Array(32), [1]);
  const { signatures } = await verify(join(packets.with(0, { tag: 4, body })), { signers: [ada.certificate] });
  expect(signatures).toMatchObject([{ status: "bad" }]);
});

test("5.2.5: a signature over a key that its version cannot frame stops nothing", async () => {
  const huge = { tag: 14, body: bytes([6, 0, 0, 0, 0, 99, 0, 1, 0, 0], new Uint8Array(65536)) };
  const packets = packetsOf(ada.certificate);
  const view = await (await certificateOf([...packets, huge, packets.at(-1)])).at();
  expect(view.keys.map(({ status }) => status)).toEqual(["valid", "valid", "invalid"]);
});

test("10.1.3: a version 6 revocation without its key is not labelled as a key block, and still revokes", async () => {
  const revocation = await signRaw(ben, ben.certificate, undefined, 0x20, day(1));
  expect(revocation.armor()).toContain("BEGIN PGP SIGNATURE");
  const [revoked] = await Certificate.parseAll(ben.certificate.armor() + revocation.armor());
  expect((await revoked.at()).status).toBe("revoked");
});

describe("13.13: joining copies whose unhashed areas together exceed 64 KiB", () => {
  const junk = (type) =>
    new Subpackets(
      Array.from({ length: 10_000 }, (_, i) => ({ type, critical: false, body: bytes([i >> 8, i & 255]) })),
    );

  test("version 4 keeps the back-signature before shorter junk", async () => {
    const signature = await createSignature(by, bytes(), { type: 0x18 });
    const joined = signature
      .withUnhashed(junk(100).add("embeddedSignature", signature.body))
      .join(signature.withUnhashed(junk(101)));
    expect(joined.unhashed.get("embeddedSignature")).toEqual(signature.body);
  });

  test("version 6 keeps all", async () => {
    const signature = await createSignature(await ben.signingKey(), bytes(), { type: 0 });
    expect(signature.withUnhashed(junk(100)).join(signature.withUnhashed(junk(101))).unhashed.size).toBe(20_000);
  });
});
