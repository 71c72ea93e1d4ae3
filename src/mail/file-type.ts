/** What a file is by its first bytes, which senders get right more often than its label, and the ending for a type. */
export const TNEF = "application/ms-tnef";

const MAGIC_BYTES: Readonly<Record<string, RegExp>> = {
  "image/png": /^\x89PNG/,
  "image/jpeg": /^\xff\xd8\xff/,
  "image/gif": /^GIF8[79]a.{0,6}[^ -~\r\n]/s,
  "image/webp": /^RIFF....WEBP/s,
  "image/avif": /^....ftypavi[fs]/s,
  "image/bmp": /^BM....\0{4}/s,
  "application/pdf": /^(\xef\xbb\xbf)?\s*%PDF-\d/,
  "application/rtf": /^\{\\rtf1/,
  [TNEF]: /^x\x9f>"/,
};

export function typeByContent(data: Uint8Array): string | undefined {
  const start = String.fromCharCode(...data.subarray(0, 32));
  return Object.keys(MAGIC_BYTES).find((type) => MAGIC_BYTES[type].test(start));
}

export const isBinary = (data: Uint8Array): boolean => !!typeByContent(data) || data.includes(0);

export type PreviewKind = "picture" | "pdf" | "svg" | "html" | "text";

/** How a file can be shown. Pictures and PDF go by their content alone, since a decoder is chosen by it. */
export function previewKindOf(name: string, label: string, data: Uint8Array): PreviewKind | undefined {
  const type = typeByContent(data);
  if (type) return type === "application/pdf" ? "pdf" : type.startsWith("image/") ? "picture" : undefined;
  const start = data.subarray(0, 4096);
  const isWide = (start[0] ^ start[1]) === 1 && start[0] >= 0xfe;
  if (data.length === 0 || (!isWide && start.some((octet) => octet < 9 || (octet > 13 && octet < 26))))
    return undefined;
  if (label === "image/svg+xml" || /\.svg$/i.test(name)) return "svg";
  if (label === "text/html" || /\.x?html?$/i.test(name)) return "html";
  const isText = /^text\/|[/+](json|xml)$/.test(label) || TEXT_NAME.test(name);
  return isText ? "text" : undefined;
}

const TEXT_NAME = /\.(txt|text|md|csv|tsv|log|json|xml|ya?ml|toml|ini|conf|sql|diff|patch|ics|vcf|tex|rst)$/i;

/** By subtype. No type gives an ending under which a system would run the file. */
const ENDINGS = new Map(
  Object.entries({
    plain: "txt",
    calendar: "ics",
    jpeg: "jpg",
    pjpeg: "jpg",
    "svg+xml": "svg",
    markdown: "md",
    rfc822: "eml",
    vcard: "vcf",
    "ms-tnef": "dat",
    gzip: "gz",
    msword: "doc",
    "vnd.ms-excel": "xls",
    "vnd.openxmlformats-officedocument.wordprocessingml.document": "docx",
    "vnd.openxmlformats-officedocument.spreadsheetml.sheet": "xlsx",
    "vnd.openxmlformats-officedocument.presentationml.presentation": "pptx",
    "vnd.oasis.opendocument.text": "odt",
    "vnd.oasis.opendocument.spreadsheet": "ods",
    "pgp-keys": "asc",
    "pgp-signature": "asc",
    "pkcs7-signature": "p7s",
  }),
);
const OWN_ENDING = /^(avif|bmp|csv|gif|heic|html|ics|jpg|json|mp3|mp4|ogg|pdf|png|rtf|tiff|wav|webm|webp|xml|zip)$/;

export function endingOf(type: string): string {
  const subtype = type.replace(/^.*\/(x-)?/, "");
  if (type === "audio/mpeg") return "mp3";
  return ENDINGS.get(subtype) ?? (OWN_ENDING.test(subtype) ? subtype : /^(text|message)\//.test(type) ? "txt" : "bin");
}
