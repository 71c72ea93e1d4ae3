/** Builds the MIME entity that goes inside a PGP/MIME mail, with its headers protected. */
import type { Attachment } from "./part.ts";
import { encodedWords, type MimeNode, serialize, withParameters } from "./serialize-mime.ts";

export interface OutgoingMail {
  readonly from?: string;
  readonly to: readonly string[];
  readonly cc: readonly string[];
  readonly subject: string;
  readonly date: Date;
  readonly text: string;
  readonly attachments: readonly Attachment[];
}

function attachmentNode({ name, type, data }: Attachment): MimeNode {
  const disposition = withParameters("attachment", { filename: name });
  return { kind: "binary", type, data, headers: [`Content-Disposition: ${disposition}`] };
}

function addressHeader(name: string, addresses: readonly string[]): string[] {
  const sound = addresses.filter((address) => /^[^\s\p{Cc}<>"(),;:]+@[^\s\p{Cc}<>"(),;:]+$/u.test(address));
  return sound.length > 0 ? [`${name}: ${sound.join(",\r\n ")}`] : [];
}

/** Bcc has no place here, since every recipient reads the same entity. */
export function writeMime({ from, to, cc, subject, date, text, attachments }: OutgoingMail): string {
  return serialize({
    kind: "multipart",
    subtype: "mixed",
    parameters: { "protected-headers": "v1" },
    headers: [
      ...addressHeader("From", from ? [from] : []),
      ...addressHeader("To", to),
      ...addressHeader("Cc", cc),
      `Subject: ${encodedWords(subject)}`,
      `Date: ${date.toUTCString().replace("GMT", "+0000")}`,
    ],
    parts: [{ kind: "text", subtype: "plain", text, headers: [] }, ...attachments.map(attachmentNode)],
  });
}
