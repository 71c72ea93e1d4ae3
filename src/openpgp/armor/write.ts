/** Forming ASCII armor: RFC 9580 section 6.2. */
import { concat, decodeText, uint, utf8 } from "../bytes.ts";
import { type Chunks, rechunk } from "../chunks.ts";
import { SealwaxError } from "../errors.ts";
import { CRC_START, crc24, encodeLines, LINE_BYTES } from "./base64.ts";

export type ArmorLabel = "MESSAGE" | "PUBLIC KEY BLOCK" | "PRIVATE KEY BLOCK" | "SIGNATURE";
export type ArmorHeaders = readonly (readonly [name: string, value: string])[];

export interface ArmorOptions {
  readonly headers?: ArmorHeaders;
  /** By default it is written where GnuPG may be the reader, and left out where RFC 9580 forbids it. */
  readonly checksum?: boolean;
}

function head(label: ArmorLabel, headers: ArmorHeaders = []): Uint8Array {
  const lines = headers.map(([name, value]) => {
    if (!/^[A-Za-z][\w-]*$/.test(name) || /\p{Cc}|-----/u.test(value)) {
      throw new SealwaxError("bad-argument", `The armor header ${JSON.stringify(name)} is not one line of plain text`);
    }
    return `${name}: ${value}\n`;
  });
  return utf8(`-----BEGIN PGP ${label}-----\n${lines.join("")}\n`);
}

function tail(label: ArmorLabel, crc: number | undefined): Uint8Array {
  const checksum = crc === undefined ? [] : [utf8("="), encodeLines(uint(crc, 3))];
  return concat([...checksum, utf8(`-----END PGP ${label}-----\n`)]);
}

export function armor(label: ArmorLabel, data: Uint8Array, { headers, checksum = true }: ArmorOptions = {}): string {
  const crc = checksum ? crc24(CRC_START, data) : undefined;
  return decodeText(concat([head(label, headers), encodeLines(data), tail(label, crc)]));
}

export async function* armorChunks(
  label: ArmorLabel,
  source: Chunks,
  { headers, checksum = true }: ArmorOptions = {},
): Chunks {
  yield head(label, headers);
  let crc = CRC_START;
  for await (const chunk of rechunk(source, LINE_BYTES * 8192)) {
    if (checksum) crc = crc24(crc, chunk);
    yield encodeLines(chunk);
  }
  yield tail(label, checksum ? crc : undefined);
}
