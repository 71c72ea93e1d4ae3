import "../../test/support/quick-s2k.ts";
import { afterAll, beforeEach, expect, test, vi } from "vitest";
import { decrypt, sign, verify } from "../../src/index.ts";
import {
  asPacket,
  bytes,
  holds,
  join,
  makeKey,
  packetsOf,
  QUICK,
  secretValues,
  signatureIn,
  signRaw,
  split,
} from "../../test/certificates/make.ts";
import { gnupg } from "../../test/support/gnupg.ts";
import { asKeyFiles, emptyKeyring, know, ownKey } from "../../test/support/keyring.ts";
import { hasSharedData, readShared } from "../../test/support/shared-data.ts";
import { planImport, runImport } from "./import.ts";
import { bytesOf, certificatesWith, findKey } from "./store.ts";
import { keysFor, listKeys } from "./trust.ts";

vi.mock("webextension-polyfill", () => import("../../test/support/worker.ts"));

const gpg = gnupg();
afterAll(() => gpg.close());
beforeEach(emptyKeyring);

const person = (name) => makeKey({ userIds: [`${name}@example.org`] });

/** Copies of a signature that all differ, and none of which holds. */
const forgeries = ({ body }, length, from) =>
  Array.from({ length }, (_, i) => {
    const copy = Buffer.from(body);
    copy.writeUInt32BE(from + i, copy.length - 4);
    return asPacket({ body: copy });
  });

test("of five good keys and an unsupported one in one file, five are imported and the sixth is explained", async () => {
  const keys = await Promise.all([..."abcdef"].map(async (name) => packetsOf((await person(name)).certificate)));
  const algorithm = 5;
  keys[2][0].body[algorithm] = 99;
  const file = asKeyFiles(join(keys.flat()));
  const preview = await planImport(file);
  expect(await listKeys()).toEqual([]);
  expect((await runImport(file)).outcome).toEqual(preview);
  expect(preview.problems).toEqual([expect.stringMatching(/^file 1: Key [0-9A-F]{40}: .*99/)]);
  expect((await listKeys()).map(({ addresses }) => addresses[0][0]).sort()).toEqual([..."abdef"]);
});

test("a file of hundreds of keys finds the stored ones and their addresses as a small one does", async () => {
  const [known, holder, rival] = [await person("known"), await person("taken"), await person("taken")];
  await know(known.certificate.toBytes(), holder.certificate.toBytes());
  const [primary] = packetsOf(known.certificate);
  const fillers = Array.from({ length: 300 }, (_, i) => [
    { tag: 6, body: bytes([4, 0, 0, i >> 8, i & 255], primary.body.subarray(5)) },
    { tag: 13, body: bytes(`filler${i}@example.org`) },
  ]);
  const { changes } = await planImport(
    asKeyFiles(known.certificate.toBytes(), rival.certificate.toBytes(), join(fillers.flat())),
  );
  expect(changes).toHaveLength(302);
  expect(changes.slice(0, 2)).toMatchObject([{ change: "unchanged" }, { contested: ["taken@example.org"] }]);
});

test("a damaged secret key stops no other, in the preview or after it", async () => {
  const [damaged, sound] = [await person("damaged"), await person("sound")];
  const packets = split((await damaged.lock(null)).exportSecret());
  for (const { tag, body } of packets) if (tag === 5 || tag === 7) body[body.length - 5] ^= 1;
  const files = asKeyFiles(join(packets), sound.certificate.toBytes());
  for (const { changes, problems } of [await planImport(files), (await runImport(files, "new")).outcome]) {
    expect(changes).toMatchObject([{ fingerprint: sound.fingerprint }]);
    expect(problems).toEqual([expect.stringContaining(damaged.fingerprint)]);
  }
});

test("neither a public copy nor an old backup replaces a secret, and their updates is merged", async () => {
  const key = await ownKey();
  const { secret } = await findKey(key.fingerprint);
  const update = await key.addUserId("ada@work.example");
  expect((await know(update.certificate.toBytes())).changes).toMatchObject([{ updates: ["addresses"], secret: false }]);
  const backup = (await key.lock("an old one", QUICK)).exportSecret();
  expect((await know(backup)).changes).toMatchObject([{ change: "unchanged" }]);
  const stored = (await findKey(key.fingerprint)).secret;
  expect(stored.exportSecret()).toEqual(secret.merge(update.certificate).exportSecret());
  await expect(stored.unlock("an old one")).rejects.toMatchObject({ code: "wrong-passphrase" });
});

