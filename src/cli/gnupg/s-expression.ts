/** Canonical S-expressions, in which gpg-agent takes and gives values: each atom is its length, a colon and its octets. */
import { concat, decodeOctets, stripZeros, toBytes, utf8 } from "../../openpgp/bytes.ts";
import { GnupgFailure } from "./failure.ts";

export type Expression = string | Uint8Array | readonly Expression[];

export function writeExpression(expression: Expression): Uint8Array {
  if (typeof expression !== "string" && !(expression instanceof Uint8Array))
    return concat([utf8("("), ...expression.map(writeExpression), utf8(")")]);
  const atom = toBytes(expression);
  return concat([utf8(`${atom.length}:`), atom]);
}

/** Libgcrypt's integers have a sign, so a first octet with its top bit set gets a zero before it. */
export function signed(integer: Uint8Array): Uint8Array {
  const digits = stripZeros(integer);
  return digits[0] > 0x7f ? concat([0, digits]) : digits;
}

/** The value in the first list `(name value)`, however deep that stands. */
export function valueIn(expression: Uint8Array, name: string): Uint8Array {
  let isNamed = false;
  for (let at = 0; at < expression.length; ) {
    const token = /^(?:(\(?)(\d{1,5}):|[()])/.exec(decodeOctets(expression.subarray(at, at + 7)));
    if (!token) break;
    const [head, opens, length = 0] = token;
    const start = at + head.length;
    at = start + Number(length);
    const atom = expression.subarray(start, at);
    if (isNamed && opens === "" && at < expression.length) return atom;
    isNamed = !!opens && decodeOctets(atom) === name;
  }
  throw new GnupgFailure("agent-failed", `its answer lacks the value "${name}"`);
}
