/** Cuts packets into the sequences of single keys, and finds the next key after one that is damaged. */
import { concat, decodeOctets, Reader } from "../../bytes.ts";
import { attempt, malformed, SealwaxError } from "../../errors.ts";
import { SignatureType, Tag } from "../../ids.ts";
import { isOverLimit, type Meter } from "../../limits.ts";
import { isDataPacket, type Packet, readHeader, splitPackets } from "../../packet/framing.ts";
import { publicLength } from "../../packet/public-key.ts";
import { isSecret, tagIn } from "./secret-leak-check.ts";

export interface Sequences {
  /** The packets before the first key. */
  readonly loose: Packet[];
  /** The packets of each key that is whole. */
  readonly keys: Packet[][];
  readonly errors: SealwaxError[];
}

const AFTER_PRIMARY: readonly number[] = [Tag.signature, Tag.userId, Tag.trust, Tag.publicSubkey, Tag.secretSubkey];

const isPrimary = (tag: number): boolean => tag === Tag.publicKey || tag === Tag.secretKey;
/** They say nothing about a key, and are dropped. */
const isNoise = (tag: number): boolean => tag === Tag.trust || tag === Tag.marker || tag === Tag.padding;
const isBlank = (octet: number): boolean => [0x00, 0x0a, 0x0d, 0x20].includes(octet);

/** Whether the bytes at `offset` are a primary key packet, by more signs than chance would give. */
export function isKeyAt(data: Uint8Array, offset: number): boolean {
  if (!isPrimary(tagIn(data[offset]))) return false;
  // The version follows a header of two to six octets.
  if (!data.subarray(offset + 2, offset + 7).some((octet) => octet >= 2 && octet <= 6)) return false;
  const verdict = attempt(() => {
    const reader = new Reader(data.subarray(offset));
    const { tag, length } = readHeader(reader);
    const fills = publicLength(reader.take(length)) === length;
    return fills === (tag === Tag.publicKey) && AFTER_PRIMARY.includes(tagIn(reader.uint()));
  });
  return verdict === true;
}

export function findKey(data: Uint8Array, from = 0): number | undefined {
  for (let offset = from; offset < data.length; offset++) if (isKeyAt(data, offset)) return offset;
  return undefined;
}

/** Reads up to the first fault. `starts` has the offset of each key, and `end` that of the fault. */
function readStretch(data: Uint8Array, from: number, loose: Packet[], countPacket: Meter) {
  const keys: Packet[][] = [];
  const starts: number[] = [];
  const lastKey = (): number => starts.findLast((start) => isKeyAt(data, start)) ?? from;
  let end = from;
  const error = attempt(() => {
    for (const { tag, body, header } of splitPackets(data.subarray(from))) {
      countPacket();
      if (!header && keys.length > 0 && (isDataPacket(tag) || findKey(data, lastKey() + 1) !== undefined)) {
        throw malformed("A key holds a packet without a length");
      }
      if (isPrimary(tag)) {
        keys.push([]);
        starts.push(end);
      }
      end = body.byteOffset - data.byteOffset + body.length;
      if (!isNoise(tag)) (keys.at(-1) ?? loose).push({ tag, body, header });
    }
  });
  if (isOverLimit(error)) throw error;
  return { keys, starts, lastKey, end, error: error instanceof SealwaxError ? error : undefined };
}

const copyAlone = ({ tag, body, header }: Packet): Packet => ({ tag, body: body.slice(), header: header?.slice() });

/** Where a signature has its type, a mistagged key has the start of its date, which is higher since 1996. */
const isPlainSignature = ({ tag, body }: Packet): boolean =>
  tag === Tag.signature && body[1] <= SignatureType.certificationRevocation;

/**
 * Copies, so that a certificate shares no memory with the caller, nor with a secret beside it. The signatures of a
 * public key get one array between them, since making an array takes longer than reading a signature.
 */
function copyOut(packets: readonly Packet[]): Packet[] {
  if (packets.some(({ tag }) => isSecret(tag))) return packets.map(copyAlone);
  const shared = new Reader(concat(packets.filter(isPlainSignature).map(({ body }) => body)));
  return packets.map((packet) => {
    const { tag, body, header } = packet;
    return isPlainSignature(packet)
      ? { tag, body: shared.take(body.length), header: header?.slice() }
      : copyAlone(packet);
  });
}

/** Whether bytes between keys are what joining files leaves there: line ends, or a key in armor. */
function isHarmless(gap: Uint8Array): boolean {
  const start = gap.findIndex((octet) => !isBlank(octet));
  return start < 0 || decodeOctets(gap.subarray(start, start + 14)) === "-----BEGIN PGP";
}

export function splitSequences(data: Uint8Array, countPacket: Meter): Sequences {
  const found: Sequences = { loose: [], keys: [], errors: [] };
  // No search goes back behind an earlier fault, so no byte is read more than a few times.
  let searched = 0;
  for (let from: number | undefined = 0; from !== undefined; ) {
    const { keys, starts, lastKey, end, error } = readStretch(data, from, found.loose, countPacket);
    // A key that is cut short takes in the start of the next, and what follows is read as packets of any type.
    const next: number | undefined = error && findKey(data, Math.max(lastKey() + 1, searched));
    const overran = next !== undefined && next < end;
    if (error && (overran || !isHarmless(data.subarray(end, next)))) {
      found.errors.push(error);
      // Unless the next key had begun, what was cut off may have been a revocation of the last one.
      if (overran) keys.splice(Math.max(starts.filter((start) => start < next).length - 1, 0));
      else if (!isPrimary(tagIn(data[end]))) keys.pop();
    }
    for (const key of keys) found.keys.push(copyOut(key));
    searched = Math.max(searched, end);
    from = next;
  }
  return { ...found, loose: found.loose.map(copyAlone) };
}
