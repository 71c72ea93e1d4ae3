/** DSA: RFC 9580 sections 5.2.3.2 and 5.5.5.2. */
import { bitLength, concat } from "../../bytes.ts";
import { malformed } from "../../errors.ts";
import {
  blindExponent,
  byteLength,
  fromInteger,
  invert,
  modulusBits,
  power,
  randomBelow,
  toInteger,
} from "./integers.ts";
import { orElse, type Scheme } from "./scheme.ts";

function leftmostBits(digest: Uint8Array, q: bigint): bigint {
  return toInteger(digest) >> BigInt(Math.max(0, digest.length * 8 - q.toString(2).length));
}

/** g^a y^b, with one run of squarings for both, two bits at a time. For public values only. */
function productOfPowers(g: bigint, a: bigint, y: bigint, b: bigint, p: bigint): bigint {
  const products = [1n];
  for (let i = 1; i < 16; i++) products.push((i < 4 ? products[i - 1] * y : products[i - 4] * g) % p);
  let value = 1n;
  for (let shift = 2n * BigInt((a | b).toString(4).length - 1); shift >= 0n; shift -= 2n) {
    const index = Number((((a >> shift) & 3n) << 2n) | ((b >> shift) & 3n));
    value = (value * value) % p;
    value = (value * value) % p;
    if (index > 0) value = (value * products[index]) % p;
  }
  return value;
}

export const dsa: Scheme = {
  publicLayout: ["mpi", "mpi", "mpi", "mpi"],
  secretLayout: ["mpi"],
  describe(fields) {
    const bits = modulusBits(fields);
    if (bitLength(fields[1]) < 160 || bitLength(fields[1]) > 512) throw malformed("The DSA group is out of range");
    return { name: `DSA ${bits}`, bits };
  },
  async load({ publicFields, secretFields }) {
    const [p, q, g, y, x] = [...publicFields, ...secretFields].map(toInteger);
    const soundGroup = (p - 1n) % q === 0n && power(g, q, p) === 1n && power(randomBelow(q), q - 1n, q) === 1n;
    if (!soundGroup || y >= p || power(g, x, p) !== y) return undefined;
    return {
      signer: {
        async sign(digest) {
          for (;;) {
            const [k, blind] = [randomBelow(q), randomBelow(q)];
            const r = power(g, blindExponent(k, q), p) % q;
            const s = (invert((k * blind) % q, q) * (blind * leftmostBits(digest, q) + ((blind * x) % q) * r)) % q;
            if (r !== 0n && s !== 0n) return concat([r, s].map((value) => fromInteger(value, byteLength(q))));
          }
        },
      },
    };
  },
  signing: {
    layout: ["mpi", "mpi"],
    minDigestLength: ([, q]) => Math.ceil(bitLength(q) / 8),
    async verify(fields, digest, signature) {
      const [p, q, g, y, r, s] = [...fields, ...signature].map(toInteger);
      if (r === 0n || r >= q || s === 0n || s >= q) return false;
      return orElse(() => {
        const w = invert(s, q);
        return productOfPowers(g, (leftmostBits(digest, q) * w) % q, y, (r * w) % q, p) % q === r;
      }, false);
    },
  },
};
