/** What GnuPG and Sequoia make of each edit. They predate version 6, so OpenPGP.js judges those keys. */
import * as openpgp from "openpgp";
import { afterAll, describe, expect, test } from "vitest";
import { Certificate, Cipher, encrypt, SecretKey, strictPolicy } from "../../src/index.ts";
import { gnupg } from "../support/gnupg.ts";
import { succeed } from "../support/process.ts";
import { fakedTime, readColons } from "./colons.ts";
import {
  ADA,
  asPacket,
  BEN,
  bytes,
  certificateOf,
  day,
  makeKey,
  on,
  packetsOf,
  QUICK,
  signAt,
  signRaw,
  WORK,
} from "./make.ts";

const gpg = gnupg();
afterAll(() => gpg.close());

const FAR = new Date("2090-01-01T00:00:00Z");
const THIRD = "Ada <ada@home.example>";
const subkeyOf = (key) => key.certificate.subkeys[0].fingerprint;
const UNCHANGED = {
  status: "valid",
  expires: day(9000),
  primary: ADA,
  userIds: { [ADA]: "valid", [WORK]: "valid" },
  subkeys: ["valid"],
};

const EDITS = [
  ["generating", (key) => key, {}],
  ["adding a user ID", (key) => key.addUserId(THIRD, on(1)), { userIds: { ...UNCHANGED.userIds, [THIRD]: "valid" } }],
  ["revoking a user ID", (key) => key.revokeUserId(WORK, on(1)), { userIds: { [ADA]: "valid", [WORK]: "revoked" } }],
  ["binding it again", async (key) => (await key.revokeUserId(WORK, on(1))).addUserId(WORK, on(2)), {}],
  ["removing a user ID", (key) => key.removeUserId(WORK), { userIds: { [ADA]: "valid" } }],
  ["choosing the primary user ID", (key) => key.setPrimaryUserId(WORK, on(1)), { primary: WORK }],
  ["adding an encryption subkey", (key) => key.addSubkey(on(1)), { subkeys: ["valid", "valid"] }],
  ["adding a signing subkey", (key) => key.addSubkey(on(1, { use: "sign" })), { subkeys: ["valid", "valid"] }],
  [
    "revoking a subkey",
    (key) => key.revokeSubkey(subkeyOf(key), on(1, { reason: "superseded" })),
    { subkeys: ["revoked"] },
  ],
  ["removing a subkey", (key) => key.removeSubkey(subkeyOf(key)), { subkeys: [] }],
  ["ending a subkey", (key) => key.setExpiry(day(5), on(1, { subkey: subkeyOf(key) })), { subkeys: ["expired"] }],
  ["a later expiry", (key) => key.setExpiry(FAR, on(1)), { expires: FAR }],
  ["no expiry", (key) => key.setExpiry(null, on(1)), { expires: undefined }],
  ["new preferences", (key) => key.setPreferences({ ciphers: [Cipher.aes128] }, on(1)), {}],
  ["revoking", (key) => key.revoke(on(1, { reason: "retired" })), { status: "revoked" }],
];

/** Of a revoked key, programs differ in what else they list. */
function expectState(found, change) {
  if (change.status === "revoked") expect(found.status).toBe("revoked");
  else expect(found).toEqual({ ...UNCHANGED, ...change });
}

const editedKey = async (edit, profile) => edit(await makeKey({ profile, userIds: [ADA, WORK], expires: day(9000) }));
const listed = async (id, command = "--list-keys", home = gpg) =>
  readColons((await home.run(["--with-colons", command, id])).text)[0];

async function gnupgState({ certificate }) {
  expect((await gpg.import(certificate.armor())).stderr).not.toMatch(/bad signature|invalid|skipped/i);
  const { status, expires, userIds, subkeys } = await listed(certificate.fingerprint);
  const statuses = Object.fromEntries(userIds.map((userId) => [userId.value, userId.status]));
  return { status, expires, primary: userIds[0].value, userIds: statuses, subkeys: subkeys.map((one) => one.status) };
}