test("a secret key in the clear is stored only under a passphrase", async () => {
  const key = await person("open");
  const files = asKeyFiles((await key.lock(null)).exportSecret(), (await person("other")).certificate.toBytes());
  expect((await planImport(files)).changes).toMatchObject([{ asks: "new" }, { asks: undefined }]);
  await expect(runImport(files)).rejects.toMatchObject({ code: "passphrase-needed" });
  expect(await listKeys()).toEqual([]);
  await runImport(files, "gewählt");
  const { secret } = await findKey(key.fingerprint);
  for (const value of await secretValues(key)) expect(holds(bytesOf(secret), value)).toBe(false);
  expect((await secret.unlock("gewählt".normalize("NFD"))).stillLocked).toEqual([]);
});

test("GnuPG's export without the primary secret signs and decrypts by its subkeys", async () => {
  const options = { passphrase: "offline" };
  const fingerprint = await gpg.generate("Olga <olga@example.org>", options);
  await gpg.run(["--quick-add-key", fingerprint, "ed25519", "sign"], options);
  const { changes } = await know((await gpg.run(["--export-secret-subkeys", fingerprint], options)).stdout);
  expect(changes).toMatchObject([{ secret: true, asks: undefined, onCard: false }]);
  const key = await (await findKey(fingerprint)).secret.unlock("offline");
  const { stdout } = await gpg.run(["--encrypt", "--recipient", fingerprint], { input: "For Olga" });
  expect(String(Buffer.from((await decrypt(stdout, { keys: [key] })).data))).toBe("For Olga");
  const input = await sign("From Olga", { signWith: [key], mode: "cleartext" });
  expect((await gpg.run(["--verify"], { input })).stderr).toMatch(new RegExp(`VALIDSIG .* ${fingerprint}`));
});

test("a key without a user ID is explained and tied to no address, and merges as an update", async () => {
  const key = await person("nameless");
  const stripped = (certificate) =>
    join(packetsOf(certificate).filter((packet) => packet.tag !== 13 && !signatureIn(packet)?.isCertification));
  expect((await planImport(asKeyFiles(stripped(key.certificate)))).changes).toMatchObject([
    { change: "new", name: "", addresses: [], status: "invalid" },
  ]);
  await know(key.certificate.toBytes());
  const { changes } = await know(stripped((await key.revoke()).certificate));
  expect(changes).toMatchObject([{ change: "updated", addresses: ["nameless@example.org"], status: "revoked" }]);
});

test("a user ID in Latin-1 is verified over its own bytes, and its name is readable", async () => {
  const key = await person("other");
  const body = new Uint8Array(Buffer.from("Jörg <joerg@example.org>", "latin1"));
  const signature = await signRaw(key, key.certificate, { kind: "user-id", body }, 0x13, new Date());
  const [primary, , , ...subkey] = packetsOf(key.certificate);
  const file = join([primary, { tag: 13, body }, asPacket(signature), ...subkey]);
  expect((await gpg.import(file)).stderr).toContain("IMPORT_OK 1");
  await know(file);
  expect(await keysFor("joerg@example.org")).toMatchObject([{ name: "Jörg", canEncrypt: true }]);
});

test("of 20,000 strangers' certifications the surplus is dropped, for good, and the user's own is kept", async () => {
  const [me, key, stranger] = [await ownKey(), await person("flooded"), await person("stranger")];
  const certified = await me.certify(key.certificate, "flooded@example.org", {
    time: key.certificate.primaryKey.created,
  });
  const { body } = await signRaw(stranger, key.certificate, key.certificate.userIds[0], 0x10, new Date());
  const flooded = (from) => {
    const flood = forgeries({ body }, 20_000, from);
    return join(packetsOf(certified).flatMap((packet) => (packet.tag === 13 ? [packet, ...flood] : [packet])));
  };
  expect((await know(flooded(0))).changes).toMatchObject([{ change: "new", dropped: 19_000 }]);
  expect((await know(flooded(20_000))).changes).toMatchObject([{ change: "unchanged", dropped: 20_000 }]);
  expect(await keysFor("flooded@example.org")).toMatchObject([{ canEncrypt: true, verified: true }]);
  const signature = await sign("text", { signWith: [key] });
  expect((await verify("text", { signature, signers: certificatesWith })).signatures[0].status).toBe("valid");
});

