/**
 * AES encryption (FIPS 197) of eight blocks at a time, bitsliced: vector `i` holds bit `i` of each of their octets, row
 * by row. No address and no branch depends on the key or the data.
 */
import { S_BOX_CONSTANT, substitute } from "./aes-circuit.ts";
import { type Body, type Kernel, sharedKernel, times, type Variable } from "./assembler.ts";
import { type Code, i32, v128 } from "./instructions.ts";

const GROUP = 8 * 16;
/** The round keys come first, each the size of a group. */
const DATA = 15 * GROUP;
const WINDOW = 128 * GROUP;

/** Between the order by columns, which blocks have, and that by rows. */
const flip = (i: number): number => 4 * (i % 4) + (i >> 2);
const shiftRows = (i: number): number => (i & 12) + ((i + (i >> 2)) % 4);

/** Swaps bit `j` of each octet in vector `i` with bit `i` of the same octet in vector `j`. */
function transpose(body: Body, vectors: readonly Variable[]): void {
  for (const [distance, mask] of [
    [1, 0x55],
    [2, 0x33],
    [4, 0x0f],
  ]) {
    const lowBits = v128.of(() => mask);
    for (let i = 0; i < 8; i++) {
      if (i & distance) continue;
      const [a, b] = [vectors[i], vectors[i + distance]];
      const difference = body.declare(v128, v128.and(v128.xor(v128.shiftRight(a, distance), b), lowBits));
      body.setAll([a, b], [v128.xor(a, v128.shiftLeft(difference, distance)), v128.xor(b, difference)]);
    }
  }
}

/** Each row becomes 2(a + b) + b + (c + d), where a is that row, and b, c and d are those after it. */
function mixColumns(body: Body, bits: readonly Variable[]): Code[] {
  const next = bits.map((bit) => body.declare(v128, v128.rotateLanes(bit, 1)));
  const sums = bits.map((bit, i) => body.declare(v128, v128.xor(bit, next[i])));
  const doubled = (i: number): Code[] => [...(i > 0 ? [sums[i - 1]] : []), ...((0x1b >> i) & 1 ? [sums[7]] : [])];
  return sums.map((sum, i) => v128.xor(next[i], v128.rotateLanes(sum, 2), ...doubled(i)));
}

const load = sharedKernel(
  "aes",
  {
    /** Encrypts in place up to `end`, with the round keys from zero to `lastKey`. */
    encrypt(body, at, end, lastKey) {
      body.loop(at, end, GROUP, () => {
        const state = times(8, (i) => body.declare(v128, v128.permute(v128.load(at, 16 * i), flip)));
        const key = body.declare(i32, i32.of(0));
        const withKey = (bits: readonly Code[]): Code[] => bits.map((bit, i) => v128.xor(bit, v128.load(key, 16 * i)));
        const shifted = (): Variable[] =>
          substitute(body, state).map((bit) => body.declare(v128, v128.permute(bit, shiftRows)));
        transpose(body, state);
        body.setAll(state, withKey(state));
        body.set(key, i32.of(GROUP));
        body.loop(key, lastKey, GROUP, () => body.setAll(state, withKey(mixColumns(body, shifted()))));
        body.setAll(state, withKey(shifted()));
        transpose(body, state);
        body.run(state.map((block, i) => v128.store(at, 16 * i, v128.permute(block, flip))));
      });
    },
    /** The S-box, but for its constant, on the first vector of the data. */
    substitute(body) {
      const state = times(8, () => body.declare(v128, v128.load(i32.of(DATA))));
      transpose(body, state);
      body.setAll(state, substitute(body, state));
      transpose(body, state);
      body.run(v128.store(i32.of(DATA), 0, state[0]));
    },
  },
  DATA + WINDOW,
);

/** Section 5.2. */
function expandKey({ memory, substitute }: Kernel<"substitute">, key: Uint8Array): Uint8Array {
  const expanded = new Uint8Array(4 * key.length + 112);
  const word = memory.subarray(DATA, DATA + 4);
  expanded.set(key);
  for (let i = key.length, constant = 1; i < expanded.length; i += 4) {
    const place = i % key.length;
    for (let j = 0; j < 4; j++) word[j] = expanded[i - 4 + (place === 0 ? (j + 1) % 4 : j)];
    if (place === 0 || (place === 16 && key.length === 32)) {
      substitute();
      for (let j = 0; j < 4; j++) word[j] ^= S_BOX_CONSTANT;
    }
    if (place === 0) {
      word[0] ^= constant;
      constant = (constant << 1) ^ (constant & 0x80 ? 0x11b : 0);
    }
    for (let j = 0; j < 4; j++) expanded[i + j] = expanded[i + j - key.length] ^ word[j];
  }
  word.fill(0);
  return expanded;
}

/** The S-box's constant passes through the rest of a round unchanged, so it is added with the next key. */
function sliceKeys(expanded: Uint8Array): Uint8Array {
  const sliced = new Uint8Array(8 * expanded.length);
  for (let i = 0; i < expanded.length; i++) {
    const octet = expanded[i] ^ (i < 16 ? 0 : S_BOX_CONSTANT);
    const place = (i >> 4) * GROUP + flip(i % 16);
    for (let bit = 0; bit < 8; bit++) sliced[place + 16 * bit] = -((octet >> bit) & 1);
  }
  return sliced;
}

/** Returns a function that encrypts whole blocks, each on its own, or nothing if the platform has no WebAssembly. */
export function bitslicedAes(key: Uint8Array): ((data: Uint8Array) => Uint8Array) | undefined {
  const instance = load();
  if (!instance) return undefined;
  const { memory, encrypt } = instance;
  let keys: Uint8Array | undefined;
  return (data) => {
    const target = new Uint8Array(data.length);
    keys ??= sliceKeys(expandKey(instance, key));
    memory.set(keys);
    for (let offset = 0; offset < data.length; offset += WINDOW) {
      const piece = data.subarray(offset, offset + WINDOW);
      memory.set(piece, DATA);
      encrypt(DATA, DATA + piece.length, keys.length - GROUP);
      target.set(memory.subarray(DATA, DATA + piece.length), offset);
    }
    memory.fill(0, 0, DATA + Math.min(data.length + GROUP, WINDOW));
    return target;
  };
}
