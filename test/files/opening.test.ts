import { randomBytes } from "node:crypto";
import { afterAll, describe, expect, test, vi } from "vitest";
import { files } from "../../background/features/files/handlers.ts";
import { changeKeyring } from "../../background/keyring/store.ts";
import { cacheUnlocked } from "../../background/vault/unlocked.ts";
import { Certificate } from "../../src/openpgp/certificate/certificate.ts";
import { SecretKey } from "../../src/openpgp/key/secret-key.ts";
import { PIECE_BYTES } from "../../src/protocol/requests/files.ts";
import { toProblemData } from "../../src/protocol/rpc/errors.ts";
import { planOpening } from "../../ui/pages/manager/files/plan.ts";
import { transfer } from "../../ui/pages/manager/files/transfer.ts";
import { gnupg } from "../support/gnupg.ts";
import { encryptedPart, mail, signedPart, textPart } from "../support/mime.ts";

vi.mock("webextension-polyfill", () => import("../support/worker.ts"));
vi.mock("../../src/protocol/requests/worker.ts", async (original) => ({
  ...(await original()),
  ask: (name, input) => files[name](input, { signal: new AbortController().signal }),
}));

const gpg = gnupg();
afterAll(() => gpg.close());
const [me, bob, stranger] = [
  await gpg.generate("me@example.org"),
  await gpg.generate("bob@example.org"),
  await gpg.generate("stranger@example.org"),
];
const mine = await (await SecretKey.parseAll(await gpg.exportSecret(me)))[0].unlock();
const stored = [await mine.lock("passphrase"), ...(await Certificate.parseAll(await gpg.exportPublic(bob)))];
await changeKeyring(async () => ({ put: stored }));
await cacheUnlocked([mine]);

const armored = async (args, input) => (await gpg.run(["-z0", "--armor", ...args], { input })).text;
const encrypted = (input) => armored(["-e", "-r", me], input);
const clearsigned = (input) => armored(["--clearsign", "-u", bob], input);
const signatureOf = (input, signer = bob) => armored(["--detach-sign", "-u", signer], input);

/** What the page would show for these files, each a name with its content. */
async function open(...given) {
  const results = [];
  for (const job of await planOpening(given.map(([name, content]) => new File([content], name)))) {
    const end = await transfer(job.task, job.input, new AbortController().signal, () => {}).then(
      async ({ content, status }) => ({ text: await content.text(), state: status.signatures[0]?.state }),
      toProblemData,
    );
    results.push({ ...job, ...end, name: job.task.name });
  }
  return results;
}

const [old, fresh] = [await signatureOf("Old"), await signatureOf("New")];

describe("a detached signature", () => {
  const verdicts = async (...given) =>
    (await open(...given)).map(({ signatureName, name, state, code }) => [signatureName, name, state ?? code]);

  test.each([
    ["as a browser numbers them", "a.txt.sig", "a.txt (1).sig"],
    ["downloaded in the other order", "a.txt (1).sig", "a.txt.sig"],
    ["under unrelated names", "first.asc", "second.asc"],
  ])("finds its file among two, %s", async (_, ofOld, ofNew) => {
    expect(await verdicts(["a.txt", "Old"], ["a (1).txt", "New"], [ofOld, old], [ofNew, fresh])).toEqual([
      [ofOld, "a.txt", "unverified"],
      [ofNew, "a (1).txt", "unverified"],
    ]);
  });

  test("is bad for the file of its name if it fits none", async () => {
    const given = [
      ["a.txt", "Old"],
      ["a (1).txt", "Changed"],
      ["a.txt.sig", old],
      ["a.txt (1).sig", fresh],
    ];
    expect(await verdicts(...given)).toEqual([
      ["a.txt.sig", "a.txt", "unverified"],
      ["a.txt (1).sig", "a (1).txt", "bad"],
    ]);
  });

  test.each(["b.txt.sig", "a.txt (1).sig"])("named %s is not bad because its file is missing", async (name) => {
    expect(await verdicts(["a.txt", "Old"], [name, fresh], ["a.txt.sig", old])).toEqual([
      ["a.txt.sig", "a.txt", "unverified"],
      [undefined, name, "signature-alone"],
    ]);
  });

  test("by an unknown key goes by its name and number", async () => {
    const signature = await signatureOf("New", stranger);
    expect(await verdicts(["a.txt", "Old"], ["a (1).txt", "New"], ["a.txt (1).sig", signature])).toEqual([
      ["a.txt (1).sig", "a (1).txt", "unknown-key"],
      [undefined, "a.txt", "wrong-data"],
    ]);
  });
});

const utf16 = (text) => Buffer.from(text, "utf16le");

async function sample(size) {
  const text = randomBytes(size).toString("base64");
  return { text, armor: await encrypted(text) };
}

