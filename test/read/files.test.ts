import { describe, expect, test, vi } from "vitest";
import { encryptedPart, entity, filePart, mail, multipart, textPart } from "../support/mime.ts";
import { winmail } from "../support/tnef.ts";
import { bobsGnupg, filesOf, read, textOf } from "./support.ts";

vi.mock("webextension-polyfill", () => import("../support/worker.ts"));

const gpg = bobsGnupg();

const inside = async (part) => read(mail(encryptedPart(await gpg.encrypt(part))));
const attached = (...files) => mail(multipart("mixed", [textPart("See the files"), ...files]));
const CSV = "name,sum\nAnna,12\n";
const PDF = "%PDF-1.4\n1 0 obj\n<< >>\nendobj\n";

describe("a file in a message", () => {
  test.each([
    ["Attachment2.pgp", "../report.docx", "report.docx"],
    ["Scan 24.12.2026.gpg", "Scan 24.12.2026.pdf", "Scan 24.12.2026.pdf"],
    ["notes.txt.gpg", "notes.exe", "notes.txt"],
  ])("%s with the inner name %s is offered as %s, attached or alone", async (outer, inner, name) => {
    const armor = await gpg.encrypt("Content", "--set-filename", inner);
    expect(filesOf(await read(attached(filePart(outer, armor))))).toContainEqual([name, "Content"]);
    expect(filesOf(await read(armor, outer))).toEqual([[name, "Content"]]);
  });

  test.each([
    ["a CSV", CSV, ["--set-filename", "sums.csv"], "sums.csv"],
    ["a PDF without a NUL", PDF, [], "attachment.pdf"],
    ["data whose first NUL comes late", `${"x".repeat(5000)}\0x`, [], "attachment.bin"],
  ])("%s is a file and no text, inline or alone", async (_, content, args, name) => {
    const armor = await gpg.encrypt(content, ...args);
    for (const reading of [await read(mail(textPart(armor))), await read(armor, "encrypted.asc")]) {
      expect(filesOf(reading)).toEqual([[name, content]]);
      expect(reading.sections.map(textOf)).toEqual([""]);
    }
  });

  test("text from a file can be saved even if nothing names its type", async () => {
    const reading = await read(await gpg.encrypt(CSV), "export.gpg");
    expect([textOf(reading.sections[0]), filesOf(reading)]).toEqual([CSV.trim(), [["export", CSV]]]);
  });

  test("inline text that its program has named msg.txt is only text", async () => {
    const reading = await read(mail(textPart(await gpg.encrypt("Hello", "--set-filename", "msg.txt"))));
    expect([textOf(reading.sections[0]), filesOf(reading)]).toEqual(["Hello", []]);
  });
});

describe("a part that is not displayed", () => {
  test("an alternative that is neither text nor HTML, and a part with no name, get an ending from their type", async () => {
    const forms = [
      textPart("Meet"),
      textPart("<p>Meet</p>", "text/html"),
      textPart("BEGIN:VCALENDAR", "text/calendar"),
    ];
    const unnamed = [
      entity("Content-Type: application/zip", "zip"),
      entity("Content-Type: application/x-msdownload", "MZ"),
    ];
    expect(filesOf(await inside(multipart("mixed", [multipart("alternative", forms), ...unnamed])))).toEqual([
      ["attachment.ics", "BEGIN:VCALENDAR"],
      ["attachment.zip", "zip"],
      ["attachment.bin", "MZ"],
    ]);
  });
});

describe("a mail inside the encryption", () => {
  const inner = mail(textPart("Forwarded"), { from: "carol@example.org", subject: "Older" });
  const part = entity("Content-Type: message/rfc822", inner);
  const READ = {
    scope: "attached",
    heading: { isAttached: true, subject: "Older", sender: "carol@example.org" },
    bodies: [{ text: "Forwarded" }],
    signatures: [],
  };

  test.each([
    ["the whole payload", part, "message.eml"],
    ["inline", multipart("mixed", [textPart("See"), part]), "message.eml"],
    ["attached", multipart("mixed", [filePart("a.eml", inner, "message/rfc822")]), "a.eml"],
    ["a file without a type", multipart("mixed", [filePart("a.eml", inner)]), "a.eml"],
  ])("is offered, and read in place without the outer signature, if it is %s", async (_, payload, name) => {
    const reading = await inside(payload);
    expect(filesOf(reading)).toEqual([[name, inner]]);
    expect(reading.sections).toMatchObject([{ scope: undefined, signatures: [{ address: "bob@example.org" }] }, READ]);
  });

  test("is read out of an empty mail's encrypted.eml.pgp", async () => {
    const { sections } = await read(mail(filePart("encrypted.eml.pgp", await gpg.encrypt(inner))));
    expect(sections.slice(1)).toMatchObject([{ scope: "file", encrypted: true }, READ]);
  });

  test("keeps its own signature to itself", async () => {
    const signed = mail(textPart(await gpg.armored("Signed", "--clearsign")));
    const unsigned = await gpg.armored(entity("Content-Type: message/rfc822", signed), "-e", "-r", "alice@example.org");
    expect((await read(mail(encryptedPart(unsigned)))).sections).toMatchObject([
      { encrypted: true, signatures: [] },
      { scope: "attached", signatures: [{ state: "unverified" }] },
    ]);
  });

  test("is followed by the mails in it, and an empty one is still named", async () => {
    const holding = (subject, content) => entity("Content-Type: message/rfc822", mail(content, { subject }));
    const { sections } = await inside(
      multipart("mixed", [holding("A", holding("B", textPart(""))), holding("C", textPart("c"))]),
    );
    expect(sections.map(({ heading }) => heading.subject)).toEqual(["Hello", "A", "B", "C"]);
  });

  test("does not cut the outer mail short by reaching a limit", async () => {
    let deep = textPart("Deep");
    for (let i = 0; i < 30; i++) deep = entity("Content-Type: message/rfc822", mail(deep));
    const { sections } = await inside(multipart("mixed", [deep, textPart("After")]));
    expect(textOf(sections[0])).toBe("After");
    expect(sections.at(-1).problem.code).toBe("limit");
  });
});