/** `sq inspect` does not say which user ID is the primary one. */
async function sequoiaState({ certificate }) {
  const { text } = await succeed("sq", ["inspect"], { input: certificate.armor() });
  expect(text).not.toMatch(/Bad Signature|Unknown component|Invalid: (?!The subkey is not live)/);
  const [, primary, ...parts] = text.split("\n\n");
  const statusOf = (part) => (/Revoked/.test(part) ? "revoked" : /Invalid/.test(part) ? "expired" : "valid");
  const end = /Expiration time: (.+? UTC)/.exec(primary)?.[1];
  const userIds = parts.filter((part) => part.includes("UserID: "));
  return {
    status: statusOf(primary),
    expires: end && new Date(end),
    userIds: Object.fromEntries(userIds.map((part) => [/UserID: (.*)/.exec(part)[1], statusOf(part)])),
    subkeys: parts.filter((part) => part.includes("Subkey: ")).map(statusOf),
  };
}

async function openpgpState({ certificate }) {
  const key = await openpgp.readKey({ armoredKey: certificate.armor() });
  const statusOf = (check) =>
    check.then(
      () => "valid",
      ({ message }) => /revoked|expired/.exec(message)?.[0] ?? message,
    );
  const status = await statusOf(key.verifyPrimaryKey());
  if (status === "revoked") return { status };
  const userIds = key.users.map(async (user) => [
    user.userID.userID,
    await statusOf(user.verify(new Date(), openpgp.config)),
  ]);
  const end = await key.getExpirationTime();
  return {
    status,
    expires: end instanceof Date ? end : undefined,
    primary: (await key.getPrimaryUser()).user.userID.userID,
    userIds: Object.fromEntries(await Promise.all(userIds)),
    subkeys: await Promise.all(key.subkeys.map((subkey) => statusOf(subkey.verify()))),
  };
}

test.each(EDITS)("GnuPG and Sequoia see the result of %s", async (_, edit, change) => {
  const key = await editedKey(edit, "compatible");
  const inGnupg = await gnupgState(key);
  expectState(inGnupg, change);
  expectState({ ...(await sequoiaState(key)), primary: inGnupg.primary }, change);
});

const REBINDING = EDITS.find(([name]) => name === "binding it again");

test.each(EDITS.filter((edit) => edit !== REBINDING))(
  "OpenPGP.js sees the result of %s in version 6",
  async (_, edit, change) => {
    expectState(await openpgpState(await editedKey(edit, "rfc9580")), change);
  },
);

test("OpenPGP.js holds a user ID's revocation to be final, but finds the new binding correct", async () => {
  const key = await editedKey(REBINDING[1], "rfc9580");
  expectState(await openpgpState(key), { userIds: { [ADA]: "valid", [WORK]: "revoked" } });
  const { users, keyPacket } = await openpgp.readKey({ armoredKey: key.certificate.armor() });
  const { userID, selfCertifications } = users[1];
  const binding = selfCertifications.find(({ created }) => created >= day(2));
  await expect(binding.verify(keyPacket, binding.signatureType, { key: keyPacket, userID })).resolves.toBeUndefined();
});

test("both peers follow new preferences", async () => {
  const { certificate } = await (await makeKey()).setPreferences({ ciphers: [Cipher.aes128] }, on(1));
  await gpg.import(certificate.armor());
  const { stderr } = await gpg.run(["--trust-model", "always", "-r", certificate.fingerprint, "-e"], { input: "text" });
  expect(stderr).toContain(`BEGIN_ENCRYPTION 2 ${Cipher.aes128}`);
  const { text } = await succeed("sq", ["packet", "dump"], { input: certificate.armor() });
  expect(text).toMatch(/Symmetric algo preferences: \[?AES128\]?\n/);
});

test("GnuPG sees no expiry left over on a photo", async () => {
  const key = await makeKey({ expires: day(10) });
  const photo = { kind: "attribute", body: bytes([21, 1, 16, 0, 1, 1], Buffer.alloc(12), [0xff, 0xd8, 0xff, 0xd9]) };
  const binding = await signRaw(key, key.certificate, photo, 0x13, day(1), { keyLifetime: 10 * 86400 });
  const pictured = await certificateOf(
    packetsOf(key.certificate).toSpliced(3, 0, { tag: 17, ...photo }, asPacket(binding)),
  );
  expect(await gnupgState(await key.merge(pictured).setExpiry(null, on(2)))).toMatchObject({ status: "valid" });
});

