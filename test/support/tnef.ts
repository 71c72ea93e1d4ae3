/** Builds a winmail.dat by MS-OXTNEF. */

const le = (value, width = 4) => Buffer.from(Array.from({ length: width }, (_, i) => (value >>> (8 * i)) & 255));
const join = (...pieces) => Buffer.concat(pieces.flat().map((piece) => Buffer.from(piece)));

function attribute(level, id, data) {
  const sum = data.reduce((total, octet) => total + octet, 0);
  return join(le(level, 1), le(id), le(data.length), data, le(sum, 2));
}

const property = (tag, data) => join(le(1), le(tag), le(1), le(data.length), data, Buffer.alloc(-data.length & 3));

/** `files` are pairs of a name and its content. The text is given as `text`, or as `rtf`, which stays uncompressed. */
export function winmail({ text, rtf, files = [] }) {
  return join(
    le(0x223e9f78),
    le(1, 2),
    attribute(1, 0x00089006, le(0x10000)),
    attribute(1, 0x00069007, join(le(1252), le(0))),
    text ? attribute(1, 0x0002800c, join(text, "\0")) : [],
    rtf
      ? attribute(1, 0x00069003, property(0x10090102, join(le(rtf.length + 12), le(rtf.length), "MELA", le(0), rtf)))
      : [],
    files.flatMap(([name, data]) => [
      attribute(2, 0x00069002, join(le(1, 2), Buffer.alloc(12))),
      attribute(2, 0x00018010, join("SHORT~1.DAT\0")),
      attribute(2, 0x0006800f, Buffer.from(data)),
      attribute(2, 0x00069005, property(0x3707001f, Buffer.from(`${name}\0`, "utf16le"))),
    ]),
  );
}
