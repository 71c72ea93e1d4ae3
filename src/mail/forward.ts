/** What a forward carries beside the text. The rule of reply.ts holds for each file: the result says whom it was for. */
import { decodeUtf8 } from "../openpgp/bytes.ts";
import { SealwaxError } from "../openpgp/errors.ts";
import { describeMessage } from "../openpgp/message/describe.ts";
import { writeDecrypted } from "./decrypted-mail.ts";
import { Entity } from "./entity.ts";
import { nameOfContent } from "./file-name.ts";
import { openMail } from "./open.ts";
import type { Attachment, Keys } from "./part.ts";
import { saysTheSame } from "./partitioned.ts";
import { type Provenance, provenanceOf, type QuotableBody } from "./reply.ts";
import { encodedWords } from "./serialize-mime.ts";

/** What can be seen of a mail without a key. */
export interface Outside {
  readonly subject?: string;
  readonly sender?: string;
  readonly isPgpMime: boolean;
  /** The armor that is all of its text. */
  readonly block?: Uint8Array;
  readonly isEncrypted: boolean;
  /** Its own attachments, and none of a mail inside it. */
  readonly files: readonly Attachment[];
}

export async function outsideOf(raw: Uint8Array, keys: Keys): Promise<Outside> {
  const decrypt = (): Promise<never> => Promise.reject(new SealwaxError("refused", "Only the outside is read"));
  const { parts, subject, sender, isPgpMime } = await openMail(raw, { ...keys, decrypt });
  const main = parts.filter(({ place }) => place === "main");
  const [inline, another] = parts.filter(({ place }) => place === "inline");
  const files = main.flatMap(({ attachments }) => attachments);
  // An alternative that says something else than the armor is listed as a file without a name.
  const hasOtherText =
    main.some(({ bodies }) => bodies.length > 0) || files.some(({ name, type }) => !name && type.startsWith("text/"));
  const block = inline?.failure && !inline.quoted && !another && !hasOtherText ? inline.block : undefined;
  return { subject, sender, isPgpMime, block, files, isEncrypted: parts.some(({ failure }) => failure?.message) };
}

export interface OpenedFile extends Attachment {
  /** Absent for a file that came unencrypted. */
  readonly provenance?: Provenance;
}

/** Takes one layer off. Gives nothing for a file that somebody else than the body's signer has signed. */
export async function openBeside(
  file: Attachment,
  body: Provenance | undefined,
  keys: Keys,
): Promise<OpenedFile | undefined> {
  const described = await describeMessage(file.data).catch(() => undefined);
  if (described?.kind !== "encrypted") return file;
  const { data, filename, signatures } = await keys.decrypt(file.data);
  const provenance = provenanceOf(signatures);
  const isOthers = body && signatures.length > 0 && provenance.signers.join() !== body.signers.join();
  return isOthers ? undefined : { name: nameOfContent(file.name, filename), type: "", data, provenance };
}

/** The HTML in an inline mail's `PGPexch.htm`, on the reader's terms. Its pictures become files, as a draft has them. */
export function formattedText(
  body: QuotableBody,
  { data, provenance }: OpenedFile,
): { html: string; pictures: Attachment[] } | undefined {
  const whole = decodeUtf8(data);
  if (!provenance?.signers.length || whole === undefined || !saysTheSame(body.text, whole)) return undefined;
  const pictures: Attachment[] = [];
  const html = whole.replace(
    / src="data:image\/(png|jpeg|gif|webp);base64,([A-Za-z0-9+/]+)=*"/g,
    (source, kind, encoded) => {
      if (encoded.length % 4 === 1) return source;
      const contentId = `${crypto.randomUUID()}@sealwax`;
      const bytes = Uint8Array.from(atob(encoded), (octet) => octet.charCodeAt(0));
      pictures.push({ name: `image${pictures.length + 1}.${kind}`, type: `image/${kind}`, data: bytes, contentId });
      return ` src="cid:${contentId}"`;
    },
  );
  return { html, pictures };
}

/** The mail as it reads once it is open, for any program to show. `envelope` starts with its outer headers. */
export async function openedMail(
  envelope: Uint8Array,
  { text, html, subject = "" }: Pick<QuotableBody, "text" | "html" | "subject">,
  files: readonly Attachment[],
): Promise<Uint8Array> {
  const outer = await Entity.parse(envelope);
  const headers = ["From", "To", "Cc", "Date", "Message-ID"].flatMap((name) =>
    outer.headers(name.toLowerCase()).map((value) => `${name}: ${value.replace(/[\r\n]+/g, " ")}`),
  );
  const bodies = [{ text, html: html || undefined }];
  return writeDecrypted([...headers, `Subject: ${encodedWords(subject)}`], [{ bodies, files }]);
}
