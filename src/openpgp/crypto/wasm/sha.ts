/** SHA-1 and SHA-2 piece by piece, which WebCrypto cannot do: FIPS 180-4. */
import { concat, EMPTY, lengthOf, repeated, uint } from "../../bytes.ts";
import type { Hasher, RepeatedInput } from "../../platform.ts";
import { type Body, type Kernel, sharedKernel, times, type Variable } from "./assembler.ts";
import { MAX_PERIOD, repeater } from "./iterated-s2k.ts";
import { compress, scheduleOf } from "./sha-blocks.ts";
import { rootsOfPrimes, SHA1, SHA256, SHA512, type ShaVariant } from "./sha-rounds.ts";

/** The state comes first. */
const DATA = 64;
const WINDOW = 1 << 15;

function familyOf(variant: ShaVariant) {
  const blockSize = 16 * variant.word.size;
  const absorb = (body: Body, at: Variable, end: Variable): void =>
    compress(body, variant, [at, end, blockSize], [() => scheduleOf(body, variant, at)]);
  return {
    wordSize: variant.word.size,
    blockSize,
    load: sharedKernel(variant.name, { absorb }, DATA + WINDOW),
    repeat: repeater(variant),
  };
}

type Family = ReturnType<typeof familyOf>;

export class WasmHasher implements Hasher {
  readonly #family: Family;
  readonly #kernel: Kernel<"absorb">;
  readonly #initial: Uint8Array;
  readonly #state: Uint8Array;
  readonly #digestLength: number;
  #unfinished = EMPTY;
  #length = 0;

  constructor(family: Family, kernel: Kernel<"absorb">, initial: Uint8Array, digestLength: number) {
    this.#family = family;
    this.#kernel = kernel;
    this.#initial = initial;
    this.#state = initial.slice();
    this.#digestLength = digestLength;
  }

  update(data: Uint8Array): void {
    const { memory, absorb } = this.#kernel;
    const { blockSize } = this.#family;
    if (data.length === 0) return;
    this.#length += data.length;
    memory.set(this.#state);
    for (let offset = 0; offset < data.length; ) {
      const start = this.#unfinished.length;
      const piece = data.subarray(offset, offset + WINDOW - start);
      const [end, over] = [DATA + start + piece.length, (start + piece.length) % blockSize];
      memory.set(this.#unfinished, DATA);
      memory.set(piece, DATA + start);
      if (end - over > DATA) absorb(DATA, end - over);
      this.#unfinished = over ? memory.slice(end - over, end) : EMPTY;
      offset += piece.length;
    }
    this.#state.set(memory.subarray(0, this.#state.length));
    memory.fill(0, 0, DATA + Math.min(blockSize + data.length, WINDOW));
  }

  async digest(): Promise<Uint8Array> {
    return this.finish();
  }

  /** The digest after `parts`. Short ones go into the kernel together with the padding, in one call. */
  finish(parts: readonly Uint8Array[] = []): Uint8Array {
    const { memory, absorb } = this.#kernel;
    const { wordSize, blockSize } = this.#family;
    const length = lengthOf(parts);
    if (length > WINDOW - 3 * blockSize) {
      for (const part of parts) this.update(part);
      return this.finish();
    }
    memory.set(this.#state);
    let end = DATA;
    for (const part of [this.#unfinished, ...parts]) {
      memory.set(part, end);
      end += part.length;
    }
    // The memory is all zeros between calls.
    memory[end++] = 0x80;
    end += 2 * wordSize + (-(end - DATA + 2 * wordSize) & (blockSize - 1));
    memory.set(uint(8 * (this.#length + length), 8), end - 8);
    absorb(DATA, end);
    const digest = new Uint8Array(this.#digestLength);
    for (let i = 0; i < digest.length; i++) digest[i] = memory[i ^ (wordSize - 1)];
    memory.fill(0, 0, end);
    return digest;
  }

  /** The digest of each input on its own, whatever this hasher has taken. */
  digestRepeated(batch: readonly RepeatedInput[]): Uint8Array[] {
    const { blockSize, repeat } = this.#family;
    const jobs = batch.map(({ prefix, unit, count }) => {
      const hasher = new WasmHasher(this.#family, this.#kernel, this.#initial, this.#digestLength);
      hasher.update(prefix);
      // After `head` the blocks repeat too, with a period of as many as `unit` has octets.
      const [head, period] = [-prefix.length & (blockSize - 1), unit.length * blockSize];
      const turns = Math.floor((count - head) / period);
      if (!(period <= MAX_PERIOD && turns > 1)) return { hasher, tail: repeated(unit, count) };
      const stream = concat(repeated(unit, head + period));
      hasher.update(stream.subarray(0, head));
      const repetition = { state: hasher.#state, blocks: stream.subarray(head), turns };
      return { hasher, repetition, tail: [stream.subarray(head, count - turns * period)] };
    });
    const undone = repeat(jobs.flatMap(({ repetition }) => repetition ?? []));
    return jobs.map(({ hasher, repetition, tail }) => {
      if (!repetition) return hasher.finish(tail);
      const { blocks, turns } = repetition;
      if (undone.includes(repetition)) for (let turn = 0; turn < turns; turn++) hasher.update(blocks);
      else hasher.#length += turns * blocks.length;
      return hasher.finish(tail);
    });
  }
}

function hasherFactory(
  family: Family,
  digestLength: number,
  initialWords: () => bigint[],
): () => WasmHasher | undefined {
  const octetsOf = (word: bigint): number[] => times(family.wordSize, (i) => Number((word >> BigInt(8 * i)) & 255n));
  let initial: Uint8Array | undefined;
  return () => {
    const kernel = family.load();
    initial ??= Uint8Array.from(initialWords().flatMap(octetsOf));
    return kernel && new WasmHasher(family, kernel, initial, digestLength);
  };
}

const [sha1, sha256, sha512] = [SHA1, SHA256, SHA512].map(familyOf);

/** By OpenPGP name. Each gives nothing if the platform has no WebAssembly. */
export const WASM_HASHERS: Readonly<Record<string, (() => WasmHasher | undefined) | undefined>> = {
  SHA1: hasherFactory(sha1, 20, () => [0x67452301n, 0xefcdab89n, 0x98badcfen, 0x10325476n, 0xc3d2e1f0n]),
  SHA224: hasherFactory(sha256, 28, () => rootsOfPrimes(8)),
  SHA256: hasherFactory(sha256, 32, () => rootsOfPrimes(0).map((root) => root >> 32n)),
  SHA384: hasherFactory(sha512, 48, () => rootsOfPrimes(8)),
  SHA512: hasherFactory(sha512, 64, () => rootsOfPrimes(0)),
};
