/** The rounds of SHA-1 and SHA-2: FIPS 180-4 sections 4 to 6. */
import { type Body, times } from "./assembler.ts";
import { type Code, type Integer, i32, i64, type Word } from "./instructions.ts";

export interface ShaVariant {
  readonly name: string;
  readonly word: Integer;
  readonly rounds: number;
  readonly stateWords: number;
  constant(round: number): bigint;
  /** A word of the schedule, from those that lie up to sixteen before it. */
  expand(before: (distance: number) => Code): Code;
  /** The state after one round. `input` is the schedule's word plus the constant. */
  round(body: Body, word: Word, state: readonly Code[], input: Code, round: number): Code[];
}

/** The first 64 bits after the point of a root, by Newton's method from above. */
function fraction(radicand: number, degree: bigint): bigint {
  const scaled = BigInt(radicand) << (64n * degree);
  let root = BigInt(Math.ceil(radicand ** (1 / Number(degree)))) << 64n;
  for (;;) {
    const next = ((degree - 1n) * root + scaled / root ** (degree - 1n)) / degree;
    if (next >= root) return BigInt.asUintN(64, root);
    root = next;
  }
}

const PRIMES: number[] = [];
for (let n = 2; PRIMES.length < 80; n++) if (PRIMES.every((prime) => n % prime)) PRIMES.push(n);

/** Section 5.3: the square roots of eight primes, from the one at index `first`. */
export const rootsOfPrimes = (first: number): bigint[] => times(8, (i) => fraction(PRIMES[first + i], 2n));

const choose = ({ and, xor }: Word, x: Code, y: Code, z: Code): Code => xor(and(xor(y, z), x), z);
const majority = ({ and, xor }: Word, x: Code, y: Code, z: Code): Code => xor(and(xor(x, y), xor(y, z)), y);

export const SHA1: ShaVariant = {
  name: "sha1",
  word: i32,
  rounds: 80,
  stateWords: 5,
  constant: (round) => BigInt(Math.floor(2 ** 30 * Math.sqrt([2, 3, 5, 10][Math.floor(round / 20)]))),
  expand: (before) => i32.rotateLeft(i32.xor(before(16), before(14), before(8), before(3)), 1),
  round(body, word, [a, b, c, d, e], input, round) {
    const isParity = round % 40 >= 20;
    const mixed = isParity ? word.xor(d, c, b) : round < 20 ? choose(word, b, c, d) : majority(word, b, c, d);
    const sum = body.declare(word, word.add(input, e, mixed, word.rotateLeft(a, 5)));
    return [sum, a, body.declare(word, word.rotateLeft(b, 30)), c, d];
  },
};

type Distances = readonly [number, number, number];

const sum = ({ xor, rotateRight }: Word, x: Code, [i, j, k]: Distances): Code =>
  xor(rotateRight(x, i), rotateRight(x, j), rotateRight(x, k));
const sigma = ({ xor, rotateRight, shiftRight }: Word, x: Code, [i, j, k]: Distances): Code =>
  xor(rotateRight(x, i), rotateRight(x, j), shiftRight(x, k));

function sha2(word: Integer, rounds: number, sums: readonly Distances[], sigmas: readonly Distances[]): ShaVariant {
  return {
    name: `sha${64 * word.size}`,
    word,
    rounds,
    stateWords: 8,
    constant: (round) => fraction(PRIMES[round], 3n) >> BigInt(64 - 8 * word.size),
    expand: (before) =>
      word.add(before(16), sigma(word, before(15), sigmas[0]), before(7), sigma(word, before(2), sigmas[1])),
    round(body, word, [a, b, c, d, e, f, g, h], input) {
      const { add } = word;
      const t1 = body.declare(word, add(input, h, choose(word, e, f, g), sum(word, e, sums[1])));
      const first = body.declare(word, add(majority(word, a, b, c), sum(word, a, sums[0]), t1));
      return [first, a, b, c, body.declare(word, add(d, t1)), e, f, g];
    },
  };
}

// biome-ignore format: a pair of functions on each line
export const SHA256 = sha2(i32, 64,
  [[2, 13, 22], [6, 11, 25]],
  [[7, 18, 3], [17, 19, 10]]);

// biome-ignore format: a pair of functions on each line
export const SHA512 = sha2(i64, 80,
  [[28, 34, 39], [14, 18, 41]],
  [[1, 8, 7], [19, 61, 6]]);
