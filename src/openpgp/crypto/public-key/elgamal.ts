/** ElGamal encryption: RFC 9580 sections 5.1.4 and 5.5.5.3. */
import { concat, padStart } from "../../bytes.ts";
import { byteLength, fromInteger, invert, modulusBits, power, randomBelow, toInteger } from "./integers.ts";
import { padPayload, unpadPayload } from "./payload.ts";
import { orElse, type Scheme } from "./scheme.ts";

export const elgamal: Scheme = {
  publicLayout: ["mpi", "mpi", "mpi"],
  secretLayout: ["mpi"],
  versions: [4, 5],
  describe(fields) {
    const bits = modulusBits(fields);
    return { name: `ElGamal ${bits}`, bits };
  },
  async load({ publicFields, secretFields }) {
    const [p, g, y, x] = [...publicFields, ...secretFields].map(toInteger);
    if (power(g, x, p) !== y) return undefined;
    const decrypt = (ciphertext: Uint8Array): Uint8Array => {
      const half = ciphertext.length / 2;
      const [c1, c2] = [ciphertext.subarray(0, half), ciphertext.subarray(half)].map(toInteger);
      const blind = randomBelow(p);
      const inverse = power(blind, x, p) * invert(power(c1 * blind, x, p), p);
      return fromInteger((c2 * inverse) % p, byteLength(p));
    };
    return { decryptor: { decrypt: (ciphertext) => orElse(() => decrypt(ciphertext), null) } };
  },
  encryption: {
    layout: ["mpi", "mpi"],
    async wrap({ fields }, payload) {
      const [p, g, y] = fields.map(toInteger);
      // The exponent has full length: a short one is unsafe in groups that other programs generate.
      const k = randomBelow(p - 1n);
      const block = toInteger(padPayload(payload, byteLength(p)));
      return [fromInteger(power(g, k, p)), fromInteger((block * power(y, k, p)) % p)];
    },
    async unwrap({ fields: [p] }, by, wrapped, withCipher) {
      if (wrapped.some((value) => value.length > p.length)) return undefined;
      const block = await by.decrypt(concat(wrapped.map((value) => padStart(value, p.length))));
      return block ? unpadPayload(block, withCipher) : undefined;
    },
  },
};
