/** The files and the text in Outlook's winmail.dat: MS-OXTNEF section 2.1.3. Checksums are not held against the data. */
import { decodeOctets, decodeText, Reader, utf8 } from "../openpgp/bytes.ts";
import { attempt, malformed } from "../openpgp/errors.ts";
import { decodeDeclared } from "./charset.ts";
import { htmlToText } from "./html-text.ts";
import type { Attachment } from "./part.ts";
import { decompressRtf, rtfToText } from "./rtf.ts";

const Attribute = {
  body: 0x800c,
  fileData: 0x800f,
  fileTitle: 0x8010,
  fileStart: 0x9002,
  messageProperties: 0x9003,
  fileProperties: 0x9005,
  codePage: 0x9007,
};
const Property = { text: 0x1000, rtf: 0x1009, html: 0x1013, data: 0x3701, name: 0x3707, type: 0x370e, id: 0x3712 };
const Type = { object: 0x0d, string: 0x1e, unicode: 0x1f, binary: 0x102, several: 0x1000 };
/** The size of each other type of property, with its padding. */
const SIZES: Readonly<Record<number, number>> = {
  2: 4,
  3: 4,
  4: 4,
  5: 8,
  6: 8,
  7: 8,
  10: 4,
  11: 4,
  20: 8,
  64: 8,
  72: 16,
};
const CHARSETS: Readonly<Record<number, string>> = { 932: "shift_jis", 936: "gbk", 949: "euc-kr", 950: "big5" };
const GUID = 16;

const number = (reader: Reader, width = 4): number =>
  reader.take(width).reduceRight((sum, octet) => sum * 256 + octet, 0);

function padded(reader: Reader): Uint8Array {
  const value = reader.take(number(reader));
  reader.take(Math.min(-value.length & 3, reader.remaining));
  return value;
}

/** By property. The older attributes are kept under the property that means the same. */
type Values = Map<number, { readonly type: number; readonly data: Uint8Array }>;

function readProperties(reader: Reader, into: Values): void {
  for (let left = number(reader); left > 0; left--) {
    const [tag, id] = [number(reader, 2), number(reader, 2)];
    const type = tag & ~Type.several;
    if (id >= 0x8000) {
      reader.take(GUID);
      if (number(reader) === 0) number(reader);
      else padded(reader);
    }
    if (SIZES[type]) reader.take(SIZES[type] * (tag & Type.several ? number(reader) : 1));
    else if (!Object.values(Type).includes(type)) throw malformed("A property's type is unknown");
    else
      for (let count = number(reader); count > 0; count--)
        into.set(id, { type, data: padded(reader).subarray(type === Type.object ? GUID : 0) });
  }
}

export interface Tnef {
  readonly files: readonly Attachment[];
  /** The mail's own text, as a file for each form that is there. */
  readonly body: readonly Attachment[];
  /** That text in its plainest form, to look for armor in. */
  readonly text: string;
}

/** Of a damaged file, it gives what stands before the damage. `count` is called for each file. */
export function readTnef(bytes: Uint8Array, count: () => void): Tnef {
  const message: Values = new Map();
  const attached: Values[] = [];
  let charset: string | undefined;
  const reader = new Reader(bytes.subarray(6));
  const next = (): readonly [number, Uint8Array] => {
    reader.take(1);
    const attribute = [number(reader) & 0xffff, reader.take(number(reader))] as const;
    reader.take(2);
    return attribute;
  };
  for (let read = attempt(next); !(read instanceof Error); read = attempt(next)) {
    const [id, data] = read;
    if (id === Attribute.fileStart) {
      count();
      attached.push(new Map());
    }
    const file = attached.at(-1) ?? new Map();
    if (id === Attribute.body) message.set(Property.text, { type: Type.string, data });
    if (id === Attribute.fileData) file.set(Property.data, { type: Type.binary, data });
    if (id === Attribute.fileTitle && !file.has(Property.name)) file.set(Property.name, { type: Type.string, data });
    if (id === Attribute.messageProperties) attempt(() => readProperties(new Reader(data), message));
    if (id === Attribute.fileProperties) attempt(() => readProperties(new Reader(data), file));
    if (id === Attribute.codePage) {
      const page = data[0] | (data[1] << 8);
      charset = CHARSETS[page] ?? `windows-${page}`;
    }
  }

  const textOf = (values: Values, id: number): string | undefined => {
    const value = values.get(id);
    const text = value && decodeDeclared(value.data, value.type === Type.unicode ? "utf-16le" : charset);
    return text?.replaceAll("\0", "");
  };
  const [text, markup, compressed] = [
    textOf(message, Property.text),
    message.get(Property.html),
    message.get(Property.rtf),
  ];
  const html = markup?.type === Type.binary ? markup.data : markup && utf8(textOf(message, Property.html) ?? "");
  const rtf = compressed && decompressRtf(compressed.data);
  const bodies = [
    { name: "message.txt", type: "text/plain", data: text?.trim() ? utf8(text) : undefined },
    { name: "message.html", type: "text/html", data: html },
    { name: "message.rtf", type: "application/rtf", data: rtf },
  ];
  const files = attached.map((values) => ({
    name: textOf(values, Property.name) ?? "",
    type: textOf(values, Property.type)?.toLowerCase() ?? "",
    contentId: textOf(values, Property.id),
    data: values.get(Property.data)?.data,
  }));
  return {
    files: files.flatMap(({ data, ...file }) => (data ? { ...file, data } : [])),
    body: bodies.flatMap(({ data, ...file }) => (data ? { ...file, data } : [])),
    text: text?.trim() ? text : html ? htmlToText(decodeText(html)) : rtf ? rtfToText(decodeOctets(rtf)) : "",
  };
}
