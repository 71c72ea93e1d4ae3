/**
 * Move-to-front coding over the octets that a block uses. Symbols 0 and 1 are the digits 1 and 2 of a base-2 count,
 * lowest first, of repeats of the front octet; a symbol n above them fetches the octet at place n - 1; and the symbol
 * after those ends the block.
 */
import { malformed } from "../../errors.ts";

const LAST_DIGIT = 1;

/** The number of different symbols, of which the highest is the end symbol. */
export function alphabetSize(used: Uint8Array): number {
  return used.length + 2;
}

/** Moves the entry at `place` to the front, and returns it. */
export function moveToFront(list: Uint8Array, place: number): number {
  const value = list[place];
  // The call costs more than a short loop.
  if (place > 24) list.copyWithin(1, 0, place);
  else for (let i = place; i > 0; i--) list[i] = list[i - 1];
  list[0] = value;
  return value;
}

/** `used` lists the octets of `data` in ascending order. The result includes the end symbol. */
export function toSymbols(data: Uint8Array, used: Uint8Array): Uint16Array {
  const list = used.slice();
  const symbols = new Uint16Array(data.length + 1);
  let count = 0;
  for (let at = 0; at < data.length; ) {
    const start = at;
    while (at < data.length && data[at] === list[0]) at++;
    for (let run = at - start; run > 0; run = (run - 1) >>> 1) symbols[count++] = (run - 1) & 1;
    if (at === data.length) break;

    const octet = data[at++];
    let place = 0;
    for (let carried = list[0]; carried !== octet; ) {
      const displaced = list[++place];
      list[place] = carried;
      carried = displaced;
    }
    list[0] = octet;
    symbols[count++] = place + 1;
  }
  symbols[count++] = alphabetSize(used) - 1;
  return symbols.subarray(0, count);
}

/** `symbols` excludes the end symbol. Throws if they stand for more than `limit` octets. */
export function fromSymbols(symbols: Uint16Array, used: Uint8Array, limit: number): Uint8Array {
  const list = used.slice();
  const data = new Uint8Array(decodedLength(symbols, limit));
  let at = 0;
  let weight = 1;
  for (let i = 0; i < symbols.length; i++) {
    const symbol = symbols[i];
    if (symbol > LAST_DIGIT) {
      data[at++] = moveToFront(list, symbol - 1);
      weight = 1;
    } else {
      for (const end = at + (weight << symbol); at < end; at++) data[at] = list[0];
      weight <<= 1;
    }
  }
  return data;
}

function decodedLength(symbols: Uint16Array, limit: number): number {
  let length = 0;
  let weight = 1;
  for (let i = 0; i < symbols.length; i++) {
    if (symbols[i] > LAST_DIGIT) {
      length++;
      weight = 1;
    } else {
      length += weight << symbols[i];
      weight <<= 1;
    }
    // Checked at each step, before the weight can overflow.
    if (length > limit) throw malformed("a BZip2 block is larger than its stream's level allows");
  }
  return length;
}
