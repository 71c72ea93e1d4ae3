import "../../test/support/quick-s2k.ts";
import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { afterAll, beforeEach, expect, test, vi } from "vitest";
import { armor } from "../../src/openpgp/armor/write.ts";
import { readKeys } from "../../src/openpgp/key/secret-key.ts";
import { decrypt } from "../../src/openpgp/message/decrypt.ts";
import { bytes, join, makeKey, packetsOf, QUICK } from "../../test/certificates/make.ts";
import { EXPORTS } from "../../test/support/exports.ts";
import { gnupg } from "../../test/support/gnupg.ts";
import { asKeyFiles, emptyKeyring } from "../../test/support/keyring.ts";
import { asCredential, asNamedFile, importFile, request } from "../../test/support/requests.ts";
import { unlockedKeys } from "../vault/unlocked.ts";
import { keyringParts } from "./key-file-parts.ts";
import { readKeyFiles } from "./key-files.ts";

vi.mock("webextension-polyfill", () => import("../../test/support/worker.ts"));

const BACKUP = readFileSync(new URL("../features/backup/version-1/backup.asc", import.meta.url), "utf8");

const gpg = gnupg();
afterAll(() => gpg.close());
beforeEach(emptyKeyring);

test.each(Object.keys(EXPORTS))("the export of %s, by itself, opens a mail", async (program) => {
  const { content, code, passphrase, mail, text } = await EXPORTS[program](gpg);
  const outcome = await importFile(content, { codes: code ? [code] : [], passphrase: "chosen" });
  expect(outcome).toMatchObject({ problems: [], encrypted: [] });
  await request("unlock", { credential: asCredential(passphrase) });
  expect(String(Buffer.from((await decrypt(mail, { keys: await unlockedKeys() })).data))).toBe(text);
});

test("each of several files is a source of keys, a backup, locked or a problem", async () => {
  const [keys, locked] = [await EXPORTS.Mailvelope(), await EXPORTS.OpenKeychain(gpg)];
  const files = [keys.content, BACKUP, locked.content, "%PDF-1.7"].map((content, i) => ({
    ...asNamedFile(content),
    name: `file ${i}`,
  }));
  expect(await request("import.plan", { files: [...files, { name: "folder" }] })).toMatchObject({
    sources: [{ name: "file 0", keys: 2 }],
    backups: [1],
    encrypted: [{ name: "file 2" }],
    problems: [/^file 1: It is a backup/, /^file 3: .*PDF/, /^folder: It cannot be read/].map((pattern) =>
      expect.stringMatching(pattern),
    ),
  });
});

test("a backup is known however it was saved, and never passes for a file of its keys alone", async () => {
  const passphrase = "grüne Tür";
  const files = asKeyFiles(
    Buffer.from(`\ufeff${BACKUP.replaceAll("\n", "\r\n")}`, "utf16le"),
    `My backup:\n\n${BACKUP}\nKeep it safe`,
    BACKUP.replace(/Comment: .*\n/, ""),
    (await gpg.run(["--dearmor"], { input: BACKUP })).stdout,
  );
  expect(await readKeyFiles(files, [])).toMatchObject({ backups: [0, 1], encrypted: [{}, {}] });
  expect(await readKeyFiles(files, [passphrase])).toMatchObject({ backups: [0, 1, 2, 3], certificates: [] });
  const { stdout } = await gpg.run(["--decrypt"], { input: BACKUP, passphrase });
  expect(await readKeyFiles(asKeyFiles(stdout, BACKUP + (await makeKey()).certificate.armor()), [])).toMatchObject({
    sources: [{ keys: 2 }, { keys: 1 }],
    problems: [/only its keys are read/, /also holds a message under a password/].map((pattern) =>
      expect.stringMatching(pattern),
    ),
  });
});

test("a large keyring gives the same keys in parts as whole, and a damaged one is read whole", async () => {
  const keys = await Promise.all(Array.from({ length: 8 }, (_, i) => makeKey({ userIds: [`${i}@example.org`] })));
  const each = keys.map(({ certificate }) => join([...packetsOf(certificate), { tag: 17, body: randomBytes(40_000) }]));
  const copies = [(await keys[0].revoke()).certificate.toBytes(), (await keys[1].lock("x", QUICK)).exportSecret()];
  const binary = bytes(...each, ...copies);
  const armored = [...each, ...copies].map((key) => armor("PUBLIC KEY BLOCK", key, { headers: [["Comment", "a"]] }));
  for (const [file, isCut] of [
    [binary, true],
    [armor("PUBLIC KEY BLOCK", binary), true],
    [`\ufeff${armored.join("\n").replaceAll("\n", "\r\n")}`, true],
    [armored.join("And the next:\n"), false],
    [binary.subarray(0, -2000), false],
  ]) {
    const [given] = asKeyFiles(file);
    const [whole, read] = [await readKeys(given.bytes), await readKeyFiles([given], [])];
    const hashes = ({ certificates }) => certificates.map((one) => Buffer.from(one.toBytes()).toString("base64"));
    expect((await keyringParts(given.bytes))?.length > 1).toBe(isCut);
    expect(hashes(read)).toEqual(hashes(whole));
    expect([...read.secrets.keys()]).toEqual(whole.secretKeys.map(({ fingerprint }) => fingerprint));
  }
});
