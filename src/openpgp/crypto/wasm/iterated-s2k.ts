/**
 * Hashes the same blocks over and over, as the iterated S2K does. Their schedules are worked out only once. The subkeys
 * of one key each have their own salt, so up to four hashes of one batch run side by side.
 */
import { groupBy } from "../../group-by.ts";
import { type Body, type Kernel, sharedKernel, times, type Variable } from "./assembler.ts";
import { i32, i32x4, type Word } from "./instructions.ts";
import { compress, scheduleOf } from "./sha-blocks.ts";
import { SHA1, type ShaVariant } from "./sha-rounds.ts";

const LANES = 4;
export const MAX_PERIOD = 1 << 14;
const [BLOCKS, SCHEDULES] = [LANES * 64, LANES * 64 + MAX_PERIOD];
/** A schedule is at most five times the size of its block. */
const MEMORY = SCHEDULES + LANES * 5 * MAX_PERIOD;

export interface Repetition {
  /** It is changed in place. */
  readonly state: Uint8Array;
  readonly blocks: Uint8Array;
  readonly turns: number;
}

function kernelOf(variant: ShaVariant, word: Word, hashes = 1) {
  const stride = hashes * word.size;
  const name = `${variant.name}-s2k-x${stride / variant.word.size}`;
  function expand(body: Body, at: Variable, target: Variable): void {
    const input = scheduleOf(body, variant, at);
    for (let i = 0; i < variant.rounds; i++) body.run(variant.word.store(target, i * stride, input(i)));
  }
  const replay = (body: Body, at: Variable, end: Variable): void =>
    compress(
      body,
      { ...variant, word },
      [at, end, variant.rounds * stride],
      times(hashes, (hash) => () => (i) => word.load(at, i * stride + hash * word.size)),
    );
  return { stride, load: sharedKernel(name, { expand, replay }, MEMORY) };
}

/** The repetitions are all of one length. `stride` is the distance between two words of one of them. */
function run(
  variant: ShaVariant,
  kernel: Kernel<"expand" | "replay">,
  stride: number,
  all: readonly Repetition[],
): void {
  const { memory, expand, replay } = kernel;
  const { size } = variant.word;
  const count = all[0].blocks.length / (16 * size);
  const scheduleAt = (block: number): number => SCHEDULES + block * variant.rounds * stride;
  const placeOf = (lane: number, octet: number): number =>
    Math.floor(octet / size) * stride + lane * size + (octet % size);
  for (const [lane, { state, blocks }] of all.entries()) {
    for (const [i, octet] of state.entries()) memory[placeOf(lane, i)] = octet;
    memory.set(blocks, BLOCKS);
    for (let i = 0; i < count; i++) expand(BLOCKS + i * 16 * size, scheduleAt(i) + lane * size);
  }
  for (let turn = 0; turn < all[0].turns; turn++) replay(SCHEDULES, scheduleAt(count));
  for (const [lane, { state }] of all.entries()) state.set(state.map((_, i) => memory[placeOf(lane, i)]));
  memory.fill(0, 0, scheduleAt(count));
}

/** Returns a function that does a batch of repetitions. It gives back those for which no kernel could be loaded. */
export function repeater(variant: ShaVariant): (batch: readonly Repetition[]) => Repetition[] {
  const alone = kernelOf(variant, variant.word);
  const four = variant.word === i32 ? kernelOf(variant, i32x4) : undefined;
  // Two states of SHA-1 fit in plain registers. That beats a half-empty vector, which takes three steps for a rotation.
  const pair = variant === SHA1 ? kernelOf(variant, variant.word, 2) : four;
  const byCount = pair && four ? [alone, pair, four, four] : [alone];
  return (batch) => {
    const undone: Repetition[] = [];
    for (const alike of groupBy(batch, ({ blocks, turns }) => `${blocks.length} ${turns}`).values()) {
      while (alike.length > 0) {
        const sideBySide = alike.splice(0, byCount.length);
        const { load, stride } = byCount[sideBySide.length - 1];
        const kernel = load();
        if (kernel) run(variant, kernel, stride, sideBySide);
        else undone.push(...sideBySide);
      }
    }
    return undone;
  };
}
