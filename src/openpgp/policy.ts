import { Cipher, Hash, KeyAlgorithm } from "./ids.ts";

/**
 * - `good`: in full use.
 * - `weak`: in full use, and marked so that the user can be told.
 * - `archive`: marked, and good for old mail only. It decrypts and verifies, and nothing new is made with it.
 * - `refused`: counts for nothing.
 */
export type Rating = "good" | "weak" | "archive" | "refused";

/** What a signature is over: data, the signer's own certificate, or someone else's. */
export type SignatureUse = "document" | "self" | "third-party";

interface KeyFacts {
  readonly version: number;
  readonly algorithm: number;
  /** The size of the modulus, for RSA, DSA and ElGamal. */
  readonly bits?: number;
}

/** Every rule on what is acceptable. To change one, spread a policy: `{ ...defaultPolicy, clockSkewSeconds: 0 }`. */
export interface Policy {
  /** How far ahead of the clock a signature or a key may be dated. */
  readonly clockSkewSeconds: number;
  /** Notations that the caller understands, and that may therefore be critical. */
  readonly knownNotations: readonly string[];
  rateHash(hash: number, use: SignatureUse, created: Date): Rating;
  rateKey(key: KeyFacts): Rating;
  rateCipher(cipher: number): Rating;
}

const SHA1_CUTOFF = new Date("2013-02-01T00:00:00Z");
const SHORT_BLOCK_CIPHERS: readonly number[] = [Cipher.idea, Cipher.tripleDes, Cipher.cast5, Cipher.blowfish];

/**
 * Opens what people still have. DSA and ElGamal are `weak`, as are SHA-1 and RIPEMD-160 in self-signatures or before
 * February 2013. Version 3 keys, keys under 2048 bits, IDEA, Triple DES, CAST5 and Blowfish are `archive`. MD5 and
 * other uses of SHA-1 and RIPEMD-160 are `refused`. docs/compatibility.md says how that departs from RFC 9580.
 */
export const defaultPolicy: Policy = Object.freeze<Policy>({
  clockSkewSeconds: 10 * 60,
  knownNotations: Object.freeze([]),
  rateHash(hash, use, created) {
    if (hash === Hash.md5) return "refused";
    if (hash !== Hash.sha1 && hash !== Hash.ripemd160) return "good";
    // Most old keys have no other self-signatures, and a collision needs input that an attacker chose.
    return use === "self" || created < SHA1_CUTOFF ? "weak" : "refused";
  },
  rateKey({ version, algorithm, bits }) {
    // A modulus that was made as "2048 bits" is sometimes a few bits short.
    if (version < 4 || (bits !== undefined && bits <= 2040)) return "archive";
    return algorithm === KeyAlgorithm.dsa || algorithm === KeyAlgorithm.elgamal ? "weak" : "good";
  },
  rateCipher: (cipher) => (SHORT_BLOCK_CIPHERS.includes(cipher) ? "archive" : "good"),
});

const onlyGood = (rating: Rating): Rating => (rating === "good" ? rating : "refused");

/** Refuses all that the default policy marks as weak. */
export const strictPolicy: Policy = Object.freeze<Policy>({
  ...defaultPolicy,
  rateHash: (hash, use, created) => onlyGood(defaultPolicy.rateHash(hash, use, created)),
  rateKey: (key) => onlyGood(defaultPolicy.rateKey(key)),
  rateCipher: (cipher) => onlyGood(defaultPolicy.rateCipher(cipher)),
});
