/** One area of a signature's subpackets: RFC 9580 section 5.2.3.7. */
import { concat, equal, Reader } from "../bytes.ts";
import { attempt, SealwaxError } from "../errors.ts";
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

/** An immutable list of subpackets. Each change returns a new list, so any list can be the start of another. */
export class Subpackets implements Iterable<Subpacket> {
  readonly #items: readonly Subpacket[];

  constructor(items: Iterable<Subpacket> = []) {
    this.#items = [...items];
  }

  static parse(area: Uint8Array): Subpackets {
    const items: Subpacket[] = [];
    for (const reader = new Reader(area); reader.remaining > 0; ) {
      const subpacket = new Reader(reader.take(readLength(reader)));
      const type = subpacket.uint();
      items.push({ type: type & 0x7f, critical: type >= 0x80, body: subpacket.rest() });
    }
    return new Subpackets(items);
  }

  [Symbol.iterator](): Iterator<Subpacket> {
    return this.#items[Symbol.iterator]();
  }

  get size(): number {
    return this.#items.length;
  }

  /** The subpackets of one type, undecoded and with their critical flags. */
  raw(type: SubpacketName | number): Subpacket[] {
    const id = typeof type === "number" ? type : SUBPACKETS[type].type;
    return this.#items.filter((item) => item.type === id);
  }

  has(type: SubpacketName | number): boolean {
    return this.raw(type).length > 0;
  }

  /** Every well-formed value of one type. */
  all<Name extends SubpacketName>(name: Name): SubpacketValues[Name][] {
    const values = this.raw(name).map(({ body }) => decode(name, body));
    return values.filter((value): value is SubpacketValues[Name] => !(value instanceof SealwaxError));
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
    return new Subpackets([...this.#items, subpacket]);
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
    const unwanted = new Set(
      typeof what === "object" ? this.raw(what.type).filter(({ body }) => equal(body, what.body)) : this.raw(what),
    );
    return new Subpackets(this.#items.filter((item) => !unwanted.has(item)));
  }

  /** Why a signature with these hashed subpackets cannot be valid, if it cannot. */
  fault(knownNotations: readonly string[]): string | undefined {
    for (const { type, critical, body } of this.#items) {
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
    return undefined;
  }

  toBytes(): Uint8Array {
    return concat(
      this.#items.flatMap(({ type, critical, body }) => [
        writeLength(body.length + 1),
        type | (critical ? 0x80 : 0),
        body,
      ]),
    );
  }
}
