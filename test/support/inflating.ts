/** Inflates whole, padded, cut and damaged streams that a seed chooses. It runs in Node and in browsers. */
import { sha1 } from "@noble/hashes/legacy.js";
import { concat, toHex } from "../../src/openpgp/bytes.ts";
import { decompress } from "../../src/openpgp/message/compression.ts";
import { seededRandom } from "../fuzz/random.ts";

function fromBase64(base64) {
  const text = atob(base64);
  return new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
}

const flip = (stream, at, random) => stream.with(at, stream[at] ^ (1 << random.below(8)));

const CHANGES = {
  whole: (stream) => stream,
  padded: (stream, random) => concat([stream, random.bytes(1 + random.few(40_000))]),
  twice: (stream) => concat([stream, stream]),
  cut: (stream, random) => stream.subarray(0, random.below(stream.length)),
  "cut at the end": (stream, random) => stream.subarray(0, -1 - random.below(8)),
  "a bit at the start": (stream, random) => flip(stream, random.below(60), random),
  "a bit anywhere": (stream, random) => flip(stream, random.below(stream.length), random),
  "a bit at the end": (stream, random) => flip(stream, stream.length - 1 - random.below(12), random),
  "noise from some point": (stream, random) => {
    const start = stream.subarray(0, stream.length - random.few(stream.length));
    return concat([start, new Uint8Array(1 + random.below(3)).fill(255), random.bytes(2000)]);
  },
  "a source that fails": (stream, random) => concat([stream, random.bytes(30_000)]),
};

async function* arriving(body, size, fails) {
  for (let i = 0; i < body.length; i += size) yield body.subarray(i, i + size);
  if (fails) throw new Error("The source failed");
}

/** All that a reader sees: the bytes, also before a failure, and the failure. */
async function outcomeOf(chunks) {
  const hash = sha1.create();
  let [length, end] = [0, "ends"];
  try {
    for await (const chunk of chunks) {
      hash.update(chunk);
      length += chunk.length;
    }
  } catch (error) {
    end = `${error.code}: ${error.message}`;
  }
  return { length, sha1: toHex(hash.digest()), end };
}

/** With `isHeld` the platform inflates, and without it fflate alone. */
export async function outcomes(samples, isHeld, { seed = 1, rounds = 1 } = {}) {
  const random = seededRandom(seed);
  const seen = [];
  for (const { name, algorithm, base64 } of Array(rounds).fill(samples).flat()) {
    const stream = fromBase64(base64);
    for (const [change, apply] of Object.entries(CHANGES)) {
      const [body, size] = [concat([algorithm, apply(stream, random)]), random.pick([999, 8192, 1 << 18])];
      const fails = change === "a source that fails";
      const given = fails ? body.subarray(0, -1 - random.below(40_000)) : body;
      seen.push({ name, change, ...(await outcomeOf(decompress(arriving(given, size, fails), isHeld))) });
    }
  }
  return seen;
}

/** The bytes of a bomb that have been read by the time that `limit` bytes have come out. */
export async function readOfBomb({ algorithm, base64 }, isHeld, limit) {
  const body = concat([algorithm, fromBase64(base64)]);
  let [read, inflated] = [0, 0];
  async function* counted() {
    for await (const chunk of arriving(body, 1024)) {
      read += chunk.length;
      yield chunk;
    }
  }
  for await (const chunk of decompress(counted(), isHeld)) {
    inflated += chunk.length;
    if (inflated > limit) return read;
  }
}
