/** GnuPG's pubring.kbx, as its kbx/keybox-blob.c describes it: records that each point at the packets of one key. */
import { decodeOctets, Reader } from "../../bytes.ts";
import { attempt, malformed, SealwaxError } from "../../errors.ts";

const OPENPGP_RECORD = 2;
/** GnuPG stored the key only for the length of a look-up. */
const EPHEMERAL = 0x02;

export function isKeybox(bytes: Uint8Array): boolean {
  return bytes[4] === 1 && decodeOctets(bytes.subarray(8, 12)) === "KBXf";
}

/** `record` lacks its four octets of length, from whose start the offset counts. */
function packetsIn(record: Uint8Array): Uint8Array | undefined {
  const reader = new Reader(record);
  const [type, , , flags] = reader.take(4);
  if (type !== OPENPGP_RECORD || flags & EPHEMERAL) return undefined;
  const [start, length] = [reader.uint(4) - 4, reader.uint(4)];
  if (start < reader.offset || start + length > record.length) throw malformed("A record of the keybox is damaged");
  return record.subarray(start, start + length);
}

/** The packets of each key, or in their place why they are unreadable. Deleted keys and X.509 are passed over. */
export function readKeybox(bytes: Uint8Array): (Uint8Array | SealwaxError)[] {
  const keys: (Uint8Array | SealwaxError)[] = [];
  for (const reader = new Reader(bytes); reader.remaining > 0; ) {
    const length = reader.remaining < 4 ? 0 : reader.uint(4) - 4;
    if (length < 4 || length > reader.remaining) return [...keys, malformed("The keybox is cut short or damaged")];
    const packets = attempt(() => packetsIn(reader.take(length)));
    if (packets) keys.push(packets);
  }
  if (keys.length > 0) return keys;
  return [new SealwaxError("wrong-data", "The input is a GnuPG keybox without OpenPGP keys")];
}
