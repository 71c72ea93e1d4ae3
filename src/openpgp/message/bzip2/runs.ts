/** Run packing: after four equal octets comes one that counts how many more of them follow. */
import { CHUNK_SIZE } from "./format.ts";

export const RUN_THRESHOLD = 4;
/** The count could reach 255, but bzip2 stops at 251, so other decoders may not expect more. */
const MAX_WRITTEN_COUNT = 251;
const MAX_COUNT = 255;

/** Collects input into one packed block at a time. */
export class RunPacker {
  readonly #block: Uint8Array;
  #length = 0;
  /** How many equal octets end the block. At the threshold, their count has already been added. */
  #run = 0;
  #previous = -1;

  constructor(capacity: number) {
    this.#block = new Uint8Array(capacity);
  }

  /** Packs from `offset` on and returns where it stopped, which is short of the end only if the block is full. */
  add(data: Uint8Array, offset: number): number {
    const block = this.#block;
    let length = this.#length;
    let run = this.#run;
    let previous = this.#previous;
    let at = offset;
    // One octet of input can take two places: its own and that of a count.
    for (; at < data.length && length + 2 <= block.length; at++) {
      const octet = data[at];
      if (octet !== previous) {
        run = 0;
        previous = octet;
      }
      if (run < RUN_THRESHOLD) {
        block[length++] = octet;
        if (++run === RUN_THRESHOLD) block[length++] = 0;
      } else if (++block[length - 1] === MAX_WRITTEN_COUNT) {
        run = 0;
      }
    }
    this.#length = length;
    this.#run = run;
    this.#previous = previous;
    return at;
  }

  /** Ends the block. The result is valid until the next `add`. */
  take(): Uint8Array {
    const block = this.#block.subarray(0, this.#length);
    this.#length = 0;
    this.#run = 0;
    return block;
  }
}

/** Expands a block piece by piece, because it can grow fifty-fold. */
export function* unpackRuns(packed: Uint8Array): Generator<Uint8Array<ArrayBuffer>> {
  // Sized to the block, so that a stream of tiny blocks does not pay for a full chunk each.
  const piece = new Uint8Array(Math.min(CHUNK_SIZE, packed.length + MAX_COUNT));
  const state = { at: 0, run: 0, previous: -1 };
  while (state.at < packed.length) {
    const length = unpackPiece(packed, state, piece);
    if (length > 0) yield piece.slice(0, length);
  }
}

function unpackPiece(
  packed: Uint8Array,
  state: { at: number; run: number; previous: number },
  piece: Uint8Array,
): number {
  let { at, run, previous } = state;
  let length = 0;
  while (at < packed.length && length + MAX_COUNT <= piece.length) {
    const octet = packed[at++];
    if (run === RUN_THRESHOLD) {
      piece.fill(previous, length, length + octet);
      length += octet;
      run = 0;
    } else {
      piece[length++] = octet;
      run = octet === previous ? run + 1 : 1;
      previous = octet;
    }
  }
  Object.assign(state, { at, run, previous });
  return length;
}