test("a copy with thousands of forged revocations is refused, and spoils nothing", async () => {
  const key = await person("target");
  await know(key.certificate.toBytes());
  const [primary, revocation, ...rest] = packetsOf((await key.revoke()).certificate);
  // With a wrong start of the digest, each check ends early.
  signatureIn(revocation).digestPrefix[0] ^= 1;
  const { problems } = await know(join([primary, ...forgeries(revocation, 5000, 0), ...rest]));
  expect(problems).toEqual([expect.stringContaining("certificateChecks")]);
  expect(await keysFor("target@example.org")).toMatchObject([{ canEncrypt: true }]);
});

test("a revocation certificate revokes a stored key, and says so if there is none", async () => {
  const key = await person("gone");
  const revocation = await key.revocationCertificate();
  expect((await know(revocation)).problems).toEqual([
    `file 1: It revokes the key ${key.fingerprint}, which you do not have.`,
  ]);
  await know(key.certificate.toBytes());
  expect((await know(revocation)).changes[0].updates).toContain("revoked");
  expect(await keysFor("gone@example.org")).toMatchObject([{ status: "revoked", canEncrypt: false }]);
});

test("what is no key file is named", async () => {
  const encrypted = (...args) =>
    gpg.run(["--armor", ...args, "--symmetric"], { input: "A letter", passphrase: "word" });
  const files = asKeyFiles(
    "",
    "ssh-ed25519 AAAAC3NzaC1lZDI1NTE5",
    bytes([0x89], "PNG\r\n"),
    "Dear Ben",
    (await encrypted("--comment", "Sealwax backup")).text,
    (await encrypted()).text,
  );
  expect(await planImport(files)).toMatchObject({ changes: [], encrypted: [{ name: "file 6", isAutocrypt: false }] });
  const { problems, backups } = await planImport(files, ["word"]);
  expect(backups).toEqual([4]);
  const expected = [/empty/, /SSH key/, /picture/, /no OpenPGP data/, /Backup tab/, /no OpenPGP data/];
  expect(problems).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
});

test.skipIf(!hasSharedData)(
  "other programs' files: a setup mail opens with its code, and card stubs are told",
  async () => {
    const files = asKeyFiles(
      readShared("mail", "autocrypt-setup-message.eml"),
      readShared("certs", "smartcard-stubs.sec.pgp"),
    );
    expect(await planImport(files, ["1742"])).toMatchObject({
      changes: [{ onCard: true }],
      encrypted: [{ isAutocrypt: true, codeStart: "17" }],
    });
    expect(await planImport(files, ["174201856197130370168412358144410597"])).toMatchObject({
      changes: [{ fingerprint: "EB85BB5FA33A75E15E944E63F231550C4F47E38E", secret: true }, { onCard: true }],
      encrypted: [],
    });
  },
);

/** As OpenKeychain writes it: Autocrypt's headers and code, and for each key a public block and then a secret one. */
test("every key in another program's backup is offered", async () => {
  const code = "1234-5678-9012-3456-7890-1234-5678-9012-3456";
  const keys = await Promise.all(["a", "b", "c", "d"].map((name) => makeKey({ userIds: [`${name}@example.org`] })));
  const blocks = await Promise.all(
    keys.map(
      async (key, i) =>
        key.certificate.armor() + (i % 2 ? "" : (await key.lock("x", QUICK)).exportSecret({ armor: true })),
    ),
  );
  const { text } = await gpg.run(["--armor", "--symmetric", "--s2k-count", "65536"], {
    input: blocks.join(""),
    passphrase: code,
  });
  const file = text.replace("\n", "\nPassphrase-Format: numeric9x4\nPassphrase-Begin: 12\n");
  expect((await planImport(asKeyFiles(file), [code])).changes).toMatchObject(
    keys.map(({ fingerprint }, i) => ({ fingerprint, secret: i % 2 === 0 })),
  );

  const beside = await planImport(asKeyFiles(keys[1].certificate.armor() + text));
  expect(beside).toMatchObject({
    changes: [{}],
    problems: [expect.stringContaining("also holds a message under a password")],
  });
});
