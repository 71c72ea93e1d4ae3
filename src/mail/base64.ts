/** A faster way through a large base64 body (RFC 2045 section 6.8) than postal-mime's. */
import { Base64Decoder, decodeGroupsNatively, hasNativeBase64, type Progress } from "../openpgp/armor/base64.ts";
import { decodeOctets } from "../openpgp/bytes.ts";
import { attempt, SealwaxError } from "../openpgp/errors.ts";

const PIECE = 1 << 15;

function decodeNatively(body: Uint8Array, into: Uint8Array): Progress {
  const done = { read: 0, written: 0 };
  while (hasNativeBase64 && done.read + PIECE < body.length) {
    const piece = decodeOctets(body.subarray(done.read, done.read + PIECE));
    const progress = decodeGroupsNatively(piece, into.subarray(done.written));
    if (!progress) break;
    done.read += progress.read;
    done.written += progress.written;
  }
  return done;
}

/** Gives nothing for a body that the engine's decoder would not read to the end. */
export function decodeCleanBase64(body: Uint8Array): Uint8Array | undefined {
  const data = new Uint8Array(Math.floor((body.length * 3) / 4));
  const { read, written } = decodeNatively(body, data);
  const tail = attempt(() => new Base64Decoder().push(body.subarray(read)));
  if (tail instanceof SealwaxError || (tail.rest && !/^[=\s]*$/.test(decodeOctets(tail.rest)))) return undefined;
  if (written === 0) return tail.data;
  data.set(tail.data, written);
  return data.subarray(0, written + tail.data.length);
}
