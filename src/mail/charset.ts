import { decodeText, decodeUtf8, decodeWestern } from "../openpgp/bytes.ts";

function decodeAs(label: string | undefined, bytes: Uint8Array): string | undefined {
  try {
    const decoder = new TextDecoder(label?.trim() ?? "", { fatal: true });
    return decoder.encoding === "windows-1252" ? decodeWestern(bytes) : decoder.decode(bytes);
  } catch {
    return undefined;
  }
}

const meaningful = (charset: string | undefined): string | undefined =>
  /^(us-)?ascii$/i.test(charset ?? "") ? undefined : charset;

/** Whether text is read as Windows-1252 only for want of a charset that fits it. */
export function isGuessed(bytes: Uint8Array, charset: string | undefined): boolean {
  const unicode = decodeUtf8(bytes);
  // ISO-2022 has seven bits, and so passes for UTF-8.
  if (unicode === undefined) return decodeAs(meaningful(charset), bytes) === undefined;
  return unicode.length === bytes.length && unicode.includes("\x1b$") && !/^iso-2022/i.test(charset ?? "");
}

/** Text whose charset was declared beside it, under the same signature. A declaration that cannot be true is passed over. */
export function decodeDeclared(bytes: Uint8Array, charset: string | undefined): string {
  return decodeAs(meaningful(charset), bytes) ?? decodeText(bytes);
}

/**
 * Text from inside armor. No signature covers a charset declared outside, so it must not change what UTF-8 says:
 * it counts only for bytes that are not UTF-8, or that hold the escapes of ISO-2022.
 */
export function decodeArmored(bytes: Uint8Array, charset: string | undefined): string {
  const isIso2022 = bytes.includes(0x1b) && /^iso-2022/i.test(charset ?? "");
  const wide = /^utf-?16/i.test(charset ?? "");
  return (isIso2022 ? undefined : decodeUtf8(bytes)) ?? decodeDeclared(bytes, wide ? undefined : charset);
}

/** A text file. Its own first bytes go before the `declared` charset: a byte order mark, or a declaration of HTML or XML. */
export function decodeFile(bytes: Uint8Array, declared?: string): { text: string; guessedCharset: boolean } {
  const start = decodeWestern(bytes.subarray(0, 1024));
  const wide = start.startsWith("\xff\xfe") ? "utf-16le" : start.startsWith("\xfe\xff") ? "utf-16be" : undefined;
  if (wide) return { text: new TextDecoder(wide).decode(bytes), guessedCharset: false };
  const charset = /<(?:meta|\?xml)[^<>]*(?:charset|encoding)=["']?([\w-]+)/i.exec(start)?.[1] ?? declared;
  return { text: decodeArmored(bytes, charset).replace(/^\ufeff/, ""), guessedCharset: isGuessed(bytes, charset) };
}

let octets: Map<string, number> | undefined;

/** The bytes that a page's text was before it was decoded as Windows-1252, if it can have been. */
export function encodeWestern(text: string): Uint8Array | undefined {
  octets ??= new Map(
    [...decodeWestern(Uint8Array.from({ length: 256 }, (_, i) => i))].map((character, i) => [character, i]),
  );
  const values = Array.from(text, (character) => octets?.get(character) ?? -1);
  return values.includes(-1) ? undefined : Uint8Array.from(values);
}
