/**
 * The signature algorithms whose values have fixed lengths: Ed25519 and Ed448 (RFC 9580 section 5.2.3.4 and 5.2.3.5),
 * their composites with ML-DSA, and SLH-DSA (RFC 9980 sections 5 and 6).
 */
import { ml_dsa65, ml_dsa87 } from "@noble/post-quantum/ml-dsa.js";
import { slh_dsa_shake_128f, slh_dsa_shake_128s, slh_dsa_shake_256s } from "@noble/post-quantum/slh-dsa.js";
import { concat } from "../../bytes.ts";
import { preferNative, source } from "../../platform.ts";
import { ED448, ED25519, type SigningCurve } from "./curves.ts";
import { type RawKeyPart, type RawKeyScheme, rawKeys } from "./raw-key-scheme.ts";
import { orElse, type Scheme } from "./scheme.ts";

interface Part extends RawKeyPart, Pick<SigningCurve, "signer" | "verify"> {
  readonly signatureSize: number;
}

const edDsa = (curve: SigningCurve): Part => ({ ...curve, publicSize: curve.size, signatureSize: 2 * curve.size });

function mlDsa(name: string, algorithm: typeof ml_dsa65, publicSize: number, signatureSize: number): Part {
  return {
    name,
    size: 32,
    publicSize,
    signatureSize,
    publicKey: async (seed) => algorithm.keygen(seed).publicKey,
    signer: (seed) => ({ sign: async (digest) => algorithm.sign(digest, algorithm.keygen(seed).secretKey) }),
    verify: (publicKey, digest, signature) =>
      preferNative(
        async (subtle) => {
          const key = await subtle.importKey("raw-public" as "raw", source(publicKey), name, false, ["verify"]);
          return subtle.verify(name, key, source(signature), source(digest));
        },
        () => orElse(() => algorithm.verify(signature, digest, publicKey), false),
      ),
  };
}

function slhDsa(name: string, algorithm: typeof slh_dsa_shake_128s, publicSize: number, signatureSize: number): Part {
  return {
    name,
    size: 2 * publicSize,
    publicSize,
    signatureSize,
    publicKey: async (secret) => secret.subarray(publicSize),
    signer: (secret) => ({ sign: async (digest) => algorithm.sign(digest, secret) }),
    verify: (publicKey, digest, signature) => orElse(() => algorithm.verify(signature, digest, publicKey), false),
  };
}

/** Each part signs the same digest, and all of them have to hold. */
function scheme(parts: readonly Part[], minDigestLength: number, versions?: readonly number[]): RawKeyScheme {
  return {
    ...rawKeys(parts, (secretFields) => {
      const signers = parts.map((part, i) => part.signer(secretFields[i]));
      return {
        signer: { sign: async (digest, hash) => concat(await Promise.all(signers.map((by) => by.sign(digest, hash)))) },
      };
    }),
    versions,
    signing: {
      layout: parts.map((part) => part.signatureSize),
      minDigestLength: () => minDigestLength,
      verify: async (fields, digest, signature) =>
        (await Promise.all(parts.map((part, i) => part.verify(fields[i], digest, signature[i])))).every(Boolean),
    },
  };
}

export const ed25519 = scheme([edDsa(ED25519)], 32);
export const ed448 = scheme([edDsa(ED448)], 64);
export const mlDsa65Ed25519 = scheme([edDsa(ED25519), mlDsa("ML-DSA-65", ml_dsa65, 1952, 3309)], 32, [6]);
export const mlDsa87Ed448 = scheme([edDsa(ED448), mlDsa("ML-DSA-87", ml_dsa87, 2592, 4627)], 32, [6]);
// Typed without `generate`: an SLH-DSA secret is not plain random octets.
export const slhDsa128s: Scheme = scheme([slhDsa("SLH-DSA-SHAKE-128s", slh_dsa_shake_128s, 32, 7856)], 32, [6]);
export const slhDsa128f: Scheme = scheme([slhDsa("SLH-DSA-SHAKE-128f", slh_dsa_shake_128f, 32, 17088)], 32, [6]);
export const slhDsa256s: Scheme = scheme([slhDsa("SLH-DSA-SHAKE-256s", slh_dsa_shake_256s, 64, 29792)], 32, [6]);
