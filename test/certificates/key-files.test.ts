/** Key files as people save them give the same keys as clean ones, and other files are named for what they are. */
import { readdirSync, readFileSync } from "node:fs";
import { gzipSync, zipSync } from "fflate";
import { afterAll, describe, expect, test } from "vitest";
import { encrypt, findSetupMessage, openSetupMessage, readKeys, sign } from "../../src/index.ts";
import { isPacketSequence } from "../../src/openpgp/packet/framing.ts";
import { DAMAGE } from "../support/damage.ts";
import { gnupg } from "../support/gnupg.ts";
import { filePart, mail, multipart, textPart } from "../support/mime.ts";
import { scratch, succeed } from "../support/process.ts";
import { hasSharedData, readShared } from "../support/shared-data.ts";
import { BEN, bytes, makeKey, problemsIn } from "./make.ts";

const keys = await Promise.all([makeKey(), makeKey({ profile: "rfc9580" }), makeKey({ userIds: [BEN] })]);
const certificates = keys.map(({ certificate }) => certificate);
const [first, middle, last] = certificates.map((certificate) => certificate.toBytes());
const headers = [["Version", "Some program v2"]];
const armored = certificates.map((certificate) => certificate.armor({ headers })).join("");

const utf16 = (text) => Buffer.from(text, "utf16le");
const base64 = (data) => Buffer.from(data).toString("base64");
const entities = (text) => text.replace(/[-+/=]/g, (character) => `&#x${character.charCodeAt(0).toString(16)};`);
const page = (body) => `<!DOCTYPE html>\n<html><body><h1 class="title">My key</h1>${body}</body></html>`;
const quotedPrintable = (text) => text.replaceAll("=", "=3D").replace(/.{20}[^=\n]{3}/g, "$&=\r\n");
const signature = await sign("A note\n", { signWith: [keys[0]], mode: "cleartext" });

async function read(file) {
  const { found, parts } = await problemsIn(file);
  return { keys: found.map((certificate) => base64(certificate.toBytes())).sort(), parts };
}
const only = (...wanted) => wanted.map(base64).sort();

test.each(
  Object.entries({
    ...DAMAGE,
    "with CR line ends": (text) => text.replaceAll("\n", "\r"),
    "without any line ends": (text) => text.replaceAll("\n", ""),
    "in UTF-8 with a mark": (text) => `\ufeff${text}`,
    "in UTF-16 with a mark": (text) => utf16(`\ufeff${text.replaceAll("\n", "\r\n")}`),
    "in big-endian UTF-16 without a mark": (text) => utf16(text).swap16(),
    "in UTF-16 without a mark, below Chinese": (text) => utf16(`${"这是我的公钥".repeat(200)}\n${text}`),
    "in UTF-16, appended to ASCII": (text) => bytes("Keys of the whole office\n".repeat(60), utf16(text)),
    "in a signed note": (text) => `${signature}\nHere they are:\n${text}\nRegards`,
    "commented out": (text) => text.replace(/^/gm, "# "),
    "with a word processor's dashes": (text) => text.replaceAll("-----", "—–"),
    "in a page, with entities": (text) => page(`<pre>${entities(text)}</pre>`),
    "in a page, with line breaks": (text) => page(text.replaceAll(" ", "&nbsp;").replaceAll("\n", "<br />")),
    "in a page, highlighted": (text) => page(text.replaceAll("PGP", '<span class="hit">PGP</span>')),
    "in a page saved as one file": (text) => quotedPrintable(page(text)),
    "in JSON": (text) => JSON.stringify({ key: text }).replaceAll("/", "\\/").replaceAll("+", "\\u002b"),
    "in rich text": (text) => `{\\rtf1\\ansi{\\fonttbl\\f0 Menlo;}\n\\f0\\fs24 ${text.replaceAll("\n", "\\par\r\n")}}`,
    "in base64 once more": base64,
    "attached to a saved mail": (text) => mail(multipart("mixed", [textPart("Hello"), filePart("keys.asc", text)])),
    "as bare base64": () => [first, middle, last].map((key) => base64(key).replace(/.{64}/g, "$&\n")).join("\n\n"),
    "binary, with line ends between them": () => bytes(first, "\n", middle, "\r\n", last),
    "binary, armored and binary": () => bytes(first, certificates[1].armor(), last),
    "armored, binary and armored": () => bytes(certificates[0].armor(), middle, certificates[2].armor()),
  }),
)("three keys %s", async (_, save) => {
  const saved = save(armored);
  expect(await read(typeof saved === "string" ? saved : bytes(saved))).toEqual({
    keys: only(first, middle, last),
    parts: [],
  });
});

test("the key in a saved mail's Autocrypt header is read", async () => {
  const header = `Autocrypt: addr=ada@example.org; keydata=${base64(first).replace(/.{30}(?!=|$)/g, "$&\n ")}`;
  expect((await read(mail(textPart("Hello"), { headers: [header] }))).keys).toEqual(only(first));
});

test("wherever a binary key is cut off, the keys on both sides of it are read", async () => {
  for (let length = 1; length < middle.length; length += 3) {
    const file = bytes(first, middle.subarray(0, length), last);
    // Where the lengths happen to add up, nothing shows that there is a cut.
    if (isPacketSequence(file)) continue;
    const { keys } = await read(file);
    expect(keys, `cut after ${length} bytes`).toEqual(expect.arrayContaining(only(first, last)));
  }
});