describe("winmail.dat", () => {
  const asPart = (contents) => filePart("winmail.dat", winmail(contents), "application/ms-tnef");
  const opened = ({ sections }) =>
    sections.filter(({ encrypted }) => encrypted).map((one) => [textOf(one), one.signatures[0].state]);

  test("inside the encryption, its files are offered beside it", async () => {
    const reading = await inside(
      multipart("mixed", [
        textPart("Hi"),
        asPart({
          files: [
            ["Übersicht 2026.csv", CSV],
            ["b.pdf", PDF],
          ],
        }),
      ]),
    );
    expect(filesOf(reading)).toEqual([
      ["winmail.dat", expect.any(String)],
      ["Übersicht 2026.csv", CSV],
      ["b.pdf", PDF],
    ]);
  });

  test.each([
    ["its text", (armor) => ({ text: armor })],
    [
      "its RTF",
      (armor) => ({ rtf: `{\\rtf1\\ansi{\\fonttbl{\\f0 Arial;}}\\f0\\fs20 ${armor.replaceAll("\n", "\\par\r\n")}}` }),
    ],
    ["one of its files", (armor) => ({ files: [["letter.txt", armor]] })],
  ])("a message in %s opens, attached or alone", async (_, contents) => {
    const armor = await gpg.encrypt("Out of Outlook");
    for (const reading of [
      await read(attached(asPart(contents(armor)))),
      await read(winmail(contents(armor)), "winmail.dat"),
    ])
      expect(opened(reading)).toEqual([["Out of Outlook", "unverified"]]);
  });

  test("a message that the mail's text has too shows once", async () => {
    const text = await gpg.encrypt("Once");
    expect(opened(await read(mail(multipart("mixed", [textPart(text), asPart({ text })]))))).toEqual([
      ["Once", "unverified"],
    ]);
  });

  test("cut at any place, it is still offered, with the files that are whole", async () => {
    const whole = winmail({
      text: "Hi",
      files: [
        ["a.txt", "First"],
        ["b.txt", "Second"],
      ],
    });
    for (let length = 4; length < whole.length; length += 3) {
      const contents = filesOf(await read(whole.subarray(0, length), "winmail.dat")).map(([, content]) => content);
      expect(contents[0]).toBe(String(whole.subarray(0, length)));
      expect(contents.includes("First")).toBe(length >= whole.indexOf("First") + 7);
    }
  });
});

describe("a file with its signature", () => {
  const statuses = ({ sections }) =>
    sections
      .filter(({ scope }) => scope === "file")
      .map(({ files, signatures }) => [files[0].name, signatures.map(({ state }) => state)]);

  test("it has that signature's status, and the mail's text does not", async () => {
    const [armor, { stdout: binary }] = [await gpg.armored(PDF, "-b"), await gpg.run(["-b"], { input: PDF })];
    const files = [
      filePart("a.pdf", PDF),
      filePart("a.pdf.sig", binary),
      filePart("b.pdf.asc", armor),
      filePart("b.pdf", `${PDF}%`),
    ];
    for (const reading of [await read(attached(...files)), await inside(multipart("mixed", files))])
      expect(statuses(reading)).toEqual([
        ["a.pdf", ["unverified"]],
        ["b.pdf", ["bad"]],
      ]);
    expect((await read(attached(...files))).sections[0].signatures).toEqual([]);
  });

  test("a text file whose line ends the mail changed is good, and is saved as it was signed", async () => {
    const text = entity(["Content-Type: text/csv", 'Content-Disposition: attachment; filename="a.csv"'], CSV);
    const reading = await read(attached(text, filePart("a.csv.sig", await gpg.armored(CSV, "-b"))));
    expect([statuses(reading), filesOf(reading).at(-1)]).toEqual([[["a.csv", ["unverified"]]], ["a.csv", CSV]]);
  });

  test("two files of one name each get their own signature", async () => {
    const pair = async (content) => [
      filePart("a.txt", content),
      filePart("a.txt.sig", await gpg.armored(content, "-b")),
    ];
    expect(statuses(await read(attached(...(await pair("One")), ...(await pair("Two")))))).toEqual(
      Array(2).fill(["a.txt", ["unverified"]]),
    );
  });
});
