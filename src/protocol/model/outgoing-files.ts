/** The files of a draft, as they leave. */
import type { DraftContent, DraftFile } from "./draft.ts";

/** The formatted text of an inline mail, in the format "PGP partitioned". */
const HTML_FILE = "PGPexch.htm";

/** Without what would break a line or turn the text round. Joiners stay, since some scripts need them. */
export const nameInMail = (name: string): string => name.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, "_");

/** Whether it stands in the text. Any other file is an attachment, even if it has a content id. */
export const isInText = ({ contentId }: Pick<DraftFile, "contentId">, html = ""): boolean =>
  !!contentId && html.includes(`src="cid:${contentId}"`);

/** One that is handed to the site, in a mail that is not PGP/MIME. */
export interface OutgoingFile {
  /** The same for the same content under the same names. */
  readonly id: string;
  readonly name: string;
  /** An encrypted file has one, and a signed one has its signature's as well. */
  readonly namesInPage: readonly string[];
  /** Absent for the formatted text, which holds its pictures. */
  readonly data?: DraftFile["data"];
}

export interface FileHandling {
  readonly isEncrypted: boolean;
  readonly hidesNames?: boolean;
  readonly takesFiles: boolean;
}

export function outgoingFiles({ files, html }: DraftContent, handling: FileHandling): OutgoingFile[] {
  const { isEncrypted, hidesNames, takesFiles } = handling;
  const attached = files
    .filter((file) => !(isEncrypted && takesFiles && isInText(file, html)))
    .map(({ id, name: given, data }, i) => {
      const name = nameInMail(given);
      const namesInPage = isEncrypted ? [`${hidesNames ? `Attachment${i + 1}` : name}.pgp`] : [name, `${name}.sig`];
      return { id: `${id} ${namesInPage[0]}`, name, namesInPage, data };
    });
  return html && isEncrypted && takesFiles
    ? [{ id: html, name: HTML_FILE, namesInPage: [`${HTML_FILE}.pgp`] }, ...attached]
    : attached;
}
