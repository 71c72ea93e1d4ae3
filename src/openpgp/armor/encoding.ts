import { decodeUtf8, utf8 } from "../bytes.ts";

export const INVISIBLE = /[\u00ad\u200b-\u200d\u2060\ufeff]/g;

function wideEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Without a mark, UTF-16 shows in the zero half of each ASCII character.
  const sample = bytes.subarray(0, 1024);
  if (!sample.includes(0)) return undefined;
  const zeros = [0, 0];
  for (const [i, octet] of sample.entries()) if (octet === 0) zeros[i % 2]++;
  if (zeros[1] > sample.length / 4 && zeros[0] < zeros[1] / 8) return "utf-16le";
  if (zeros[0] > sample.length / 4 && zeros[1] < zeros[0] / 8) return "utf-16be";
  return undefined;
}

/** A text file as editors save it, without its byte-order mark and with UTF-16 turned into UTF-8. */
export function normalizeEncoding(bytes: Uint8Array): Uint8Array {
  const wide = wideEncoding(bytes);
  if (wide) return utf8(new TextDecoder(wide).decode(bytes));
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? bytes.subarray(3) : bytes;
}

/** Pages put invisible characters anywhere, even inside the BEGIN line, and none can belong to armor. */
export function withoutInvisibles(bytes: Uint8Array): Uint8Array {
  const text = [0xad, 0xe2, 0xef].some((octet) => bytes.includes(octet)) ? decodeUtf8(bytes) : undefined;
  return text === undefined ? bytes : utf8(text.replace(INVISIBLE, ""));
}
