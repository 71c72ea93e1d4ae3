/** Text is signed and stored with CRLF line ends (RFC 9580 sections 5.2.4 and 5.9), and handed out with LF. */
import type { Chunks } from "../chunks.ts";
import { SealwaxError } from "../errors.ts";

const LF = 10;
const CR = 13;

/** Returns a function that converts one chunk after another. */
export function crlfConverter(): (chunk: Uint8Array) => Uint8Array {
  let last = 0;
  return (chunk) => {
    const out = new Uint8Array(2 * chunk.length);
    let length = 0;
    let previous = last;
    for (let i = 0; i < chunk.length; i++) {
      if (chunk[i] === LF && previous !== CR) out[length++] = CR;
      previous = out[length++] = chunk[i];
    }
    last = previous;
    return length === chunk.length ? chunk : out.slice(0, length);
  };
}

/** Checks that the data is UTF-8 as it passes. */
export async function* requireText(source: Chunks): Chunks {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  const check = (chunk?: Uint8Array): void => {
    try {
      decoder.decode(chunk, { stream: chunk !== undefined });
    } catch {
      throw new SealwaxError("not-text", "The input is not UTF-8 text");
    }
  };
  for await (const chunk of source) {
    check(chunk);
    yield chunk;
  }
  check();
}

export async function* toCrlf(source: Chunks): Chunks {
  const convert = crlfConverter();
  for await (const chunk of source) yield convert(chunk);
}

/** The reverse of `toCrlf`. CR CR LF stays as it is, because CR LF would be another text to a signature. */
export async function* toLf(source: Chunks): Chunks {
  let run = 0;
  for await (const chunk of source) {
    const out = new Uint8Array(chunk.length + 1);
    let length = 0;
    for (let i = 0; i < chunk.length; i++) {
      // The first CR of a run is held back until the next octet shows what it is.
      if (run === 1 && chunk[i] !== LF) out[length++] = CR;
      run = chunk[i] === CR ? run + 1 : 0;
      if (run !== 1) out[length++] = chunk[i];
    }
    yield out.subarray(0, length);
  }
  if (run === 1) yield Uint8Array.of(CR);
}
