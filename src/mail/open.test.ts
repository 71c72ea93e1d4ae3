import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { DAMAGE, RESTORABLE } from "../../test/support/damage.ts";
import { gnupg } from "../../test/support/gnupg.ts";
import {
  encryptedPart,
  entity,
  exchangePart,
  filePart,
  mail,
  multipart,
  signedPart,
  textPart,
} from "../../test/support/mime.ts";
import { SHARED_MAILS } from "../../test/support/shared-mails.ts";
import { Certificate, decrypt, readKeys, SecretKey } from "../index.ts";
import { Entity } from "./entity.ts";
import { openFile, openMail } from "./open.ts";

const bytes = (text) => new Uint8Array(Buffer.from(text));
const textOf = ({ bodies }) => bodies.map(({ text, html }) => text ?? html).join("\n");

async function keysFor({ key, cert, password }) {
  const keys = key ? await Promise.all((await SecretKey.parseAll(key)).map((one) => one.unlock())) : [];
  const signers = cert ? await Certificate.parseAll(cert) : [];
  const payloads = [];
  const open = async (message) => {
    const opened = await decrypt(message, { keys, signers, passwords: password ? [password] : [] });
    payloads.push(opened.data);
    return opened;
  };
  return { signers, decrypt: open, payloads };
}

async function structureOf(raw) {
  const part = await Entity.parse(raw);
  const children = await Promise.all([...part.split()].map(structureOf));
  return children.length > 0 ? `${part.type}[${children.join(", ")}]` : part.type;
}

async function keysFrom(found, source) {
  const wanted = found.filter((keys) => keys.source === source);
  return Promise.all(
    wanted.map(async ({ address, data }) => ({
      addr: address,
      fingerprint: (await readKeys(data)).certificates[0].fingerprint,
    })),
  );
}

describe.skipIf(SHARED_MAILS.length === 0)("mail from other programs", () => {
  test.each(SHARED_MAILS)("$name gives the result in its manifest", async (entry) => {
    const keys = await keysFor(entry);
    const { parts, subject, keys: found } = await openMail(entry.raw, keys);
    const verdicts = [...new Set(parts.flatMap((part) => [...part.signatures, ...part.outerSignatures]))];
    const setup = found.find(({ source }) => source === "setup");
    const observed = {
      encrypted: parts.some(({ encrypted }) => encrypted),
      decryptedStructure: keys.payloads[0] && (await structureOf(keys.payloads[0])),
      signatures: verdicts.map(({ correct, status, signer, signature }) => ({
        valid: correct ?? (status === "unknown-key" ? null : false),
        signer: signer?.fingerprint,
        hash: signature?.hash,
        issuerKeyId: signature?.issuer?.slice(-16),
      })),
      outerSubject: subject,
      protectedSubject: parts.find(({ encrypted }) => encrypted)?.subject,
      attachments: parts.flatMap(({ attachments }) => attachments.map(({ name, type }) => ({ filename: name, type }))),
      autocrypt: await keysFrom(found, "autocrypt"),
      autocryptGossip: await keysFrom(found, "gossip"),
      containsSecretKey: setup && (await SecretKey.parseAll(setup.data))[0].fingerprint,
    };
    const { bodyContains = "", ...expected } = entry.expect;
    expect(parts.map(({ failure }) => failure?.error).filter(Boolean)).toEqual([]);
    expect(observed).toMatchObject(expected);
    expect(parts.map(textOf).join("\n")).toContain(bodyContains);
  });

  test.each(SHARED_MAILS.filter(({ name }) => /legacy-display|complex/.test(name)))(
    "$name does not repeat its subject in the body",
    async (entry) => {
      const [part] = (await openMail(entry.raw, await keysFor(entry))).parts;
      expect(textOf(part)).not.toContain(entry.expect.protectedSubject);
    },
  );
});

