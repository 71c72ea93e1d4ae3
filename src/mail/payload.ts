/** What the content of a message is, where no MIME header says so. */
import { concat, decodeOctets } from "../openpgp/bytes.ts";
import { nameOfContent } from "./file-name.ts";
import { isBinary } from "./file-type.ts";

export const OPENPGP_NAME = /\.(pgp|gpg|asc)$/i;
/** The names under which webmail saves the payload of a PGP/MIME mail. They say nothing about its content. */
export const PAYLOAD_NAME =
  /^(encrypted|msg|message|noname|ATT\d+|openpgp.encrypted.message)(\.(asc|pgp|gpg|dat|bin))?$/i;
/** Text that is for a program to read. */
const DATA_NAME = /\.(csv|tsv|json|xml|ics|vcf|svg|ps|eps|sql|ya?ml)$/i;

const LF = 10;

export interface Presentation {
  readonly isText: boolean;
  /** The name to offer it under, if it is offered as a file. It is empty where only the type can tell. */
  readonly name?: string;
}

/** `outer` is the name of the file that held the message, and `inner` the name inside the message. */
export function presentationOf(data: Uint8Array, outer: string | undefined, inner = ""): Presentation {
  const telling = OPENPGP_NAME.test(outer ?? "") && !PAYLOAD_NAME.test(outer ?? "") ? outer : undefined;
  const name = nameOfContent(telling, inner);
  if (isBinary(data)) return { isText: false, name: name === nameOfContent(undefined) ? "" : name };
  if (DATA_NAME.test(name)) return { isText: false, name };
  // Programs give the text of an inline mail a name such as msg.txt.
  const isFile = !!outer || /\.(?!txt$)\w+$/i.test(name);
  return { isText: true, name: isFile ? name : undefined };
}

/** Takes all key blocks out of a text that has a secret one: a backup, or an Autocrypt setup message. */
export function splitBackup(data: Uint8Array): { keys?: Uint8Array; rest: Uint8Array } {
  const text = decodeOctets(data);
  if (!text.includes("-----BEGIN PGP PRIVATE KEY BLOCK")) return { rest: data };
  const [keys, rest]: Uint8Array[][] = [[], []];
  let at = 0;
  for (const piece of text.split(/^(?=[ \t]*-----BEGIN PGP )|(?<=-----END PGP \w{6,7} KEY BLOCK-----)/m)) {
    const isKey = /^\s*-----BEGIN PGP \w+ KEY/.test(piece) && piece.endsWith("KEY BLOCK-----");
    (isKey ? keys : rest).push(data.subarray(at, at + piece.length));
    at += piece.length;
  }
  return keys.length > 0 ? { keys: concat(keys.flatMap((block) => [block, LF])), rest: concat(rest) } : { rest: data };
}

/** Whether a file begins with a key packet, or has a key block near its start. */
export function looksLikeKeys(data: Uint8Array): boolean {
  const isPacket = [0x94, 0x95, 0x98, 0x99, 0xc5, 0xc6].includes(data[0]);
  return isPacket || /-----BEGIN PGP \w+ KEY BLOCK/.test(decodeOctets(data.subarray(0, 4096)));
}