test("Sequoia takes a key from the days of SHA-1 once it is updated, its signing subkey included", async () => {
  const args = [...fakedTime(day(0)), "--cert-digest-algo", "SHA1", "--allow-weak-key-signatures"];
  const fingerprint = await gpg.generate("Old <old@example.org>", { algorithm: "rsa2048", args });
  await gpg.run([...args, "--quick-add-key", fingerprint, "rsa2048", "sign"]);
  const key = await (await SecretKey.parseAll(await gpg.exportSecret(fingerprint)))[0].unlock();
  const updated = await key.update(on(1));
  expect((await key.certificate.at(day(2), strictPolicy)).validKeys).toEqual([]);
  const { signingKeys } = await updated.certificate.at(day(2), strictPolicy);
  expect(signingKeys[0].key.fingerprint).toBe(subkeyOf(key));
  const files = [await signAt(updated, day(2)), updated.certificate.armor()].map((content) => gpg.home.write(content));
  expect((await succeed("sqop", ["verify", ...files], { input: "text" })).text).toContain(subkeyOf(key));
});

test("both peers take a revocation certificate", async () => {
  const key = await makeKey();
  const revocation = await key.revocationCertificate({ reason: "compromised", text: "lost on a train" });
  await gpg.import(key.certificate.armor());
  await gpg.import(revocation);
  expect((await listed(key.fingerprint)).status).toBe("revoked");
  const packets = (await succeed("sq", ["dearmor"], { input: revocation })).stdout;
  const { text } = await succeed("sq", ["inspect"], { input: bytes(key.certificate.toBytes(), packets) });
  expect(text).toMatch(/Revoked:\s+- Key material has been compromised/);
});

describe("a secret key", () => {
  const MESSAGE = "for Ada";
  const messageFor = (key) => encrypt(MESSAGE, { to: [key.certificate], armor: true });

  test.each([
    ["compatible", false],
    ["compatible", true],
    ["rsa3072", false],
  ])(
    "%s, without its primary secret: %s, works in both peers under a new passphrase",
    async (profile, withoutPrimary) => {
      const key = await makeKey({ profile, subkeys: [{}, { use: "sign", key: "ed25519-legacy" }] });
      const changed = await (await key.lock("old", QUICK)).withPassphrase("old", "grün", QUICK);
      const [file, input] = [changed.exportSecret({ armor: true, withoutPrimary }), await messageFor(key)];
      await gpg.import(file, { passphrase: "grün" });
      expect((await listed(key.fingerprint, "--list-secret-keys")).secret).toBe(withoutPrimary ? "#" : "+");
      expect((await gpg.run(["--decrypt"], { input, passphrase: "grün" })).text).toBe(MESSAGE);
      const password = `--with-key-password=${gpg.home.write("grün")}`;
      expect((await succeed("sqop", ["decrypt", password, gpg.home.write(file)], { input })).text).toBe(MESSAGE);

      const signature = gpg.home.write(await signAt(key, day(1)));
      await gpg.run(["--verify", signature, "-"], { input: "text" });
      await succeed("sqop", ["verify", signature, gpg.home.write(key.certificate.armor())], { input: "text" });
    },
  );

  test("from GnuPG goes back there after an edit, with all its secrets", async () => {
    const fingerprint = await gpg.generate(BEN, { passphrase: "old", args: fakedTime(day(0)) });
    const [locked] = await SecretKey.parseAll(await gpg.exportSecret(fingerprint, { passphrase: "old" }));
    const key = await (await (await locked.unlock("old")).addSubkey(on(1))).setExpiry(FAR, on(2));
    await gpg.import((await key.lock("old", QUICK)).exportSecret(), { passphrase: "old" });
    const found = await listed(fingerprint, "--list-secret-keys");
    expect(found).toMatchObject({ expires: FAR, secret: "+", subkeys: [{ secret: "+" }, { secret: "+" }] });
  });

  test.each([
    ["rfc9580", false],
    ["rfc9580", true],
    ["rfc9580-448", false],
  ])("%s, without its primary secret: %s, works in OpenPGP.js under Argon2", async (profile, withoutPrimary) => {
    const key = await makeKey({ profile });
    const locked = await key.lock("word", { s2k: { type: "argon2", memoryExponent: 10, passes: 1 } });
    const privateKey = await openpgp.readPrivateKey({ binaryKey: locked.exportSecret({ withoutPrimary }) });
    const decryptionKeys = await openpgp.decryptKey({ privateKey, passphrase: "word" });
    const message = await openpgp.readMessage({ armoredMessage: await messageFor(key) });
    expect((await openpgp.decrypt({ message, decryptionKeys })).data).toBe(MESSAGE);
  });
});

