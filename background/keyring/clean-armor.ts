/** Reads many megabytes of undamaged armor as they arrive, in turns. Repairs take the engine's reader, and the whole text. */
import { Base64Decoder } from "../../src/openpgp/armor/base64.ts";
import type { ArmorBlock } from "../../src/openpgp/armor/read.ts";
import { concat, decodeText } from "../../src/openpgp/bytes.ts";
import type { ChunkReader } from "../../src/openpgp/chunks.ts";
import { malformed } from "../../src/openpgp/errors.ts";
import { giveWay } from "../platform/long-jobs.ts";

const STEP = 1 << 13;

/** Without the white space around it. Nothing, at the end. */
export async function nextLine(reader: ChunkReader): Promise<string | undefined> {
  const parts: Uint8Array[] = [];
  for (let chunk = await reader.next(); chunk; chunk = await reader.next()) {
    const end = chunk.indexOf(0x0a) + 1;
    parts.push(end ? chunk.subarray(0, end) : chunk);
    if (!end) continue;
    reader.unread(chunk.subarray(end));
    break;
  }
  return parts.length > 0 ? decodeText(concat(parts)).trim() : undefined;
}

async function readBody(reader: ChunkReader): Promise<Uint8Array> {
  const decoder = new Base64Decoder();
  const parts: Uint8Array[] = [];
  for (let chunk = await reader.next(STEP); chunk; chunk = await reader.next(STEP)) {
    const { data, rest } = decoder.push(chunk);
    parts.push(data);
    await giveWay();
    if (!rest) continue;
    reader.unread(rest);
    break;
  }
  return concat(parts);
}

/** Throws at anything but whole blocks, which may be indented, and empty lines. */
export async function* cleanBlocks(reader: ChunkReader): AsyncGenerator<Pick<ArmorBlock, "label" | "data">> {
  for (let line = await nextLine(reader); line !== undefined; line = await nextLine(reader)) {
    if (!line) continue;
    const label = /^-----BEGIN PGP ([A-Z ]+)-----$/.exec(line)?.[1];
    if (!label) throw malformed("There is text between the blocks of armor");
    do line = await nextLine(reader);
    while (line?.includes(":"));
    if (line) throw malformed("The armor lacks the empty line after its headers");
    const data = await readBody(reader);
    do line = await nextLine(reader);
    while (line?.startsWith("="));
    if (line !== `-----END PGP ${label}-----`) throw malformed("The armor is cut short: its END line is missing");
    yield { label, data };
  }
}