describe.each([
  ["small", await sample(300)],
  ["4 MB", await sample(2_250_000)],
])("a %s armored file", (_, { text, armor }) => {
  test.each([
    ["with a BOM and CRLF", `\ufeff${armor.replaceAll("\n", "\r\n")}`, undefined],
    ["with CR", armor.replaceAll("\n", "\r"), undefined],
    ["on one line", armor.replaceAll("\n", " "), undefined],
    ["quoted", armor.replace(/^/gm, "> "), undefined],
    ["in UTF-16", utf16(`\ufeff${armor}`), undefined],
    ["in UTF-16BE without a BOM", utf16(armor).swap16(), undefined],
    ["with text before BEGIN", `Grüße, here it is:\n\n${armor}`, "text"],
    ["in UTF-16 with text before BEGIN", utf16(`\ufeff日本 😀\n${armor}`), "text"],
    ["with text after END", `${armor}\nThe password has changed.\n`, "text"],
    ["inside a mail", mail(encryptedPart(armor)), "mail"],
    ["inside a mail with CR", mail(encryptedPart(armor)).replaceAll("\r\n", "\r"), "mail"],
  ])("opens %s, and names what is left out", async (_, content, leftOut) => {
    const results = await open(["download", content]);
    expect(results.map((one) => [one.code, one.text === text, one.leftOut])).toEqual([[undefined, true, leftOut]]);
  });

  test("gives each of several messages", async () => {
    const results = await open(["all.txt", armor + (await clearsigned("Two")) + (await encrypted("Three"))]);
    expect(results.map((one) => (one.text === text ? "One" : one.text))).toEqual(["One", "Two", "Three"]);
    expect(results.map(({ place }) => place.number)).toEqual([1, 2, 3]);
  });

  test("that is cut short is named as damaged beside a whole one", async () => {
    const results = await open(["all.txt", `${armor.slice(0, -100)}\n${await encrypted("Two")}`]);
    expect(results).toMatchObject([{ code: "malformed" }, { text: "Two" }]);
  });
});

test.each([-30, -5, 0])("a BEGIN line %i bytes from the edge of a piece is found once", async (shift) => {
  const content = "\n".repeat(PIECE_BYTES + shift) + (await encrypted("Hi"));
  expect(await open(["a.asc", content])).toMatchObject([{ text: "Hi", leftOut: undefined }]);
});

test("armor inside signed text is part of that text", async () => {
  const inner = await clearsigned("Inner");
  const text = `See -----BEGIN PGP MESSAGE----- below.\n${inner}${inner.replace(/^(?=.)/gm, "  ")}End`;
  expect(await open(["a.asc", await clearsigned(text)])).toMatchObject([{ text, state: "unverified" }]);
});

test("a signature block does not hide the message beside it", async () => {
  const results = await open(["a.asc", (await encrypted("Hi")) + (await signatureOf("Other"))]);
  expect(results).toMatchObject([{ text: "Hi" }, { code: "signature-alone" }]);
});

test("of two binary messages in one file, the first is not given out as all of it", async () => {
  const { stdout } = await gpg.run(["-e", "-r", me], { input: "Hi" });
  expect(await open(["a.gpg", Buffer.concat([stdout, stdout])])).toMatchObject([{ code: "malformed" }]);
});

const part = textPart("Signed");
const signed = mail(signedPart(part, await signatureOf(part)));

describe("a saved mail", () => {
  test.each([
    ["a.eml", signed],
    ["download", signed],
    ["download", `${signed.length}     \n${signed}<?xml version="1.0"?><plist/>`],
    ["download", `\r\n${signed}`],
    ["a.eml", signed.replaceAll("\r\n", "\r")],
    ["download", signed.replaceAll("\r\n", "\r\r\n")],
  ])("with a PGP/MIME signature is called a mail: %s, form %#", async (name, content) => {
    expect(await open([name, content])).toMatchObject([{ code: "saved-mail" }]);
  });

  test("can have a detached signature like any file", async () => {
    const results = await open(["a.eml", signed], ["a.eml.sig", await signatureOf(signed)]);
    expect(results).toMatchObject([{ name: "a.eml", state: "unverified" }]);
  });

  test("is not called badly signed because of its transfer encoding", async () => {
    const text = await clearsigned("1 + 1 = 2");
    const head = "From: bob@example.org\nContent-Type: text/plain\n";
    expect(await open(["a.eml", `${head}\n${text}`])).toMatchObject([{ state: "unverified", leftOut: "mail" }]);
    const encoded = `${head}Content-Transfer-Encoding: quoted-printable\n\n${text.replaceAll("=", "=3D")}`;
    expect(await open(["a.eml", encoded])).toMatchObject([{ code: "saved-mail" }]);
  });

  test.each([
    [12_000, ""],
    [12_000, "\r\n"],
    [40_000, ""],
  ])("with %i long headers after %j is refused, naming the limit", async (count, start) => {
    const headers = `X-Filler: ${"x".repeat(90)}\r\n`.repeat(count);
    const results = await open(["a.eml", start + headers + mail(encryptedPart(await encrypted("Hi")))]);
    expect(results).toMatchObject([{ code: "limit", detail: expect.stringContaining("mimeHeaderBytes") }]);
  });
});
