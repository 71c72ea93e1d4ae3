import PostalMime from "postal-mime";
import { expect, test, vi } from "vitest";
import { describeFile } from "../../background/features/preview/describe-file.ts";
import { preview } from "../../background/features/preview/handlers.ts";
import { copyOfFiles, toSave } from "../../ui/features/mail-view/copy.ts";
import { encryptedPart, entity, filePart, mail, multipart, textPart } from "../support/mime.ts";
import { showInNotmuch } from "../support/notmuch.ts";
import { scratch, succeed } from "../support/process.ts";
import { bobsGnupg, read } from "./support.ts";

vi.mock("webextension-polyfill", () => import("../support/worker.ts"));

const gpg = bobsGnupg();
const sealed = async (part) => encryptedPart(await gpg.encrypt(part));
const MANAGER = { context: "manager" };
const PNG = Buffer.from("\x89PNG\r\n\x1a\n\0\xff", "latin1");

async function saved(raw) {
  const { name, data } = await preview["save.mail"](toSave((await read(raw)).sections, true), MANAGER);
  return { name, raw: Buffer.from(data, "base64") };
}

const leaves = (parts) =>
  parts.flatMap((part) => (part["content-type"].startsWith("multipart/") ? leaves(part.content) : part));

test("notmuch reads a saved mail with no key: its real subject, its people, its text and every file", async () => {
  const forms = multipart("alternative", [
    textPart("Grüße\nFrom here"),
    multipart("related", [
      textPart('<img src="cid:a">', "text/html"),
      filePart("a.png", PNG, "image/png", "Content-ID: <a>"),
    ]),
  ]);
  const attached = entity("Content-Type: message/rfc822", mail(textPart("Older")));
  const inner = multipart(
    "mixed",
    [forms, filePart("März.bin", PNG.subarray(1)), attached],
    "Subject: Re: Größe / Preis",
  );
  const headers = [
    "Date: Thu, 15 Jan 2026 13:00:00 +0100",
    "Message-ID: <one@example.org>",
    'Cc: "Roe, Jo" <jo@example.org>',
  ];
  const { name, raw } = await saved(
    mail(await sealed(inner), { from: "Böb <bob@example.org>", subject: "...", headers }),
  );
  expect(name).toBe("Re Größe Preis.eml");
  const shown = await showInNotmuch(raw, "/nonexistent");
  expect(shown).toMatchObject({
    id: "one@example.org",
    timestamp: Date.parse("2026-01-15T12:00Z") / 1000,
    headers: { Subject: "Re: Größe / Preis", From: "Böb <bob@example.org>", Cc: '"Roe, Jo" <jo@example.org>' },
  });
  expect(leaves(shown.body).map((part) => part.filename ?? part.content ?? part["content-type"])).toEqual([
    "Grüße\nFrom here",
    "text/html",
    "a.png",
    "März.bin",
    [expect.objectContaining({ headers: expect.objectContaining({ Subject: "Hello" }) })],
  ]);
  const files = (await PostalMime.parse(raw)).attachments.map(({ content }) => Buffer.from(content));
  expect(files.slice(0, 2)).toEqual([PNG, PNG.subarray(1)]);
  expect(String(raw)).toContain(`\r\n\r\n${mail(textPart("Older"))}\r\n--`);
});

test("a saved mail keeps the type of an attached mail, a text's charset and an invitation's method", async () => {
  const inner = multipart("mixed", [
    textPart("See these"),
    filePart("old.txt", Buffer.from("Größe", "latin1"), "text/plain; charset=iso-8859-1"),
    filePart("a.ics", "BEGIN:VCALENDAR", "text/calendar; method=CANCEL"),
    entity("Content-Type: message/rfc822", mail(textPart("Older"))),
  ]);
  const { raw } = await saved(mail(await sealed(inner)));
  expect(String(raw)).toMatch(/text\/plain;\s+charset="iso-8859-1".*text\/calendar;\s+method="CANCEL"/s);
  const attached = leaves((await showInNotmuch(raw, "/nonexistent")).body).at(-1);
  expect(attached).toMatchObject({ "content-type": "message/rfc822", content: [{ body: [{ content: "Older" }] }] });
});

test("texts of different standing keep their status, and a stranger's HTML cannot take in the decrypted text", async () => {
  const parts = [
    textPart('Pay <img src="https://tracker.example/?', "text/html"),
    await sealed(textPart("<p>Secret", "text/html")),
  ];
  const { text, html, attachments } = await PostalMime.parse((await saved(mail(multipart("mixed", parts)))).raw);
  expect(text).toMatch(
    /^\[This part only: Not encrypted, not signed\]\s+Pay.*\[This part only: Encrypted, signed by .*Secret/s,
  );
  expect(html).toBeUndefined();
  expect(attachments.map(({ filename }) => filename)).toEqual(["part.html", "part.html"]);
});

test("unzip gets every file out of the archive, also those that share a name", async () => {
  const names = ["a.txt", "A.TXT", "a.txt", "../März", "__proto__"];
  const { sections } = await read(
    mail(
      await sealed(
        multipart(
          "mixed",
          names.map((name, i) => filePart(name, `${i}`)),
        ),
      ),
    ),
  );
  const { name, data } = await preview["save.files"]({ subject: "...", files: copyOfFiles(sections) }, MANAGER);
  expect(name).toBe("attachments.zip");
  const work = scratch();
  const path = work.write(Buffer.from(data, "base64"));
  const unzip = async (flag) => (await succeed("unzip", [flag, path], { env: { LC_ALL: "C.UTF-8" } })).text;
  expect((await unzip("-Z1")).trim().split("\n")).toEqual(["a.txt", "A (2).TXT", "a (3).txt", "März", "__proto__"]);
  expect(await unzip("-p")).toBe("01234");
  work.remove();
});

test.each([
  ["UTF-8 with a BOM", Buffer.from("\ufeffGrüße")],
  ["UTF-16LE", Buffer.from("\ufeffGrüße", "utf16le")],
  ["UTF-16BE", Buffer.from("\ufeffGrüße", "utf16le").swap16()],
  ["Windows-1252", Buffer.from("Grüße", "latin1")],
])("a text file in %s is previewed with its own letters", (_, data) => {
  expect(describeFile({ name: "a.txt", type: "", data: data.toString("base64") }).body.text).toBe("Grüße");
});
