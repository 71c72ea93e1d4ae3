/** Literal data packets: RFC 9580 section 5.9. */
import { concat, decodeText, Reader, sized, uint, utf8 } from "../bytes.ts";
import { type ChunkReader, type Chunks, prepend } from "../chunks.ts";
import { SealwaxError } from "../errors.ts";
import { Tag } from "../ids.ts";
import { fromSeconds, toSeconds } from "../time.ts";
import { writeLength } from "./framing.ts";
import { framePacket } from "./stream.ts";

/** What a message says about its data. No signature but LibrePGP's covers it, so trust none of it. */
export interface LiteralInfo {
  readonly text: boolean;
  readonly filename: string;
  readonly modified?: Date;
}

export function writeLiteralHead({ text, filename = "", modified }: Partial<LiteralInfo>): Uint8Array {
  const name = utf8(filename);
  if (name.length > 255) throw new SealwaxError("bad-argument", "The file name is longer than 255 bytes");
  return concat([utf8(text ? "u" : "b"), sized(name), uint(modified ? toSeconds(modified) : 0, 4)]);
}

export async function readLiteralHead(body: ChunkReader): Promise<{ head: Uint8Array; info: LiteralInfo }> {
  const [, nameLength = 0] = await body.peek(2);
  const head = await body.exactly(nameLength + 6);
  const reader = new Reader(head);
  const text = "tu".includes(String.fromCharCode(reader.uint()));
  const filename = decodeText(reader.sized());
  const seconds = reader.uint(4);
  return { head, info: { text, filename, modified: seconds ? fromSeconds(seconds) : undefined } };
}

/** The data's `length` is declared if it is known, which saves its reader a copy. */
export function frameLiteral(head: Uint8Array, data: Chunks, length = Number.POSITIVE_INFINITY): Chunks {
  if (head.length + length >= 2 ** 31) return framePacket(Tag.literal, prepend(head, data));
  return prepend(concat([0xc0 | Tag.literal, writeLength(head.length + length), head]), data);
}
