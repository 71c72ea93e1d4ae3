/**
 * RSA: RFC 9580 sections 5.1.3, 5.2.3.1 and 5.5.5.1. WebCrypto has no part in using a secret key, since it can neither sign a
 * finished digest nor decrypt PKCS #1 v1.5.
 */
import { bitLength, concat, equal, fromHex, sized } from "../../bytes.ts";
import { malformed, SealwaxError } from "../../errors.ts";
import { fromBase64Url } from "../../platform.ts";
import { hashInfo } from "../hash.ts";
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
import { padPayload, unpadPayload } from "./payload.ts";
import { confirmRsa } from "./rsa-native.ts";
import { type KeyPair, orElse, type Scheme } from "./scheme.ts";

function encodeDigest(hash: number, digest: Uint8Array, length: number): Uint8Array | undefined {
  const algorithm = concat([0x06, sized(fromHex(hashInfo(hash).oid)), 0x05, 0x00]);
  const info = concat([0x30, sized(concat([0x30, sized(algorithm), 0x04, sized(digest)]))]);
  if (length < info.length + 11) return undefined;
  return concat([0, 1, new Uint8Array(length - info.length - 3).fill(0xff), 0, info]);
}

export const rsa: Scheme = {
  publicLayout: ["mpi", "mpi"],
  secretLayout: ["mpi", "mpi", "mpi", "mpi"],
  describe(fields) {
    const bits = modulusBits(fields);
    // A huge public exponent would make each check of a signature as slow as signing.
    if (bitLength(fields[1]) > 256) throw malformed("The RSA exponent is out of range");
    return { name: `RSA ${bits}`, bits };
  },
  async load({ publicFields, secretFields }) {
    const [n, e] = publicFields.map(toInteger);
    const [d, p, q] = secretFields.map(toInteger);
    if (p < 3n || q < 3n || p * q !== n || (d * e) % (p - 1n) !== 1n || (d * e) % (q - 1n) !== 1n) return undefined;
    const u = await orElse(() => invert(p, q), undefined);
    if (u === undefined) return undefined;
    const length = byteLength(n);

    /** With s = cr for a fresh random r, c^d is s(s^(e-1) r)^(-d), which blinds the base without inverting r. */
    const root = (input: bigint): Uint8Array | null => {
      const blind = randomBelow(n);
      const scaled = (input * blind) % n;
      const base = (power(scaled, e - 1n, n) * blind) % n;
      const [mp, mq] = [p, q].map((prime) => {
        const order = prime - 1n;
        return power(base, blindExponent(order - (d % order), order), prime);
      });
      const output = ((mp + p * (((((mq - mp) % q) + q) * u) % q)) * scaled) % n;
      // A fault in either half would give the primes away.
      return power(output, e, n) === input ? fromInteger(output, length) : null;
    };

    return {
      signer: {
        async sign(digest, hash) {
          const block = encodeDigest(hash, digest, length);
          const signature = block && root(toInteger(block));
          if (!signature) throw new SealwaxError("cannot-sign", "The RSA key cannot sign with this hash");
          return signature;
        },
      },
      decryptor: { decrypt: async (ciphertext) => root(toInteger(ciphertext)) },
    };
  },
  signing: {
    layout: ["mpi"],
    minDigestLength: () => 0,
    confirm: confirmRsa,
    async verify(fields, digest, [signature], hash) {
      const [n, e, s] = [...fields, signature].map(toInteger);
      const expected = encodeDigest(hash, digest, byteLength(n));
      return s < n && expected !== undefined && equal(fromInteger(power(s, e, n), expected.length), expected);
    },
  },
  encryption: {
    layout: ["mpi"],
    async wrap({ fields }, payload) {
      const [n, e] = fields.map(toInteger);
      return [fromInteger(power(toInteger(padPayload(payload, byteLength(n))), e, n))];
    },
    async unwrap(_, by, [ciphertext], withCipher) {
      const block = await by.decrypt(ciphertext);
      return block ? unpadPayload(block, withCipher) : undefined;
    },
  },
};

export async function generateRsa(modulusLength: number): Promise<KeyPair> {
  const parameters = {
    name: "RSASSA-PKCS1-v1_5",
    hash: "SHA-256",
    modulusLength,
    publicExponent: Uint8Array.of(1, 0, 1),
  };
  const { privateKey } = await crypto.subtle.generateKey(parameters, true, ["sign", "verify"]);
  const jwk = await crypto.subtle.exportKey("jwk", privateKey);
  const [n, e, d, ...primes] = [jwk.n, jwk.e, jwk.d, jwk.p, jwk.q].map((value) => toInteger(fromBase64Url(value)));
  const [p, q] = primes[0] < primes[1] ? primes : primes.reverse();
  return {
    publicFields: [n, e].map((value) => fromInteger(value)),
    secretFields: [d, p, q, invert(p, q)].map((value) => fromInteger(value)),
  };
}
