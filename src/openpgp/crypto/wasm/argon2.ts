/** Argon2id, version 0x13: RFC 9106 section 3. The compression function is WebAssembly, and the rest is plain code. */
import { blake2b } from "@noble/hashes/blake2.js";
import { concat, uint, xorInto } from "../../bytes.ts";
import { type Body, kernel, times, type Variable } from "./assembler.ts";
import { type Code, i32, i64, lowHalf, v128 } from "./instructions.ts";

const BLOCK = 1024;
const [ZERO, SCRATCH, POSITION, HALFWAY, ADDRESSES, LANES] = times(6, (i) => i * BLOCK);
const [VERSION, ARGON2ID, SLICES, ADDRESSES_IN_BLOCK] = [0x13, 2, 4, 128];

/** GB, of section 3.6. */
function mix(body: Body, a: Variable, b: Variable, c: Variable, d: Variable): void {
  for (const [i, rotation] of [32, 24, 16, 63].entries()) {
    const [sum, addend, rotated] = i % 2 ? [c, d, b] : [a, b, d];
    body.set(sum, i64.add(sum, addend, i64.shiftLeft(i64.mul(lowHalf(sum), lowHalf(addend)), 1)));
    body.set(rotated, i64.rotateRight(i64.xor(rotated, sum), rotation));
  }
}

/** P on each of eight rows or columns, which begin `stride` apart and have their 16-octet registers `gap` apart. */
function permute(body: Body, stride: number, gap: number): void {
  const at = body.declare(i32, i32.of(0));
  const offset = (i: number): number => SCRATCH + (i >> 1) * gap + (i & 1) * 8;
  body.loop(at, i32.of(8 * stride), stride, () => {
    const v = times(16, (i) => body.declare(i64, i64.load(at, offset(i))));
    for (const slant of [0, 1]) {
      for (let i = 0; i < 4; i++) {
        const [a, b, c, d] = times(4, (row) => v[4 * row + ((i + slant * row) % 4)]);
        mix(body, a, b, c, d);
      }
    }
    body.run(v.map((word, i) => i64.store(at, offset(i), word)));
  });
}

const create = kernel("argon2", {
  /** `target = G(x, y) ^ old`, of section 3.5. */
  compress(body, target, x, y, old) {
    const start = i32.of(0);
    const storeXor = (address: Code, offset: number, value: Code): Code =>
      v128.store(target, offset, v128.xor(v128.load(address, offset), value));
    for (let i = 0; i < BLOCK; i += 16) {
      const sum = body.declare(v128, v128.xor(v128.load(x, i), v128.load(y, i)));
      body.run(v128.store(start, SCRATCH + i, sum), storeXor(old, i, sum));
    }
    permute(body, 128, 16);
    permute(body, 16, 128);
    for (let i = 0; i < BLOCK; i += 16) body.run(storeXor(target, i, v128.load(start, SCRATCH + i)));
  },
});

const le32 = (value: number): Uint8Array => uint(value, 4).reverse();

/** H', of section 3.3. */
function longHash(input: Uint8Array, length: number): Uint8Array {
  const parts: Uint8Array[] = [];
  let [value, left] = [concat([le32(length), input]), length];
  for (; left > 64; left -= 32) {
    value = blake2b(value);
    parts.push(value.subarray(0, 32));
  }
  return concat([...parts, blake2b(value, { dkLen: left })]);
}

/** The upper half of a 64-bit product, in steps that a double holds exactly. */
const highProduct = (a: number, b: number): number =>
  Math.floor((a * (b >>> 16) + Math.floor((a * (b & 0xffff)) / 0x10000)) / 0x10000);

export interface Argon2Cost {
  readonly passes: number;
  readonly lanes: number;
  readonly kibibytes: number;
}

/** Gives nothing if the platform has no WebAssembly, or not so much memory for it. */
export function argon2id(
  password: Uint8Array,
  salt: Uint8Array,
  { passes, lanes, kibibytes }: Argon2Cost,
  length: number,
): Uint8Array | undefined {
  const segment = Math.floor(kibibytes / (SLICES * lanes));
  const columns = SLICES * segment;
  const instance = create(LANES + lanes * columns * BLOCK);
  if (!instance) return undefined;
  const { memory, compress } = instance;
  const view = new DataView(memory.buffer);
  const blockAt = (lane: number, column: number): number => LANES + (lane * columns + column) * BLOCK;

  /** Section 3.4.1.2. */
  function makeAddresses(...position: number[]): void {
    for (const [i, value] of position.entries()) view.setUint32(POSITION + 8 * i, value, true);
    compress(HALFWAY, ZERO, POSITION, ZERO);
    compress(ADDRESSES, ZERO, HALFWAY, ZERO);
  }

  function fillSegment(pass: number, slice: number, lane: number): void {
    const isFirst = pass === 0 && slice === 0;
    const isIndependent = pass === 0 && slice < SLICES / 2;
    const [finished, oldest] = pass === 0 ? [slice * segment, 0] : [columns - segment, (slice + 1) * segment];
    for (let index = 0; index < segment; index++) {
      const slot = index % ADDRESSES_IN_BLOCK;
      if (isIndependent && slot === 0) {
        makeAddresses(pass, lane, slice, lanes * columns, passes, ARGON2ID, index / ADDRESSES_IN_BLOCK + 1);
      }
      if (isFirst && index < 2) continue;
      const column = slice * segment + index;
      const [target, previous] = [blockAt(lane, column), blockAt(lane, (column || columns) - 1)];
      // Section 3.4.2.
      const choice = isIndependent ? ADDRESSES + 8 * slot : previous;
      const j1 = view.getUint32(choice, true);
      const otherLane = isFirst ? lane : view.getUint32(choice + 4, true) % lanes;
      const area = finished + (otherLane === lane ? index - 1 : index === 0 ? -1 : 0);
      const otherColumn = (oldest + area - 1 - highProduct(area, highProduct(j1, j1))) % columns;
      compress(target, previous, blockAt(otherLane, otherColumn), pass === 0 ? ZERO : target);
    }
  }

  const parameters = [lanes, length, kibibytes, passes, VERSION, ARGON2ID].map(le32);
  const noSecretOrData = new Uint8Array(8);
  const seed = blake2b(
    concat([...parameters, le32(password.length), password, le32(salt.length), salt, noSecretOrData]),
  );
  for (let lane = 0; lane < lanes; lane++) {
    for (const column of [0, 1]) {
      memory.set(longHash(concat([seed, le32(column), le32(lane)]), BLOCK), blockAt(lane, column));
    }
  }
  for (let step = 0; step < passes * SLICES; step++) {
    for (let lane = 0; lane < lanes; lane++) fillSegment(Math.floor(step / SLICES), step % SLICES, lane);
  }
  const last = new Uint8Array(BLOCK);
  for (let lane = 0; lane < lanes; lane++) xorInto(last, memory.subarray(blockAt(lane, columns - 1)));
  memory.fill(0);
  return longHash(last, length);
}
