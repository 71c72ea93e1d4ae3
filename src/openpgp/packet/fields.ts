/** The algorithm-specific values of keys, signatures and session keys: RFC 9580 section 3.2. */
import { bitLength, concat, type Reader, sized, stripZeros, uint } from "../bytes.ts";
import type { Fields, Layout } from "../crypto/public-key/scheme.ts";
import { malformed } from "../errors.ts";

/** Older packets often count leading zero bits too, and version 6 must not. */
function readNumber(reader: Reader, version?: number): Uint8Array {
  const bits = reader.uint(2);
  const number = reader.take((bits + 7) >> 3);
  if (version === 6 && bitLength(number) !== bits) throw malformed("A number in a version 6 packet has a wrong length");
  return number;
}

/** `version` is that of the packet. */
export function readFields(reader: Reader, layout: Layout, version?: number): Fields {
  return layout.map((kind) => {
    if (kind === "mpi" || kind === "octets") return readNumber(reader, version);
    return kind === "sized" ? reader.sized() : reader.take(kind);
  });
}

/** As `readFields`, for values that have to fill the rest of their packet. */
export function readLastFields(reader: Reader, layout: Layout, version?: number): Fields {
  const fields = readFields(reader, layout, version);
  reader.end();
  return fields;
}

/** Values on the 448-bit curves are LibrePGP's octet strings, and GnuPG refuses a signature whose half is short. */
const keepsZeros = (field: Uint8Array): boolean => field[0] === 0 && (field.length === 56 || field.length === 57);

export function writeFields(fields: Fields, layout: Layout): Uint8Array {
  return concat(
    fields.flatMap((field, i) => {
      if (layout[i] === "octets" && keepsZeros(field)) return [uint(8 * field.length, 2), field];
      if (layout[i] === "mpi" || layout[i] === "octets") return [uint(bitLength(field), 2), stripZeros(field)];
      return [layout[i] === "sized" ? sized(field) : field];
    }),
  );
}
