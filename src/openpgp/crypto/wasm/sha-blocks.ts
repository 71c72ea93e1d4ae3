/** The work on whole blocks that SHA-1 and SHA-2 share. */
import { type Body, times, type Variable } from "./assembler.ts";
import { type Code, i32, v128, type Word } from "./instructions.ts";
import type { ShaVariant } from "./sha-rounds.ts";

/** What a round adds to the state: its word of the schedule plus its constant. */
type Inputs = (round: number) => Code;

/** The inputs for the block at `at`. It turns the block's words around, and overwrites them. */
export function scheduleOf(body: Body, { word, constant, expand }: ShaVariant, at: Variable): Inputs {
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

/**
 * Compresses one block for each `stride` up to `end`. The state lies at address zero, in the machine's order. Several
 * hashes take turns round by round, and so do the words of their states.
 */
export function compress(
  body: Body,
  { word, rounds, stateWords, round }: Omit<ShaVariant, "word"> & { readonly word: Word },
  [at, end, stride]: readonly [Variable, Code, number],
  inputsOfEach: readonly (() => Inputs)[],
): void {
  const place = (hash: number, i: number): Code => i32.of((i * inputsOfEach.length + hash) * word.size);
  const chained = inputsOfEach.map((_, hash) =>
    times(stateWords, (i) => body.declare(word, word.load(place(hash, i)))),
  );
  body.loop(at, end, stride, () => {
    const inputs = inputsOfEach.map((start) => start());
    let states: Code[][] = chained;
    for (let i = 0; i < rounds; i++) states = states.map((state, hash) => round(body, word, state, inputs[hash](i), i));
    const last = states.flat();
    body.setAll(
      chained.flat(),
      chained.flat().map((before, i) => word.add(before, last[i])),
    );
  });
  body.run(chained.map((state, hash) => state.map((value, i) => word.store(place(hash, i), 0, value))));
}
