/**
 * The text of a key that was saved inside something else: a web page, a mail, JSON, rich text. The undoing is rough,
 * and may be, since only what then reads as whole packets is taken.
 */
import { Base64Decoder } from "../../armor/base64.ts";
import { decodeOctets, utf8 } from "../../bytes.ts";
import { isPacketSequence } from "../../packet/framing.ts";

const fromHexCode = (_: string, code: string): string => String.fromCharCode(Number.parseInt(code, 16));
const decodeBase64 = (text: string): Uint8Array => new Base64Decoder().push(utf8(text)).data;

function undoQuotedPrintable(text: string): string {
  return text.replace(/=\r?\n/g, "").replace(/=([0-9A-F]{2})/g, fromHexCode);
}

function undoRichText(text: string): string {
  return text.replace(/\\(?:([a-z]{1,32})-?\d{0,10} ?|'..|(\r?\n))|[{}\r\n]/g, (_, word = "", lineEnd) => {
    if (lineEnd || word === "par" || word === "line") return "\n";
    return word.endsWith("dash") ? "-" : "";
  });
}

function undoStringEscapes(text: string): string {
  return text
    .replace(/\\u([0-9a-f]{4})/gi, fromHexCode)
    .replace(/\\{1,2}[rn]/g, "\n")
    .replaceAll("\\/", "/");
}

const ENTITIES = new Map(Object.entries({ plus: "+", sol: "/", equals: "=", colon: ":", ndash: "-", mdash: "-" }));

function undoHtml(text: string): string {
  return text
    .replace(/<\/?(?:wbr|span|a|b|i|u|em|strong|mark|font)(?:[\s/][^<>]*)?>/gi, "")
    .replace(/<\/?[a-z][^<>]*>/gi, "\n")
    .replace(/&(?:#(\d{1,5}|x[0-9a-f]{1,4})|([a-z]{2,8}));/gi, (_, code?: string, name?: string) =>
      code ? String.fromCharCode(Number(`0${code}`)) : (ENTITIES.get(name ?? "") ?? " "),
    );
}

/** Word processors and blogs turn runs of hyphens into dashes. */
const BOUNDARY =
  /[-\u2010-\u2015\u2212]{1,5} ?(BEGIN|END)[\s>]{1,12}PGP[\s>]{1,12}([A-Z][A-Z\s>]{0,40}?) ?[-\u2010-\u2015\u2212]{1,5}/g;

function mendBoundaries(text: string): string {
  return text.replace(BOUNDARY, (_, edge, label) => `-----${edge} PGP ${label.replace(/[\s>]+/g, " ")}-----`);
}

/** Characters of the last header that are tried as the start of the data. */
const MAX_GLUED = 100;

/** A field of one line drops the line ends of what is pasted into it, so the last header runs into the data. */
function unglueHeaders(text: string): string {
  return text.replace(/(KEY BLOCK-----\w+: [^\n]{0,400}?)([A-Za-z0-9+/]{100}[A-Za-z0-9+/]*)/g, (all, head, run) => {
    // The first octet of a key packet, in base64.
    for (const { index } of run.slice(0, MAX_GLUED).matchAll(/[lmx]/g)) {
      if (isPacketSequence(decodeBase64(run.slice(index)))) return `${head}${run.slice(0, index)}\n${run.slice(index)}`;
    }
    return all;
  });
}

/** Other readings of a text, each with its wrapping undone. Most texts have none. */
export function unwrap(given: string): string[] {
  // Zeros are left of UTF-16 that was appended to another encoding.
  const text = given.replaceAll("\0", "");
  const sources = /=3D|quoted-printable/i.test(text) ? [text, undoQuotedPrintable(text)] : [text];
  const readings = sources.map((source) => {
    const plain = source.startsWith("{\\rtf") ? undoRichText(source) : undoHtml(undoStringEscapes(source));
    return unglueHeaders(mendBoundaries(plain.replace(/["#|\\]/g, " ")));
  });
  return readings.filter((reading) => reading !== given);
}

/** What the runs of base64 lines in a text stand for: a mail's attachments, or a key without its BEGIN line. */
export function* base64Runs(bytes: Uint8Array): Generator<Uint8Array> {
  let run: string[] = [];
  for (const [line] of decodeOctets(bytes).matchAll(/.*(?:\r\n?|\n|$)/g)) {
    const [, data, padding] = /^[\s>]*([A-Za-z0-9+/]+)(=*)\s*$/.exec(line.split("keydata=").at(-1) ?? "") ?? [];
    if (data && (run.length > 0 || data.length >= 40 || line.includes("keydata="))) run.push(data);
    if (run.length > 0 && (!data || padding)) {
      yield decodeBase64(run.join(""));
      run = [];
    }
  }
}
