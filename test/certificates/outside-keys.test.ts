/** A key whose secrets the engine never sees: WebCrypto holds them, and will not give them out. */
import { afterAll, expect, test } from "vitest";
import { Certificate, decrypt, generateKey, KeyAlgorithm, sign, UnlockedKey } from "../../src/index.ts";
import { gnupg } from "../support/gnupg.ts";
import { readColons } from "./colons.ts";
import { ADA, bytes, WORK } from "./make.ts";

const { subtle } = crypto;
const gpg = gnupg();
afterAll(() => gpg.close());

const signing = await subtle.generateKey("Ed25519", false, ["sign", "verify"]);
const agreeing = await subtle.generateKey("X25519", false, ["deriveBits"]);
const pointOf = async ({ publicKey }) => bytes([0x40], await subtle.exportKey("raw", publicKey));
const oid = (hex) => bytes(Buffer.from(hex, "hex"));

const signer = { sign: async (digest) => new Uint8Array(await subtle.sign("Ed25519", signing.privateKey, digest)) };
const decryptor = {
  async decrypt(ephemeral) {
    const sender = await subtle.importKey("raw", ephemeral, "X25519", true, []);
    return new Uint8Array(await subtle.deriveBits({ name: "X25519", public: sender }, agreeing.privateKey, 256));
  },
};

const signingFields = [oid("2B06010401DA470F01"), await pointOf(signing)];
const agreeingFields = [oid("2B060104019755010501"), await pointOf(agreeing), bytes([1, 8, 7])];
const generated = await generateKey({
  userIds: [ADA],
  time: new Date("2024-01-01"),
  primaryKey: { algorithm: KeyAlgorithm.eddsaLegacy, fields: signingFields, signer },
  subkeys: [{ key: { algorithm: KeyAlgorithm.ecdh, fields: agreeingFields, decryptor } }],
});
const [certificate] = await Certificate.parseAll(generated.certificate.armor());

test("GnuPG exchanges mail with a key that lives in WebCrypto, and takes its edits", async () => {
  for (const { privateKey } of [signing, agreeing])
    await expect(subtle.exportKey("pkcs8", privateKey)).rejects.toThrow();
  const parts = { [certificate.fingerprint]: { signer }, [certificate.subkeys[0].keyId]: { decryptor } };
  const key = await UnlockedKey.from(certificate, parts).addUserId(WORK);
  await gpg.import(key.certificate.armor());
  const [{ userIds }] = readColons((await gpg.run(["--with-colons", "--list-keys"])).text);
  expect(userIds.map(({ value }) => value)).toEqual([ADA, WORK]);

  const { stderr } = await gpg.run(["--verify"], { input: await sign("text", { signWith: [key], mode: "cleartext" }) });
  expect(stderr).toContain(`VALIDSIG ${key.fingerprint}`);
  const { stdout } = await gpg.run(["--trust-model", "always", "-r", key.fingerprint, "--encrypt"], { input: "reply" });
  expect((await decrypt(stdout, { keys: [key] })).data).toEqual(bytes("reply"));
});

test("locking an outside key gives stubs", async () => {
  expect((await generated.lock("word")).secrets.map(({ state }) => state)).toEqual(["stub", "stub"]);
});

test("a signer that holds another key makes no signature", async () => {
  const other = await generateKey();
  const key = UnlockedKey.from(certificate, { [certificate.keyId]: other.operationsOf(other.fingerprint) });
  await expect(sign("text", { signWith: [key] })).rejects.toMatchObject({ code: "cannot-sign" });
});
