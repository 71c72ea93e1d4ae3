/** One area of a signature's subpackets: RFC 9580 section 5.2.3.7. */
import { concat, EMPTY, equal, Reader } from "../bytes.ts";
import { attempt, malformed, SealwaxError } from "../errors.ts";
import { readLength, writeLength } from "../packet/framing.ts";
import { SUBPACKETS, type SubpacketName, type SubpacketValues } from "./subpacket-types.ts";

export interface Subpacket {
  readonly type: number;
  readonly critical: boolean;
  readonly body: Uint8Array;
}

const NAMES = new Map(Object.entries(SUBPACKETS).map(([name, { type }]) => [type, name as SubpacketName]));

function decode<Name extends SubpacketName>(name: Name, body: Uint8Array): SubpacketValues[Name] | SealwaxError {
  return attempt(() => {
    const reader = new Reader(body);
    const value = SUBPACKETS[name].read(reader);
    reader.end();
    return value;
  });
}

function encode(items: Iterable<Subpacket>): Uint8Array {
  return concat(
    [...items].flatMap(({ type, critical, body }) => [
      writeLength(body.length + 1),
      type | (critical ? 0x80 : 0),
      body,
    ]),
  );
}

/** Steps over one subpacket, and gives where its type octet stands. */
function skip(reader: Reader): number {
  const length = readLength(reader);
  if (length === 0 || length > reader.remaining) throw malformed("A subpacket's length is wrong");
  reader.offset += length;
  return reader.offset - length;
}

/** Several types share a bit. */
const bitOf = (type: number): number => 1 << (type % 30);

/** The bits of the types in an area. Throws if it is not made of whole subpackets. */
function typesIn(area: Uint8Array): number {
  let types = 0;
  for (const reader = new Reader(area); reader.remaining > 0; ) types |= bitOf(area[skip(reader)] & 0x7f);
  return types;
}

const idOf = (type: SubpacketName | number): number => (typeof type === "number" ? type : SUBPACKETS[type].type);

/** An immutable list of subpackets. Each change returns a new list, so any list can be the start of another. */
export class Subpackets implements Iterable<Subpacket> {
  /** They stay encoded: most are never looked at, and an object for each would take many times their size. */
  #area: Uint8Array;
  /** Most questions are about a type that is not there, and this answers them at once. */
  #types: number;
  /** A self-signature is rated once for each component that rests on it. */
  #isSound = false;

  constructor(items?: Iterable<Subpacket>) {
    this.#area = items ? encode(items) : EMPTY;
    this.#types = items ? typesIn(this.#area) : 0;
  }

  static parse(area: Uint8Array): Subpackets {
    const list = new Subpackets();
    list.#types = typesIn(area);
    list.#area = area;
    return list;
  }

  #items(wanted?: number): Subpacket[] {
    const area = this.#area;
    const items: Subpacket[] = [];
    if (wanted !== undefined && !(this.#types & bitOf(wanted))) return items;
    for (const reader = new Reader(area); reader.remaining > 0; ) {
      const start = skip(reader);
      const type = area[start] & 0x7f;
      if (type === (wanted ?? type))
        items.push({ type, critical: area[start] >= 0x80, body: area.subarray(start + 1, reader.offset) });
    }
    return items;
  }

  [Symbol.iterator](): Iterator<Subpacket> {
    return this.#items()[Symbol.iterator]();
  }

  get size(): number {
    return this.#items().length;
  }

  /** The subpackets of one type, undecoded and with their critical flags. */
  raw(type: SubpacketName | number): Subpacket[] {
    return this.#items(idOf(type));
  }

  has(type: SubpacketName | number): boolean {
    return this.raw(type).length > 0;
  }

  /** Every well-formed value of one type. */
  all<Name extends SubpacketName>(name: Name): SubpacketValues[Name][] {
    const values: SubpacketValues[Name][] = [];
    for (const { body } of this.raw(name)) {
      const value = decode(name, body);
      if (!(value instanceof SealwaxError)) values.push(value);
    }
    return values;
  }

  /** The last value of one type, which is the one that counts. */
  get<Name extends SubpacketName>(name: Name): SubpacketValues[Name] | undefined {
    return this.all(name).at(-1);
  }

  /** Adds a value beside those of its type. */
  add<Name extends SubpacketName>(name: Name, value: SubpacketValues[Name], { critical = false } = {}): Subpackets {
    const { type, write } = SUBPACKETS[name];
    return this.addRaw({ type, critical, body: write(value) });
  }

  /** Adds a subpacket of any type, known or not. */
  addRaw(subpacket: Subpacket): Subpackets {
    if (subpacket.type !== (subpacket.type & 0x7f))
      throw new SealwaxError("bad-argument", "Subpacket types end at 127");
    return new Subpackets([...this, subpacket]);
  }

  /** Replaces the values of a type. `undefined` leaves none. */
  set<Name extends SubpacketName>(
    name: Name,
    value: SubpacketValues[Name] | undefined,
    options?: { critical?: boolean },
  ): Subpackets {
    return value === undefined ? this.remove(name) : this.remove(name).add(name, value, options);
  }

  /** Removes every subpacket of a type, or one particular subpacket. */
  remove(what: SubpacketName | number | Subpacket): Subpackets {
    const isUnwanted = ({ type, body }: Subpacket): boolean =>
      typeof what === "object" ? type === what.type && equal(body, what.body) : type === idOf(what);
    return new Subpackets(this.#items().filter((item) => !isUnwanted(item)));
  }

  /** Why a signature with these hashed subpackets cannot be valid, if it cannot. */
  fault(knownNotations: readonly string[]): string | undefined {
    if (this.#isSound) return undefined;
    for (const { type, critical, body } of this) {
      const name = NAMES.get(type);
      if (!name) {
        if (critical) return `it has a critical subpacket of the unknown type ${type}`;
        continue;
      }
      // The specification singles out a broken regular expression as one to ignore. Unknown revokers are harmless too.
      const ignorable = !critical && (name === "regularExpression" || name === "revocationKey");
      if (!ignorable && decode(name, body) instanceof SealwaxError) return `its ${name} subpacket is malformed`;
      const notation = name === "notation" && critical ? SUBPACKETS.notation.read(new Reader(body)).name : undefined;
      if (notation !== undefined && !knownNotations.includes(notation)) {
        return `it has the unknown critical notation ${notation}`;
      }
    }
    // A critical notation may be unknown to the next policy.
    this.#isSound = this.raw("notation").every(({ critical }) => !critical);
    return undefined;
  }

  toBytes(): Uint8Array {
    return encode(this);
  }
}
