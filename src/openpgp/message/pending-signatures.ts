/** The signatures of one message, while its data flows past them. */
import { equal } from "../bytes.ts";
import { isKnownHash } from "../crypto/hash.ts";
import { attempt, malformed, SealwaxError } from "../errors.ts";
import { SignatureType } from "../ids.ts";
import { type HashingPlan, readOnePass } from "../packet/one-pass.ts";
import { SignatureHasher } from "../signature/hashing.ts";
import { crlfConverter } from "../signature/line-ends.ts";
import { type AnySignature, Signature } from "../signature/signature.ts";
import type { HashedSignature } from "./verdict.ts";

/** Hashes data for a signature that may arrive only after it. */
export class PendingVerification {
  readonly plan?: HashingPlan;
  readonly #hasher?: SignatureHasher;
  readonly #onePassVersion?: number;
  body?: Uint8Array;
  #signature?: AnySignature | SealwaxError;

  private constructor(plan: HashingPlan | SealwaxError, onePassVersion?: number) {
    this.#onePassVersion = onePassVersion;
    if (plan instanceof SealwaxError || !isKnownHash(plan.hash)) return;
    this.plan = plan;
    // Text arrives converted, so each hasher takes it as it is.
    this.#hasher = new SignatureHasher({ ...plan, type: SignatureType.binary });
  }

  static forOnePass(body: Uint8Array): PendingVerification {
    return new PendingVerification(
      attempt(() => readOnePass(body)),
      body[0],
    );
  }

  static forSignature(body: Uint8Array): PendingVerification {
    return new PendingVerification(attempt(() => Signature.fromBody(body))).fill(body);
  }

  fill(body: Uint8Array): this {
    this.body = body;
    this.#signature = attempt(() => Signature.fromBody(body));
    return this;
  }

  update(data: Uint8Array): void {
    this.#hasher?.update(data);
  }

  async finish(literalHead?: Uint8Array): Promise<HashedSignature> {
    const [signature = malformed("A signature is missing"), plan] = [this.#signature, this.plan];
    if (signature instanceof SealwaxError || !plan) return { signature };
    // Section 10.3.2.2 of RFC 9580: a version 6 one-pass packet announces only a signature of that version.
    const versionsFit = this.#onePassVersion !== 6 || signature.version === 6;
    const asAnnounced =
      versionsFit && plan.type === signature.type && plan.hash === signature.hash && equal(plan.salt, signature.salt);
    return { signature, digest: asAnnounced ? await this.#hasher?.finish(signature, literalHead) : undefined };
  }
}

/** Returns a function that gives each chunk to every verification. They share one conversion of the text. */
export function feeder(verifications: readonly PendingVerification[]): (chunk: Uint8Array) => void {
  const takesText = ({ plan }: PendingVerification): boolean => plan?.type === SignatureType.text;
  const convert = verifications.some(takesText) ? crlfConverter() : undefined;
  return (chunk) => {
    const text = convert?.(chunk) ?? chunk;
    for (const verification of verifications) verification.update(takesText(verification) ? text : chunk);
  };
}

/** One after another, since WebCrypto's hash joins all that it holds into one buffer. */
export async function finishVerifications(
  verifications: readonly PendingVerification[],
  literalHead?: Uint8Array,
): Promise<HashedSignature[]> {
  const hashed: HashedSignature[] = [];
  for (const verification of verifications) hashed.push(await verification.finish(literalHead));
  return hashed;
}
