import fc from "fast-check";
import PostalMime from "postal-mime";
import { expect, test } from "vitest";
import { writeMime } from "./build-inner-mime.ts";

const BASE = {
  from: "a@example.org",
  to: ["b@example.org"],
  cc: [],
  subject: "Hi",
  outerSubject: "...",
  date: new Date(0),
  text: "",
  attachments: [],
};

const awkward = fc
  .array(
    fc.constantFrom(
      "word ",
      "x",
      "=",
      "=?utf-8?B?eA==?=",
      "\t",
      " ",
      "From ",
      "ü",
      "日本",
      "🙂",
      '"',
      ";",
      "\\",
      "%41",
      "--",
    ),
    { size: "large" },
  )
  .map((pieces) => pieces.join(""));

test("any text, subject and file name come out of another parser unchanged, from short 7-bit lines", async () => {
  const holds = async (lines, title, data) => {
    const [text, subject] = [lines.join("\n"), `<${title.replaceAll("\t", " ")}>`];
    // postal-mime decodes encoded words even in a name, where RFC 2047 allows none.
    const name = subject.replaceAll("?", "");
    const raw = writeMime({ ...BASE, text, subject, attachments: [{ name, type: "image/png", data }] });
    expect(raw.split("\r\n").filter((line) => !/^[\t -~]{0,78}$/.test(line) || /[ \t]$|^From /.test(line))).toEqual([]);
    const parsed = await PostalMime.parse(raw);
    expect(parsed.subject).toBe(subject);
    expect((parsed.text ?? "").replace(/\n+$/, "")).toBe(text.replace(/\n+$/, ""));
    expect(parsed.attachments.map((file) => [file.filename, file.mimeType, new Uint8Array(file.content)])).toEqual([
      [name, "image/png", data],
    ]);
  };
  await fc.assert(
    fc.asyncProperty(
      fc.array(awkward, { maxLength: 4 }),
      awkward,
      fc.uint8Array({ minLength: 1, maxLength: 200 }),
      holds,
    ),
    { seed: 1, numRuns: 150 },
  );
});

test("a line break in a subject, an address, a name or a type adds no header", async () => {
  const extra = "\r\nBcc: eve@example.org";
  const attachments = [{ name: `a${extra}`, type: `text/plain${extra}`, data: new Uint8Array(1) }];
  const raw = writeMime({ ...BASE, subject: `Hi${extra}`, cc: [`c@example.org${extra}`], attachments });
  expect(raw).not.toMatch(/^Bcc/m);
  expect(await PostalMime.parse(raw)).toMatchObject({
    subject: "Hi Bcc: eve@example.org",
    attachments: [{ mimeType: "application/octet-stream" }],
  });
});
