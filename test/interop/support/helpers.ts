/** Small things that the engine's tests share. */
import { collect, toChunks } from "../../../src/openpgp/chunks.ts";
import { splitPackets, writePackets } from "../../../src/openpgp/packet/framing.ts";

export const bytes = (text) => new TextEncoder().encode(text);
export const textOf = (data) => new TextDecoder("utf-8", { ignoreBOM: true }).decode(data);
export const fromHex = (hex) => new Uint8Array(Buffer.from(hex, "hex"));
export const hex = (data) => Buffer.from(data).toString("hex");
export const join = (...parts) => new Uint8Array(Buffer.concat(parts.map((part) => Buffer.from(part))));
export const same = (a, b) => Buffer.compare(a, b) === 0;

/** An S2K that costs nothing. */
export const QUICK = { type: "iterated", codedCount: 0 };

/** Bytes that are the same on every run and do not compress. */
export function noise(length, seed = 1) {
  const data = new Uint8Array(length);
  for (let i = 0, state = seed; i < length; i++) {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    data[i] = state >>> 24;
  }
  return data;
}

/** A stream of `data` in pieces whose sizes go round `sizes`. */
export function streamOf(data, sizes = [data.length]) {
  let [offset, turn] = [0, 0];
  return new ReadableStream({
    pull(controller) {
      if (offset >= data.length) return controller.close();
      const end = offset + sizes[turn++ % sizes.length];
      controller.enqueue(data.slice(offset, end));
      offset = end;
    },
  });
}

export const readAll = (stream) => collect(toChunks(stream));

export const packetsOf = (data) => [...splitPackets(data)];
export const packet = (tag, ...parts) => writePackets([{ tag, body: join(...parts) }]);
export const literal = (data) => packet(11, "b", new Uint8Array(5), data);

export function flipped(data, index, mask = 1) {
  return data.with(index, data.at(index) ^ mask);
}

/** The error that a promise rejects with, or `undefined`. */
export const failure = (promise) =>
  promise.then(
    () => undefined,
    (error) => error,
  );
export const codeOf = async (promise) => (await failure(promise))?.code;
export const statuses = ({ signatures }) => signatures.map(({ status }) => status);

export function once(make) {
  const made = new Map();
  return (key) => {
    if (!made.has(key)) made.set(key, make(key));
    return made.get(key);
  };
}
