/** Reading ASCII armor: RFC 9580 section 6.2. The checksum is never held against the data, as section 6.1 requires. */
import { decodeOctets, decodeText } from "../bytes.ts";
import { BULK_SIZE, ChunkReader, type Chunks, toChunks } from "../chunks.ts";
import { attempt, malformed, SealwaxError } from "../errors.ts";
import { Base64Decoder, decodeGroupsNatively, hasNativeBase64 } from "./base64.ts";
import { withoutInvisibles } from "./encoding.ts";
import { type PacketCheck, repair } from "./repair.ts";
import type { ArmorHeaders } from "./write.ts";

export interface ArmorBlock {
  /** What follows "BEGIN PGP", such as `MESSAGE`. */
  readonly label: string;
  readonly headers: ArmorHeaders;
  readonly data: Uint8Array;
}

// One or two octets outside ASCII stand for a no-break space. GnuPG disarms its stored revocations with a colon.
const BOUNDARY = /(?<!^:)-----(BEGIN|END)[^!-~]{1,4}PGP[^!-~]{1,4}([A-Z][^!-+\-.:-@[-~]{0,40})-----/gm;
const HEADER = /^[\s>]*([A-Za-z][\w-]*): ?(.*)$/;

const cleanLabel = (label: string): string => label.replace(/[^!-~]+/g, " ");

const noEnd = (): SealwaxError => malformed("The armor is cut short: its END line is missing");

function splitHeaders(body: Uint8Array): { headers: ArmorHeaders; length: number } {
  const headers: [string, string][] = [];
  let length = 0;
  for (const { 0: line, index } of decodeOctets(body.subarray(0, 1 << 16)).matchAll(/[^\r\n]+/g)) {
    if (!/[!-=?-~]/.test(line)) continue;
    const header = line.includes(":") && HEADER.exec(decodeText(body.subarray(index, index + line.length)));
    if (!header) break;
    headers.push([header[1], header[2].trimEnd()]);
    length = index + line.length;
  }
  return { headers, length };
}

function readBlock(label: string, body: Uint8Array, isWhole: PacketCheck): ArmorBlock {
  const { headers, length } = splitHeaders(body);
  const plain = attempt(() => new Base64Decoder().push(body.subarray(length)).data);
  if (!(plain instanceof SealwaxError) && isWhole(plain)) return { label, headers, data: plain };
  // Where repair finds nothing better, the packet parser gets the plain reading, and saves or names what it can.
  const data = repair(decodeText(body), isWhole) ?? plain;
  if (data instanceof SealwaxError) throw data;
  return { label, headers, data };
}

/** Every block in a text, or in its place the reason why it cannot be read. Text around the blocks is ignored. */
export function readArmor(given: Uint8Array, isWhole: PacketCheck): (ArmorBlock | SealwaxError)[] {
  const text = withoutInvisibles(given);
  const blocks: (ArmorBlock | SealwaxError)[] = [];
  let open: { label: string; start: number } | undefined;
  for (const { 0: line, 1: edge, 2: label, index } of decodeOctets(text).matchAll(BOUNDARY)) {
    if (open) {
      const { label, start } = open;
      blocks.push(edge === "END" ? attempt(() => readBlock(label, text.subarray(start, index), isWhole)) : noEnd());
    }
    const opens = edge === "BEGIN" && cleanLabel(label) !== "SIGNED MESSAGE";
    open = opens ? { label: cleanLabel(label), start: index + line.length } : undefined;
  }
  if (open) blocks.push(noEnd());
  return blocks;
}

const CLEAN_HEAD =
  /^(?:\xef\xbb\xbf)?\s*-----BEGIN PGP MESSAGE-----[ \t\r]*\n(?:[A-Za-z][\w-]*: [^\r\n]*\r?\n)*[ \t\r]*\n(?=[A-Za-z0-9+/]{16,76}[ \t\r]*\n[A-Za-z0-9+/])/;

async function* decodeBody(reader: ChunkReader): Chunks {
  const decoder = new Base64Decoder();
  let tail: string | undefined;
  let ended = false;
  for await (const chunk of reader.rest()) {
    const { data, rest } = tail === undefined ? decoder.push(chunk) : { data: undefined, rest: chunk };
    if (data) yield data;
    if (!rest) continue;
    tail = (tail ?? "").slice(-32) + decodeOctets(rest);
    ended ||= tail.includes("-----END PGP");
    if (tail.includes("-----BEGIN PGP MESSAGE")) throw severalMessages();
  }
  if (!ended) throw noEnd();
}

export function severalMessages(): SealwaxError {
  return new SealwaxError("wrong-data", "The input holds several messages: give them one at a time");
}

/** Decodes a message as it arrives, if its armor starts undamaged. Otherwise it reads nothing. */
export async function streamArmor(reader: ChunkReader): Promise<Chunks | undefined> {
  const head = CLEAN_HEAD.exec(decodeOctets(await reader.peek(4096)));
  if (!head) return undefined;
  await reader.exactly(head[0].length);
  return decodeBody(reader);
}

async function* decodeTextBody(body: string): Chunks {
  let rest = body;
  while (rest.length > BULK_SIZE) {
    const data = new Uint8Array((BULK_SIZE / 4) * 3);
    const progress = decodeGroupsNatively(rest.slice(0, BULK_SIZE), data);
    if (!progress) break;
    yield data.subarray(0, progress.written);
    rest = rest.slice(progress.read);
  }
  yield* decodeBody(new ChunkReader(toChunks(rest)));
}

/** As `streamArmor`, where the platform decodes a string faster than it would turn it into bytes. */
export function streamArmoredText(text: string): Chunks | undefined {
  const [head] = (hasNativeBase64 && CLEAN_HEAD.exec(text.slice(0, 4096))) || [];
  return head && /^\p{ASCII}*$/u.test(head) ? decodeTextBody(text.slice(head.length)) : undefined;
}
