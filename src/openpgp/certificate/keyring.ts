/** Splits a file into the packet sequences of its keys: RFC 9580 sections 10.1 and 10.2. */
import { attempt, SealwaxError } from "../errors.ts";
import { SignatureType, Tag } from "../ids.ts";
import { isDataPacket, isIgnorable, type Packet, splitPackets } from "../packet/framing.ts";
import { readBlocks } from "../packet/input.ts";
import { type ComponentSignature, Signature } from "../signature/signature.ts";
import { tagIn } from "./disguise.ts";
import { type KeyEntry, readComponentSignature, readEntry } from "./entry.ts";

/** Something in a file that could not be read. Its neighbours are not affected. */
export interface ReadProblem {
  readonly error: SealwaxError;
  /** The certificate that it belongs to. Absent if a whole certificate was skipped. */
  readonly fingerprint?: string;
  readonly part: "certificate" | "subkey" | "signature" | "secret";
}

export interface KeyFile {
  readonly entries: KeyEntry[];
  /** Key revocations that do not stand directly after the key that they revoke. */
  readonly revocations: ComponentSignature[];
  readonly problems: ReadProblem[];
}

const isPrimary = (tag: number): boolean => tag === Tag.publicKey || tag === Tag.secretKey;
/** They say nothing about a key, and are dropped. */
const isNoise = (tag: number): boolean => tag === Tag.trust || tag === Tag.marker || tag === Tag.padding;
const isBlank = (octet: number): boolean => [0x00, 0x0a, 0x0d, 0x20].includes(octet);

/** The packets before the first key, and those of each key that is whole. */
function splitSequences(data: Uint8Array): { loose: Packet[]; sequences: Packet[][]; error?: SealwaxError } {
  const loose: Packet[] = [];
  const sequences: Packet[][] = [];
  let end = 0;
  const error = attempt(() => {
    for (const { tag, body, header } of splitPackets(data)) {
      end = body.byteOffset - data.byteOffset + body.length;
      if (isNoise(tag)) continue;
      if (isPrimary(tag)) sequences.push([]);
      // Copies, so that a certificate shares no memory with the caller, nor with a secret beside it.
      (sequences.at(-1) ?? loose).push({ tag, body: body.slice(), header: header?.slice() });
    }
  });
  const rest = data.subarray(end);
  if (!(error instanceof SealwaxError) || rest.every(isBlank)) return { loose, sequences };
  // Unless the next key had begun, what was cut off may have been a revocation of the last one.
  if (!isPrimary(tagIn(rest[0]))) sequences.pop();
  return { loose, sequences, error };
}

function readLoose(packets: readonly Packet[], file: KeyFile): void {
  const report = (found: string): unknown =>
    file.problems.push({ part: "certificate", error: new SealwaxError("wrong-data", `The input holds ${found}`) });
  if (packets.some(({ tag }) => isDataPacket(tag))) return void report("a message, not a key");
  for (const { tag, body } of packets.filter(({ tag }) => !isIgnorable(tag))) {
    const signature = tag === Tag.signature ? readComponentSignature(body) : undefined;
    if (signature instanceof Signature && signature.type === SignatureType.keyRevocation) {
      file.revocations.push(signature);
    } else report(`${signature ? "a signature" : "a packet"} without a key`);
  }
}

export function readKeyFile(input: string | Uint8Array): KeyFile {
  const file: KeyFile = { entries: [], revocations: [], problems: [] };
  const skip = (error: SealwaxError): unknown => file.problems.push({ part: "certificate", error });
  for (const block of readBlocks(input)) {
    if (block instanceof SealwaxError) {
      skip(block);
      continue;
    }
    const { loose, sequences, error } = splitSequences(block.data);
    if (error) skip(error);
    readLoose(loose, file);
    for (const sequence of sequences) {
      const entry = attempt(() => readEntry(sequence, file));
      if (entry instanceof SealwaxError) skip(entry);
      else file.entries.push(entry);
    }
  }
  return file;
}