describe("mail made with GnuPG", () => {
  const gpg = gnupg();
  const TEXT = "Hello,\n\na line with = and  two spaces\n- a dash\n> a quote\nGrüße 日本";
  let keys: Awaited<ReturnType<typeof keysFor>>;
  let message: string;
  let signed: string;
  const armored = async (input, ...args) => (await gpg.run(["--armor", ...args], { input })).text;
  const encrypt = (input, ...args) => armored(input, "--encrypt", "--recipient", "bob@example.org", ...args);
  const partsOf = async (part) => (await openMail(bytes(mail(part)), keys)).parts;

  beforeAll(async () => {
    const id = await gpg.generate("Bob <bob@example.org>");
    keys = await keysFor({ key: await gpg.exportSecret(id), cert: await gpg.exportPublic(id) });
    const headers = ["--emit-version", "--comment", "Using GnuPG with something, see https://example.org/ for more"];
    message = await encrypt(TEXT, "--sign", ...headers);
    signed = await armored(TEXT, "--clearsign", ...headers);
  });
  afterAll(() => gpg.close());

  async function expectOpens(armor) {
    const parts = await partsOf(textPart(armor));
    expect(parts.map((part) => [textOf(part), part.signatures[0]?.status])).toEqual([[TEXT, "valid"]]);
    return parts[0];
  }

  test.each(Object.keys(DAMAGE))("a message opens when it is %s", async (name) => {
    expect((await expectOpens(DAMAGE[name](message))).quoted).toBe(
      name.startsWith("quoted") && name !== "quoted-printable",
    );
  });

  test.each(RESTORABLE)("signed text verifies, and comes out as it was signed, when it is %s", async (name) => {
    await expectOpens(DAMAGE[name](signed));
  });

  test("a message opens after any mix of damage", async () => {
    const mixes = fc.shuffledSubarray(Object.keys(DAMAGE), { minLength: 2, maxLength: 4 });
    const damaged = (names) => names.reduce((text, name) => DAMAGE[name](text), message);
    await fc.assert(
      fc.asyncProperty(mixes, async (names) => void (await expectOpens(damaged(names)))),
      { seed: 5, numRuns: 250 },
    );
  });

  test("signed text that was rewrapped or changed is never called good", async () => {
    for (const changed of [
      signed.replace("with =", "with\n="),
      signed.replace("two spaces", "two paces"),
      signed.replace("Hello", "H\u200bullo"),
    ]) {
      expect((await partsOf(textPart(changed)))[0].signatures[0].status).toBe("bad");
    }
  });

  test("a message in both alternatives, quoted-printable, shows once", async () => {
    const quoted = (type, text) =>
      entity(
        [`Content-Type: ${type}`, "Content-Transfer-Encoding: quoted-printable"],
        DAMAGE["quoted-printable"](text),
      );
    const html = `<div>${message.replace("\n\n", "\n&nbsp;\n").replaceAll("\n", "<br>\n")}</div>`;
    expect(
      (await partsOf(multipart("alternative", [quoted("text/plain", message), quoted("text/html", html)]))).map(textOf),
    ).toEqual([TEXT]);
    expect((await partsOf(quoted("text/html", html))).map(textOf)).toEqual([TEXT]);
  });

  test.each([
    ["an armor header", "windows-1252", undefined, [0x80, 0xe4], "€ä"],
    ["an armor header, which UTF-8 overrules", "koi8-r", undefined, [0xc3, 0xa4], "ä"],
    ["the MIME part around it", undefined, "iso-8859-15", [0xa4], "€"],
    [
      "the MIME part around it, in seven bits",
      undefined,
      "iso-2022-jp",
      [0x1b, 0x24, 0x42, 0x46, 0x7c, 0x1b, 0x28, 0x42],
      "日",
    ],
    ["nothing", undefined, undefined, [0x93, 0xe4, 0x94], "“ä”"],
  ])("text is read in the charset that %s names", async (_, header, declared, octets, text) => {
    const armor = (await encrypt(Uint8Array.from(octets))).replace(
      "\n\n",
      header ? `\nCharset: ${header}\n\n` : "\n\n",
    );
    expect(
      (await partsOf(entity(`Content-Type: text/plain${declared ? `; charset=${declared}` : ""}`, armor))).map(textOf),
    ).toEqual([text]);
  });

  test("MIME inside inline armor is read as MIME", async () => {
    const inner = multipart("mixed", [textPart("äöü 日本"), filePart("a.bin", [0, 1, 255])]);
    const [part] = await partsOf(textPart(await encrypt(inner)));
    expect(textOf(part)).toBe("äöü 日本");
    expect(part.attachments).toMatchObject([{ name: "a.bin", data: Uint8Array.of(0, 1, 255) }]);
  });

  test("Exchange's shape with text in its first part keeps that text apart", async () => {
    const parts = await partsOf(exchangePart(await encrypt(textPart("Inside")), "Outside"));
    expect(parts.map((part) => [textOf(part), part.encrypted])).toEqual([
      ["Outside", false],
      ["Inside", true],
    ]);
  });

  test("a signature outside the encryption, or around an attached mail, is not that content's", async () => {
    const sign = async (part) => signedPart(part, await armored(part, "--detach-sign"));
    const secret = encryptedPart(await encrypt(textPart("Inside")));
    expect(await partsOf(await sign(secret))).toMatchObject([
      { encrypted: true, signatures: [], outerSignatures: [{ status: "valid" }] },
    ]);
    const forwarded = entity("Content-Type: message/rfc822", mail(secret, { from: "carol@example.org" }));
    const parts = await partsOf(await sign(multipart("mixed", [textPart("See below"), forwarded])));
    expect(parts).toMatchObject([
      { signatures: [{ status: "valid" }] },
      { place: "attached", sender: "carol@example.org", signatures: [] },
    ]);
  });

  test("an encrypted file beside the mail keeps its bytes and loses its ending", async () => {
    const data = bytes("Content-Type: text/plain\r\n\r\nA file that only looks like mail\r\n");
    const { stdout } = await gpg.run(["--encrypt", "--recipient", "bob@example.org"], { input: data });
    const expected = { place: "file", encrypted: true, attachments: [{ name: "notes.txt", data }] };
    expect(
      (await partsOf(multipart("mixed", [textPart("See file"), filePart("notes.txt.gpg", stdout)])))[1],
    ).toMatchObject(expected);
    expect((await openFile("notes.txt (2).gpg", stdout, keys)).parts).toMatchObject([expected]);
  });

  test("base64 with stray characters, or padded line by line, gives the same bytes as clean base64", async () => {
    for (const body of ["SGVsbG8sIGFsbA==", "SGVsbG8s*IGFs!bA", "SGVsbG8=\nLCBhbGw=\n"]) {
      const part = await Entity.parse(bytes(entity("Content-Transfer-Encoding: base64", body)));
      expect(String(Buffer.from(await part.content()))).toBe("Hello, all");
    }
  });

  test("first lines that only look like headers stay in the text", async () => {
    const text = "Received: your invoice\nWarning: do not pay it\n\nIBAN 123";
    expect((await partsOf(textPart(await encrypt(text, "--sign")))).map(textOf)).toEqual([text]);
  });

  test("text and blocks keep their order, in a mail and in a file", async () => {
    const text = `Above\n${signed}Between\n${message}Below`;
    for (const parts of [await partsOf(textPart(text)), (await openFile("notes.txt", bytes(text), keys)).parts]) {
      expect(parts.map((part) => [textOf(part).trim(), part.signatures.length, part.encrypted])).toEqual([
        ["Above", 0, false],
        [TEXT, 1, false],
        ["Between", 0, false],
        [TEXT, 1, true],
        ["Below", 0, false],
      ]);
    }
  });

  test("a block in an HTML quote is a quoted one", async () => {
    const html = `<blockquote><pre>${signed.replaceAll(">", "&gt;")}</pre></blockquote>`;
    expect(await partsOf(textPart(html, "text/html"))).toMatchObject([
      { quoted: true, signatures: [{ status: "valid" }] },
    ]);
  });

  test("HTML keeps its markup when it holds a key", async () => {
    const html = `<a href="https://example.org/">caf&eacute;</a><pre>${await gpg.exportPublic("bob@example.org")}</pre>`;
    const opened = await openMail(bytes(mail(encryptedPart(await encrypt(textPart(html, "text/html"))))), keys);
    expect([opened.parts[0].bodies[0].html.slice(0, 30), opened.keys.length]).toEqual([html.slice(0, 30), 1]);
  });

  test("the webmail's sender counts where the mail names none", async () => {
    const raw = bytes(mail(encryptedPart(message), { from: "bob@example.org:;" }));
    expect((await openMail(raw, keys, "carol@example.org")).parts[0].sender).toBe("carol@example.org");
  });

  test("long runs of invisible characters or of one tag's name are only text", async () => {
    const invisible = `-----BEGIN PGP SIGNED${"\u200b".repeat(300_000)}`;
    expect((await partsOf(textPart(invisible))).map(textOf)).toEqual([invisible]);
    const open = `BEGIN<${"a".repeat(1_000_000)}`;
    expect((await partsOf(textPart(open, "text/html"))).map(textOf)).toEqual([open]);
  });

  test("a mail that is nested too deeply ends at a named limit", async () => {
    const deep = Array.from({ length: 40 }).reduce((part) => multipart("mixed", [part]), textPart("Deep"));
    expect((await partsOf(deep)).at(-1).failure.error).toMatchObject({
      code: "limit",
      message: expect.stringContaining("nesting"),
    });
  });

  test("no cut or changed byte of a mail gives other plaintext or an unclassified error", async () => {
    const raw = bytes(mail(encryptedPart(await encrypt(textPart("Inside"), "--sign"))));
    const changes = fc.tuple(fc.nat(raw.length - 1), fc.nat(255), fc.boolean());
    const holds = async ([at, value, cut]) => {
      const { parts } = await openMail(cut ? raw.subarray(0, at) : raw.with(at, value), keys);
      for (const part of parts) {
        if (part.failure) expect(part.failure.error.name).toBe("SealwaxError");
        else if (part.encrypted)
          expect(textOf(part) || Buffer.from(part.attachments[0].data).toString()).toContain("Inside");
      }
    };
    await fc.assert(fc.asyncProperty(changes, holds), { seed: 7, numRuns: 300 });
  });
});