test.each(EDITS)("a post-quantum key, which no peer here reads, reads back after %s", async (_, edit, change) => {
  const [certificate] = await Certificate.parseAll((await editedKey(edit, "post-quantum")).certificate.armor());
  const { status, expires, primaryUserId, userIds, subkeys } = await certificate.at();
  const statuses = Object.fromEntries(userIds.map((userId) => [userId.value, userId.status]));
  const found = { status, expires, primary: primaryUserId.value, userIds: statuses };
  expectState({ ...found, subkeys: subkeys.map((subkey) => subkey.status) }, change);
});

test("GnuPG's web of trust follows a certification, a delegation with its domain, and their withdrawal", async () => {
  const names = [ADA, BEN, "Cy <cy@example.org>", "Di <di@example.net>"];
  const [ada, ben, cy, di] = await Promise.all(names.map((name) => makeKey({ userIds: [name] })));
  const trusting = ["--trust-model", "pgp", "--trusted-key", ada.certificate.keyId];
  const vouched = [
    await ben.certify(cy.certificate, names[2], on(1)),
    await ben.certify(di.certificate, names[3], on(1)),
  ];
  await gpg.import([ada.certificate, ...vouched].map((one) => one.armor()).join(""));
  const fullyValid = async (update) => {
    await gpg.import(update.armor());
    await gpg.run([...trusting, "--check-trustdb"]);
    const { text } = await gpg.run([
      ...trusting,
      "--with-colons",
      "--list-keys",
      ...[ben, cy, di].map((one) => one.fingerprint),
    ]);
    return readColons(text)
      .flatMap(({ validity, userIds }) => (validity === "f" ? userIds[0].value : []))
      .sort();
  };

  const certified = await ada.certify(ben.certificate, BEN, on(1));
  expect(await fullyValid(certified)).toEqual([BEN]);
  const withdrawn = await ada.withdrawCertification(certified, BEN, on(2));
  expect(await fullyValid(withdrawn)).toEqual([]);
  const delegated = await ada.delegate(withdrawn, on(3, { domain: "example.org" }));
  expect(await fullyValid(delegated)).toEqual([BEN, names[2]]);
  const ended = await ada.withdrawDelegation(delegated, on(4));
  expect(await fullyValid(ended)).toEqual([]);

  const { text } = await succeed("sq", ["inspect", "--certifications"], { input: ended.armor() });
  expect(text).not.toMatch(/Bad Signature|Invalid/);
  expect(text).toContain(ada.fingerprint);
});

test("OpenPGP.js verifies a version 6 certification, and sees it withdrawn", async () => {
  const [ada, ben] = await Promise.all([ADA, BEN].map((name) => makeKey({ profile: "rfc9580", userIds: [name] })));
  const read = (certificate) => openpgp.readKey({ armoredKey: certificate.armor() });
  const check = async (subject) => {
    const [user] = (await read(subject)).users;
    return user.verifyCertificate(
      user.otherCertifications[0],
      [await read(ada.certificate)],
      new Date(),
      openpgp.config,
    );
  };
  const certified = await ada.certify(ben.certificate, BEN, on(1));
  expect(await check(certified)).toBe(true);
  const { users, keyPacket } = await read(await ada.withdrawCertification(certified, BEN, on(2)));
  const [{ userID, revocationSignatures }] = users;
  const issuer = (await read(ada.certificate)).keyPacket;
  await revocationSignatures[0].verify(issuer, openpgp.enums.signature.certRevocation, { key: keyPacket, userID });
});
