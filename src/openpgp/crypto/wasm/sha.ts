/** SHA-1 and SHA-2 piece by piece, which WebCrypto cannot do: FIPS 180-4. */
import { concat, EMPTY, repeated, uint } from "../../bytes.ts";
import type { Hasher } from "../platform.ts";
import { type Body, type Kernel, sharedKernel, times, type Variable } from "./assembler.ts";
import { type Code, i32, v128 } from "./instructions.ts";
import { type Design, rootsOfPrimes, SHA1, SHA256, SHA512 } from "./sha-rounds.ts";

/** The state comes first, in the machine's order. */
const DATA = 64;
const WINDOW = 1 << 15;
const SCHEDULES = DATA + WINDOW;
/** A schedule is at most five times the size of its block. */
const MEMORY = SCHEDULES + 5 * WINDOW;

/** The input of each round for the block at `at`. It turns the block's words around, and overwrites them. */
function scheduleOf(body: Body, { word, constant, expand }: Design, at: Variable): (round: number) => Code {
  for (let i = 0; i < 16 * word.size; i += 16) {
    const turned = v128.permute(v128.load(at, i), (octet) => octet ^ (word.size - 1));
    body.run(v128.store(at, i, turned));
  }
  const place = (round: number): number => (round % 16) * word.size;
  return (round) => {
    const before = (distance: number): Code => word.load(at, place(round - distance));
    const value = body.declare(word, round < 16 ? before(0) : expand(before));
    if (round >= 16) body.run(word.store(at, place(round), value));
    return word.add(value, word.of(constant(round)));
  };
}

function compress(body: Body, { word, rounds, stateWords, round }: Design, input: (round: number) => Code): void {
  const stored = times(stateWords, (i) => word.load(i32.of(i * word.size)));
  let state: Code[] = stored.map((value) => body.declare(word, value));
  for (let i = 0; i < rounds; i++) state = round(body, state, input(i), i);
  body.run(state.map((value, i) => word.store(i32.of(i * word.size), 0, word.add(stored[i], value))));
}

function kernelsOf(design: Design) {
  const { word, rounds } = design;
  const [blockSize, scheduleSize] = [16 * word.size, rounds * word.size];
  const absorb = (body: Body, at: Variable, end: Variable): void =>
    body.loop(at, end, blockSize, () => compress(body, design, scheduleOf(body, design, at)));
  function expand(body: Body, at: Variable, target: Variable): void {
    const input = scheduleOf(body, design, at);
    for (let i = 0; i < rounds; i++) body.run(word.store(target, i * word.size, input(i)));
  }
  const replay = (body: Body, at: Variable, end: Variable): void =>
    body.loop(at, end, scheduleSize, () => compress(body, design, (i) => word.load(at, i * word.size)));
  return {
    wordSize: word.size,
    blockSize,
    scheduleSize,
    plain: sharedKernel({ absorb }, SCHEDULES),
    periodic: sharedKernel({ expand, replay }, MEMORY),
  };
}

type Family = ReturnType<typeof kernelsOf>;

class WasmHasher implements Hasher {
  readonly #family: Family;
  readonly #kernel: Kernel<"absorb">;
  readonly #digestLength: number;
  readonly #state = new Uint8Array(DATA);
  #unfinished = EMPTY;
  #length = 0;

  constructor(family: Family, kernel: Kernel<"absorb">, initial: Uint8Array, digestLength: number) {
    this.#family = family;
    this.#kernel = kernel;
    this.#state.set(initial);
    this.#digestLength = digestLength;
  }

  #withState(memory: Uint8Array, used: number, work: () => void): void {
    memory.set(this.#state);
    work();
    this.#state.set(memory.subarray(0, DATA));
    memory.fill(0, 0, used);
  }

  update(data: Uint8Array): void {
    const { memory, absorb } = this.#kernel;
    const { blockSize } = this.#family;
    this.#length += data.length;
    this.#withState(memory, DATA + Math.min(blockSize + data.length, WINDOW), () => {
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
    });
  }

  /** The blocks repeat too, after as many as `unit` has octets, so their schedules are worked out only once. */
  updateRepeated(unit: Uint8Array, count: number): void {
    const { blockSize, scheduleSize, periodic } = this.#family;
    const [head, period] = [(blockSize - this.#unfinished.length) % blockSize, unit.length * blockSize];
    const turns = Math.floor((count - head) / period);
    const kernel = period > 0 && period <= WINDOW && turns > 1 && periodic();
    if (!kernel) {
      for (const part of repeated(unit, count)) this.update(part);
      return;
    }
    const { memory, expand, replay } = kernel;
    const stream = concat(repeated(unit, head + period));
    const end = SCHEDULES + unit.length * scheduleSize;
    this.update(stream.subarray(0, head));
    this.#withState(memory, end, () => {
      memory.set(stream.subarray(head), DATA);
      for (let i = 0; i < unit.length; i++) expand(DATA + i * blockSize, SCHEDULES + i * scheduleSize);
      for (let i = 0; i < turns; i++) replay(SCHEDULES, end);
    });
    this.#length += turns * period;
    this.update(stream.subarray(head, count - turns * period));
  }

  async digest(): Promise<Uint8Array> {
    const { wordSize, blockSize } = this.#family;
    const bits = uint(8 * this.#length, 2 * wordSize);
    const zeros = new Uint8Array(-(this.#unfinished.length + 1 + bits.length) & (blockSize - 1));
    this.update(concat([0x80, zeros, bits]));
    return this.#state.slice(0, this.#digestLength).map((_, i) => this.#state[i ^ (wordSize - 1)]);
  }
}

function variant(family: Family, digestLength: number, initialWords: () => bigint[]): () => Hasher | undefined {
  const octetsOf = (word: bigint): number[] => times(family.wordSize, (i) => Number((word >> BigInt(8 * i)) & 255n));
  let initial: Uint8Array | undefined;
  return () => {
    const kernel = family.plain();
    initial ??= Uint8Array.from(initialWords().flatMap(octetsOf));
    return kernel && new WasmHasher(family, kernel, initial, digestLength);
  };
}

const [first, narrow, wide] = [SHA1, SHA256, SHA512].map(kernelsOf);

/** By OpenPGP name. Each gives nothing if the platform has no WebAssembly. */
export const WASM_HASHERS: Readonly<Record<string, (() => Hasher | undefined) | undefined>> = {
  SHA1: variant(first, 20, () => [0x67452301n, 0xefcdab89n, 0x98badcfen, 0x10325476n, 0xc3d2e1f0n]),
  SHA224: variant(narrow, 28, () => rootsOfPrimes(8)),
  SHA256: variant(narrow, 32, () => rootsOfPrimes(0).map((root) => root >> 32n)),
  SHA384: variant(wide, 48, () => rootsOfPrimes(8)),
  SHA512: variant(wide, 64, () => rootsOfPrimes(0)),
};
