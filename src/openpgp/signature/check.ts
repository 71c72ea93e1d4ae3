/** A signature is *correct* when its mathematics holds. `rateSignature` adds what the policy says about its form. */
import { equal, Reader } from "../bytes.ts";
import { hashInfo, isKnownHash } from "../crypto/hash.ts";
import { findScheme, sameAlgorithm } from "../crypto/public-key/schemes.ts";
import { attempt, SealwaxError } from "../errors.ts";
import { KeyAlgorithm, SignatureType } from "../ids.ts";
import { readLastFields } from "../packet/fields.ts";
import type { PublicKey } from "../packet/public-key.ts";
import type { Policy, SignatureUse } from "../policy.ts";
import { SignatureHasher, type Subject, signatureTrailer, subjectPieces } from "./hashing.ts";
import type { Signature } from "./signature.ts";

/** RFC 9580 section 5.2.1.16: with it, the trailer of a version 3 signature would pass for that of a later one. */
export const RESERVED_TYPE = 0xff;

/** RFC 9580 sections 5.2.3, 5.2.3.35 and 10.3.2.2. */
function versionsFit(signature: Signature, key: PublicKey): boolean {
  const { version, algorithm, hashed, salt, hash } = signature;
  if (version < 4) return key.version <= 4 && algorithm <= KeyAlgorithm.dsa;
  if (version === 6 && salt.length !== hashInfo(hash).saltLength) return false;
  // LibrePGP lets a version 5 key make version 4 signatures.
  const fits = version === 4 ? key.version <= 5 : version === key.version;
  return fits && hashed.all("issuerFingerprint").every((issuer) => issuer.version === key.version);
}

export function canCheck(signature: Signature): boolean {
  return isKnownHash(signature.hash) && findScheme(signature.algorithm)?.signing !== undefined;
}

/** The signature's values and the means to check them, unless its form already rules out that `key` made it. */
function prepare(signature: Signature, key: PublicKey, digestLength: number) {
  const { version, type, algorithm, value } = signature;
  const signing = findScheme(key.algorithm)?.signing;
  if (!signing || !canCheck(signature) || key.unusable || !sameAlgorithm(algorithm, key.algorithm)) return undefined;
  if (type === RESERVED_TYPE || (version < 4 && type === SignatureType.standalone)) return undefined;
  if (!versionsFit(signature, key) || digestLength < signing.minDigestLength(key.fields)) return undefined;
  const fields = attempt(() => readLastFields(new Reader(value), signing.layout, version));
  return fields instanceof SealwaxError ? undefined : { signing, fields };
}

/** Whether `key` made `signature` over a finished digest. */
export async function isCorrectDigest(signature: Signature, key: PublicKey, digest: Uint8Array): Promise<boolean> {
  // Some programs wrote wrong prefixes into version 4 signatures, where the prefix is only a hint.
  if (signature.version === 6 && !equal(signature.digestPrefix, digest.subarray(0, 2))) return false;
  const { signing, fields } = prepare(signature, key, digest.length) ?? {};
  return !!signing && !!fields && signing.verify(key.fields, digest, fields, signature.hash);
}

/** Whether `key` made `signature` over `subject`. It says nothing of time, policy or the key's history. */
export async function isCorrect(signature: Signature, key: PublicKey, subject: Subject): Promise<boolean> {
  const { version, kind, hash } = signature;
  const prepared = canCheck(signature) && prepare(signature, key, hashInfo(hash).portable.outputLen);
  const pieces = attempt(() => subjectPieces(subject, version));
  if (!prepared || pieces instanceof SealwaxError) return false;
  // The platform keeps its digest to itself, and version 6 has to compare its prefix with that.
  const confirm = kind === "component" && version < 6 ? prepared.signing.confirm : undefined;
  if (await confirm?.(key.fields, [...pieces, signatureTrailer(signature)], prepared.fields, hash)) return true;
  const hasher = new SignatureHasher(signature);
  for (const piece of pieces) hasher.update(piece);
  return isCorrectDigest(signature, key, await hasher.finish(signature));
}

export interface SignatureRating {
  /** Why the policy refuses the signature, if it does. */
  readonly refusal?: string;
  readonly weak: boolean;
}

export function rateSignature(
  signature: Signature,
  key: PublicKey,
  use: SignatureUse,
  policy: Policy,
): SignatureRating {
  const ratings = [policy.rateHash(signature.hash, use, signature.created), policy.rateKey(key)];
  const refused = [hashInfo(signature.hash).name, key.algorithmName][ratings.indexOf("refused")];
  const refusal = refused ? `it rests on ${refused}, which is too weak` : signature.hashed.fault(policy.knownNotations);
  return { refusal, weak: ratings.some((rating) => rating !== "good") };
}