test("a binary key whose first octet is damaged does not stop the next", async () => {
  expect(await read(bytes(first.with(0, 0x21), last))).toEqual({ keys: only(last), parts: ["certificate"] });
});

describe("GnuPG's own files", () => {
  const [modern, old] = [gnupg(), gnupg("gpg1")];
  afterAll(() => Promise.all([modern.close(), old.close()]));
  const file = ({ home }, name) => bytes(readFileSync(home.path(name)));
  const fingerprintsIn = async (data) => (await readKeys(data)).certificates.map(({ fingerprint }) => fingerprint);

  test("a keybox gives its keys but for a deleted one, and its first ones if it is cut short", async () => {
    const own = await modern.generate("Cy <cy@example.org>");
    await modern.import(bytes(first, last));
    await modern.run(["--delete-keys", certificates[0].fingerprint]);
    const keybox = file(modern, "pubring.kbx");
    expect(await fingerprintsIn(keybox)).toEqual([own, certificates[2].fingerprint]);
    expect(await fingerprintsIn(keybox.subarray(0, -50))).toEqual([own]);
    await expect(readKeys(keybox.subarray(0, 32))).rejects.toThrow("keybox without OpenPGP keys");

    const [secret] = readdirSync(modern.home.path("private-keys-v1.d"));
    await expect(readKeys(file(modern, `private-keys-v1.d/${secret}`))).rejects.toThrow("--export-secret-keys");
    await expect(readKeys(file(modern, "trustdb.gpg"))).rejects.toThrow("trust database");
    await expect(readKeys(file(modern, `openpgp-revocs.d/${own}.rev`))).rejects.toThrow("remove the colon");
  });

  test("GnuPG 1.4's two keyrings give their key", async () => {
    const input = "Key-Type: RSA\nKey-Length: 1024\nName-Email: di@example.org\n";
    const fingerprint = /KEY_CREATED . (\w+)/.exec((await old.run(["--gen-key"], { input })).stderr)[1];
    expect(await fingerprintsIn(file(old, "pubring.gpg"))).toEqual([fingerprint]);
    expect((await readKeys(file(old, "secring.gpg"))).secretKeys).toMatchObject([{ fingerprint }]);
  });

  test("a key under gpg --symmetric opens with its password", async () => {
    const options = { input: first, passphrase: "backup" };
    const { stdout } = await modern.run(["--symmetric", "--s2k-count", "65536"], options);
    expect(findSetupMessage(stdout)).toEqual({ isAutocrypt: false });
    await expect(openSetupMessage(stdout, "guess")).rejects.toMatchObject({ code: "wrong-passphrase" });
    expect(await openSetupMessage(stdout, "backup")).toEqual(first);
  });
});

describe.skipIf(!hasSharedData)("Autocrypt's sample setup message", () => {
  const saved = () => Buffer.from(readShared("mail", "autocrypt-setup-message.eml")).toString();
  const attachment = () => /<html>.*<\/html>/s.exec(saved())[0];
  const CODE = "1742-0185-6197-1303-7016-8412-3581-4441-0597";

  test.each([
    ["as the whole mail", saved, CODE],
    ["as its attachment", attachment, CODE.replaceAll("-", "")],
    ["in base64", () => mail(multipart("mixed", [filePart("a.html", attachment())])), `${CODE.replaceAll("-", " ")}\n`],
  ])("%s", async (_, save, code) => {
    expect(findSetupMessage(save())).toEqual({ isAutocrypt: true, codeStart: "17" });
    await expect(readKeys(save())).rejects.toThrow("Autocrypt setup message");
    const { secretKeys } = await readKeys(await openSetupMessage(save(), code));
    expect(secretKeys).toMatchObject([{ fingerprint: "EB85BB5FA33A75E15E944E63F231550C4F47E38E" }]);
  });
});

test("any other file is named for what it is", async () => {
  const files = scratch();
  const script = `ssh-keygen -q -t ecdsa -N '' -f ssh && ssh-keygen -e -f ssh > ssh2
    openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=a -keyout pem.key -out pem.crt
    openssl x509 -in pem.crt -outform der -out der && openssl pkcs12 -export -in pem.crt -inkey pem.key -passout pass: -out p12`;
  await succeed("bash", ["--norc", "-ec", script], { cwd: files.folder });
  const made = (...names) => names.map((name) => readFileSync(files.path(name)));
  const kinds = {
    "an SSH key": made("ssh", "ssh.pub", "ssh2"),
    "X.509 or S/MIME": made("pem.key", "pem.crt", "der"),
    "PKCS #12": made("p12"),
    "gpg --armor --export": [bytes("SQLite format 3\0", first)],
    "a PDF": ["%PDF-1.7\n"],
    "a ZIP": [zipSync({ "key.gpg": first }, { level: 0 })],
    "an archive": [gzipSync(bytes(armored))],
    "a picture": [readFileSync(new URL("../../docs/screenshot.png", import.meta.url)), [0xff, 0xd8, 0xff, 0xdb, 0]],
    "a web page": [page("Not found")],
    empty: ["", "\ufeff\r\n"],
    "an encrypted message": [await encrypt("text", { to: [certificates[0]] })],
    "a signature": [signature, await sign("text", { signWith: [keys[0]] })],
  };
  files.remove();
  for (const [kind, samples] of Object.entries(kinds)) {
    for (const sample of samples) {
      const error = { code: "wrong-data", message: expect.stringContaining(kind) };
      await expect(readKeys(bytes(sample))).rejects.toMatchObject(error);
    }
  }
});
