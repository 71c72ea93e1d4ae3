/** What a reader hands over of its mail, to have it previewed, printed or saved. */
import type { Envelope } from "../../../src/mail/display-headers.ts";
import type { CopiedFile, CopiedPart, MailCopy } from "../../../src/protocol/model/preview.ts";
import type { FileInfo, PartView } from "../../../src/protocol/model/read.ts";
import { toBase64 } from "../../../src/protocol/rpc/base64.ts";
import { leadingSignature, statusLine } from "../../components/signature-status.ts";
import { asRead } from "./body.tsx";
import { eventsIn, rowsOf } from "./invitation.tsx";

/** The parts of the mail that `section` belongs to. A file may hold many mails. */
export function mailAround(section: PartView, sections: readonly PartView[]): readonly PartView[] {
  const at = sections.indexOf(section);
  const startsMail = ({ heading }: PartView): boolean => !!heading && !heading.isAttached;
  const start = sections.findLastIndex((one, i) => i <= at && startsMail(one));
  const end = sections.findIndex((one, i) => i > at && startsMail(one));
  return sections.slice(Math.max(0, start), end < 0 ? undefined : end);
}

export function copyOfFile({ name, type, size, data, contentId, charset, method }: FileInfo): CopiedFile {
  return { name, type, size, contentId, charset, method, data: typeof data === "string" ? data : toBase64(data) };
}

/** A file that came with its own signature is listed twice. */
export function copyOfFiles(parts: readonly PartView[]): CopiedFile[] {
  const isSame = (a: CopiedFile, b: CopiedFile): boolean => a.name === b.name && a.data === b.data;
  const files = parts.flatMap((part) => part.files.map(copyOfFile));
  return files.filter((file, i) => files.findIndex((other) => isSame(file, other)) === i);
}

export function envelopeOf(parts: readonly PartView[]): Envelope {
  const own = parts.find(({ encrypted, scope }) => encrypted && (!scope || scope === "partial")) ?? parts[0];
  const { envelope, sender, subject = envelope?.subject } = own;
  return { ...envelope, from: envelope?.from ?? (sender ? { address: sender } : undefined), subject };
}

function copyOfPart(part: PartView, files: readonly CopiedFile[]): CopiedPart {
  const { title: status, note } = statusLine(part);
  const { scope, heading, subject, bodies } = part;
  const isPartial = scope === "partial" || scope === "quoted";
  return {
    status,
    note,
    isPartial,
    heading: heading?.isAttached ? heading : undefined,
    subject,
    events: eventsIn(part.files).map(rowsOf),
    bodies: bodies.map(asRead),
    files,
  };
}

function copyOfMail(parts: readonly PartView[], isFile: boolean, copy: (file: FileInfo) => CopiedFile): MailCopy {
  const signed = leadingSignature(parts[0])?.created;
  return {
    envelope: envelopeOf(parts),
    signed,
    isBlock: !isFile && parts[0].scope !== "attached" && !parts[0].envelope?.from,
    parts: parts.map((part) => copyOfPart(part, part.files.map(copy))),
  };
}

/** Of the files, paper needs only their names, and the pictures that stand in the text. */
export const toPrint = (parts: readonly PartView[], isFile: boolean): MailCopy =>
  copyOfMail(parts, isFile, (file) => copyOfFile(file.contentId ? file : { ...file, data: "" }));

/** An attached mail is among the files already, and is written out only if it has an encryption of its own. */
export function toSave(parts: readonly PartView[], isFile: boolean): MailCopy {
  const isListed = ({ scope, encrypted }: PartView): boolean => scope === "attached" && !encrypted;
  return copyOfMail(
    parts[0].scope === "attached" ? parts : parts.filter((part) => !isListed(part)),
    isFile,
    copyOfFile,
  );
}
