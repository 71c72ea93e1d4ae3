/**
 * The encryption algorithms whose values have fixed lengths: X25519 and X448 (RFC 9580 sections 5.1.6 and 5.1.7), and
 * their composites with ML-KEM (RFC 9980 section 4).
 */
import { aeskw } from "@noble/ciphers/aes.js";
import { sha3_256 } from "@noble/hashes/sha3.js";
import { ml_kem768, ml_kem1024 } from "@noble/post-quantum/ml-kem.js";
import { concat, Reader, utf8 } from "../../bytes.ts";
import { Hash, KeyAlgorithm } from "../../ids.ts";
import { isAes } from "../cipher.ts";
import { deriveHkdf } from "../hash.ts";
import { type AgreementCurve, X448, X25519 } from "./curves.ts";
import { type RawKeyPart, type RawKeyScheme, rawKeys } from "./raw-key-scheme.ts";
import { orElse } from "./scheme.ts";

interface Kem extends RawKeyPart {
  readonly ciphertextSize: number;
  encapsulate(publicKey: Uint8Array): Promise<{ cipherText: Uint8Array; sharedSecret: Uint8Array }>;
  decapsulator(secret: Uint8Array): (ciphertext: Uint8Array) => Promise<Uint8Array>;
}

/** From the joined shares, the curve's ciphertext and the curve's public key, to the key that wraps the session key. */
type Combiner = (shares: Uint8Array, ephemeral: Uint8Array, publicKey: Uint8Array) => Uint8Array;

function curveKem(curve: AgreementCurve): Kem {
  return {
    ...curve,
    publicSize: curve.size,
    ciphertextSize: curve.size,
    decapsulator: curve.agreement,
    async encapsulate(publicKey) {
      const secret = curve.randomSecret();
      return { cipherText: await curve.publicKey(secret), sharedSecret: await curve.agreement(secret)(publicKey) };
    },
  };
}

function mlKem(name: string, algorithm: typeof ml_kem768, publicSize: number, ciphertextSize: number): Kem {
  return {
    name,
    size: 64,
    publicSize,
    ciphertextSize,
    publicKey: async (seed) => algorithm.keygen(seed).publicKey,
    encapsulate: async (publicKey) => algorithm.encapsulate(publicKey),
    decapsulator: (seed) => async (ciphertext) => algorithm.decapsulate(ciphertext, algorithm.keygen(seed).secretKey),
  };
}

function scheme(parts: readonly Kem[], combine: Combiner, versions?: readonly number[]): RawKeyScheme {
  return {
    ...rawKeys(parts, (secretFields) => {
      const openers = parts.map((part, i) => part.decapsulator(secretFields[i]));
      const decrypt = async (ciphertexts: Reader): Promise<Uint8Array> =>
        concat(await Promise.all(parts.map((part, i) => openers[i](ciphertexts.take(part.ciphertextSize)))));
      return { decryptor: { decrypt: (ciphertext) => orElse(() => decrypt(new Reader(ciphertext)), null) } };
    }),
    versions,
    encryption: {
      layout: [...parts.map((part) => part.ciphertextSize), "sized"],
      async wrap({ fields }, { cipher, key }) {
        const results = await Promise.all(parts.map((part, i) => part.encapsulate(fields[i])));
        const ciphertexts = results.map(({ cipherText }) => cipherText);
        const wrappingKey = combine(concat(results.map(({ sharedSecret }) => sharedSecret)), ciphertexts[0], fields[0]);
        return [...ciphertexts, concat([...(cipher === undefined ? [] : [cipher]), aeskw(wrappingKey).encrypt(key)])];
      },
      async unwrap({ fields }, by, values, withCipher) {
        const wrapped = values[parts.length];
        // The cipher's id travels outside the wrapping, so only AES is allowed.
        const cipher = withCipher ? wrapped[0] : undefined;
        if (withCipher && !isAes(wrapped[0])) return undefined;
        const shares = await by.decrypt(concat(values.slice(0, parts.length)));
        if (!shares) return undefined;
        const keyWrap = aeskw(combine(shares, values[0], fields[0]));
        return orElse(() => ({ cipher, key: keyWrap.decrypt(wrapped.subarray(withCipher ? 1 : 0)) }), undefined);
      },
    },
  };
}

function withHkdf(hash: number, info: string, length: number): Combiner {
  const label = utf8(info);
  return (shared, ephemeral, publicKey) => deriveHkdf(hash, concat([ephemeral, publicKey, shared]), label, length);
}

function composite(algorithm: number): Combiner {
  const domain = utf8("OpenPGPCompositeKDFv1");
  return (shares, ephemeral, publicKey) => {
    const [curveShare, mlKemShare] = [shares.subarray(0, ephemeral.length), shares.subarray(ephemeral.length)];
    return sha3_256(concat([mlKemShare, curveShare, ephemeral, publicKey, algorithm, domain, domain.length]));
  };
}

export const x25519 = scheme([curveKem(X25519)], withHkdf(Hash.sha256, "OpenPGP X25519", 16));
export const x448 = scheme([curveKem(X448)], withHkdf(Hash.sha512, "OpenPGP X448", 32));
export const mlKem768X25519 = scheme(
  [curveKem(X25519), mlKem("ML-KEM-768", ml_kem768, 1184, 1088)],
  composite(KeyAlgorithm.mlKem768X25519),
  [4, 6],
);
export const mlKem1024X448 = scheme(
  [curveKem(X448), mlKem("ML-KEM-1024", ml_kem1024, 1568, 1568)],
  composite(KeyAlgorithm.mlKem1024X448),
  [6],
);
