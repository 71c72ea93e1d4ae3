/** The work on whole blocks that SHA-1 and SHA-2 share. */
import { type Body, times, type Variable } from "./assembler.ts";
import { type Code, i32, v128, type Word } from "./instructions.ts";
import type { Design } from "./sha-rounds.ts";

/** What a round adds to the state: its word of the schedule plus its constant. */
type Inputs = (round: number) => Code;

/** The inputs for the block at `at`. It turns the block's words around, and overwrites them. */
export function scheduleOf(body: Body, { word, constant, expand }: Design, at: Variable): Inputs {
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

/** Compresses one block for each `stride` up to `end`. The state lies at address zero, in the machine's order. */
export function compress(
  body: Body,
  { word, rounds, stateWords, round }: Omit<Design, "word"> & { readonly word: Word },
  [at, end, stride]: readonly [Variable, Code, number],
  inputs: () => Inputs,
): void {
  const chained = times(stateWords, (i) => body.declare(word, word.load(i32.of(i * word.size))));
  body.loop(at, end, stride, () => {
    const input = inputs();
    let state: Code[] = chained;
    for (let i = 0; i < rounds; i++) state = round(body, word, state, input(i), i);
    body.setAll(
      chained,
      chained.map((before, i) => word.add(before, state[i])),
    );
  });
  body.run(chained.map((value, i) => word.store(i32.of(i * word.size), 0, value)));
}
