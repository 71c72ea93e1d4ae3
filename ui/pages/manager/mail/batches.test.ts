import { expect, test } from "vitest";
import { savedMails } from "../../../../src/mail/saved-mail.ts";
import { normalizeEncoding } from "../../../../src/openpgp/armor/encoding.ts";
import { BATCH, batchesOf } from "./batches.ts";

const BODY = `Grüße\nFrom here on it is text.\nNote: no header\n\n${"A line of the mail.\n".repeat(400)}`;
const mail = (i) => `From - Mon Jan  1 00:00:00 2024\nX-Status: 1\nFrom: bob@example.org\nSubject: ${i}\n\n${BODY}\n`;
const MBOX = Array.from({ length: 100 }, (_, i) => mail(i)).join("");

test.each([
  ["LF", Buffer.from(MBOX)],
  ["CRLF and a BOM", Buffer.from(`\ufeff${MBOX.replaceAll("\n", "\r\n")}`)],
  ["CR", Buffer.from(MBOX.replaceAll("\n", "\r"))],
  ["UTF-16", Buffer.from(`\ufeff${MBOX}`, "utf16le")],
  ["UTF-16 with the high byte first", Buffer.from(`\ufeff${MBOX}`, "utf16le").swap16()],
])("an mbox with %s is cut into small pieces, and only between mails", async (_, bytes) => {
  const [mails, sizes] = [[], []];
  for await (const batch of batchesOf([new File([bytes], "Inbox")])) {
    sizes.push(batch.bytes);
    for (const file of batch.files)
      mails.push(...savedMails("Inbox", normalizeEncoding(new Uint8Array(await file.arrayBuffer()))));
  }
  expect(mails.map((raw) => Buffer.from(raw).toString().replaceAll("\r", ""))).toEqual(
    Array.from({ length: 100 }, (_, i) => mail(i).replace(/.*\n/, "")),
  );
  expect(Math.max(...sizes)).toBeLessThan(1.2 * BATCH.bytes);
  expect(sizes.reduce((sum, size) => sum + size)).toBe(bytes.length);
});
