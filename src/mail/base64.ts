/** A faster way through a large base64 body (RFC 2045 section 6.8) than postal-mime's. */
import { Base64Decoder } from "../openpgp/armor/base64.ts";
import { decodeOctets } from "../openpgp/bytes.ts";
import { attempt, SealwaxError } from "../openpgp/errors.ts";

const PIECE = 1 << 15;

interface Progress {
  read: number;
  written: number;
}
type NativeDecoder = (this: Uint8Array, text: string, options: { lastChunkHandling: string }) => Progress;

/** Leaves to the platform, where it can, the whole groups of four that stand among nothing but white space. */
function decodeNatively(body: Uint8Array, into: Uint8Array): Progress {
  const decode = (into as { setFromBase64?: NativeDecoder }).setFromBase64;
  const done = { read: 0, written: 0 };
  try {
    while (decode && done.read + PIECE < body.length) {
      const piece = decodeOctets(body.subarray(done.read, done.read + PIECE));
      if (piece.includes("=")) break;
      const { read, written } = decode.call(into.subarray(done.written), piece, {
        lastChunkHandling: "stop-before-partial",
      });
      if (read === 0) break;
      done.read += read;
      done.written += written;
    }
  } catch {
    // The engine's decoder decides what another character means.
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
