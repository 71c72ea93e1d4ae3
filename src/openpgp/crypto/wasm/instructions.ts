/** The instructions that the kernels use, by section 5.4 of the WebAssembly 2.0 specification. */

/** Octets of code, nested as the expression that they compute. */
export type Code = number | readonly Code[];

/** An integer in the signed LEB128 form, which for one that is not negative is a valid unsigned form too. */
export function leb(value: number | bigint): Code {
  if (value >= -64 && value < 64) return Number(value) & 127;
  if (typeof value === "number") return [(value & 127) | 128, leb(value >> 7)];
  return [Number(value & 127n) | 128, leb(value >> 7n)];
}

/** Takes two operands or more, and works from left to right. */
const chain =
  (...opcode: Code[]) =>
  (first: Code, ...others: Code[]): Code => [first, others.map((other) => [other, opcode])];

function access(load: Code, store: Code) {
  const alignment = 0;
  return {
    load: (address: Code, offset = 0): Code => [address, load, alignment, leb(offset)],
    store: (address: Code, offset: number, value: Code): Code => [address, value, store, alignment, leb(offset)],
  };
}

/** Both widths list their arithmetic in the same order, from `add` on. */
function integer(bits: 32 | 64, type: number, constant: number, add: number) {
  const of = (value: number | bigint): Code => [
    constant,
    leb(typeof value === "number" ? value : BigInt.asIntN(bits, value)),
  ];
  const shift =
    (opcode: number) =>
    (operand: Code, count: number): Code => [operand, of(count), opcode];
  return {
    type,
    size: bits / 8,
    of,
    add: chain(add),
    and: chain(add + 7),
    xor: chain(add + 9),
    shiftRight: shift(add + 12),
    rotateLeft: shift(add + 13),
    rotateRight: shift(add + 14),
  };
}

export const i32 = { ...integer(32, 0x7f, 0x41, 0x6a), ...access(0x28, 0x36), below: chain(0x49) };
export const i64 = { ...integer(64, 0x7e, 0x42, 0x7c), ...access(0x29, 0x37) };
export type Integer = typeof i64;
/** What the rounds of a hash need. */
export type Word = Omit<Integer, "of">;

const VECTOR = 0xfd;
const sixteen = (octet: (i: number) => number): number[] => Array.from({ length: 16 }, (_, i) => octet(i));
const vectorOf = (octet: (i: number) => number): Code => [VECTOR, 12, sixteen(octet)];

const vectorShift =
  (opcode: number) =>
  (operand: Code, count: number): Code => [operand, i32.of(count), VECTOR, leb(opcode)];

export const v128 = {
  type: 0x7b,
  size: 16,
  of: vectorOf,
  ...access([VECTOR, 0], [VECTOR, 11]),
  and: chain(VECTOR, 78),
  xor: chain(VECTOR, 81),
  /** Shifts each half by itself. */
  shiftLeft: vectorShift(203),
  shiftRight: vectorShift(205),
  /** Octet `i` of the result is octet `from(i)` of the operand. */
  permute: (operand: Code, from: (i: number) => number): Code => [operand, vectorOf(from), VECTOR, 14],
  /** Moves the four 32-bit lanes down by `count`, and the lowest to the top. The operand is computed twice. */
  rotateLanes: (operand: Code, count: number): Code => [
    [operand, operand, VECTOR, 13],
    sixteen((i) => (i + 4 * count) % 16),
  ],
};

const [lanesLeft, lanesRight] = [vectorShift(171), vectorShift(173)];
const rotateEach = (operand: Code, count: number): Code =>
  v128.xor(lanesLeft(operand, count), lanesRight(operand, 32 - count));

/** Four `i32` side by side. A rotation computes its operand twice. */
export const i32x4: Word = {
  ...v128,
  add: chain(VECTOR, leb(174)),
  shiftRight: lanesRight,
  rotateLeft: rotateEach,
  rotateRight: (operand, count) => rotateEach(operand, 32 - count),
};
