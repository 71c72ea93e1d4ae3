/** Making signatures: RFC 9580 sections 5.2.3 and 5.2.4. */
import { concat, EMPTY, Reader, randomBytes, sized, toBytes } from "../bytes.ts";
import { hashInfo, isCurrentHash } from "../crypto/hash.ts";
import type { Signer } from "../crypto/public-key/scheme.ts";
import { schemeOf } from "../crypto/public-key/schemes.ts";
import { SealwaxError } from "../errors.ts";
import { Hash } from "../ids.ts";
import { writeFields } from "../packet/fields.ts";
import type { HashingPlan } from "../packet/one-pass.ts";
import type { PublicKey } from "../packet/public-key.ts";
import { isCorrectDigest, RESERVED_TYPE } from "./check.ts";
import { SignatureHasher, type Subject, subjectPieces } from "./hashing.ts";
import { type AnySignature, Signature } from "./signature.ts";
import { Subpackets } from "./subpackets.ts";

export interface SigningKey {
  readonly key: PublicKey;
  readonly signer: Signer;
}

export interface SignatureOptions {
  readonly type: number;
  /** SHA-512 by default, which suits every algorithm. */
  readonly hash?: number;
  /** By default the creation time in `hashed`, and otherwise now. */
  readonly time?: Date;
  /** The creation time and the issuer are set on top of these. */
  readonly hashed?: Subpackets;
  readonly unhashed?: Subpackets;
}

export function canSignWith(key: PublicKey, hash: number): boolean {
  const { signing } = schemeOf(key.algorithm);
  return !!signing && isCurrentHash(hash) && hashInfo(hash).portable.outputLen >= signing.minDigestLength(key.fields);
}

/** A signature whose subject is still being hashed. */
export class PendingSignature {
  readonly plan: HashingPlan;
  readonly key: PublicKey;
  readonly #signer: Signer;
  readonly #options: SignatureOptions;
  readonly #hasher: SignatureHasher;

  constructor({ key, signer }: SigningKey, options: SignatureOptions) {
    const { type, hash = Hash.sha512 } = options;
    if (key.version < 4 || key.unusable || !canSignWith(key, hash)) {
      throw new SealwaxError("cannot-sign", `The key ${key.fingerprint} cannot sign with ${hashInfo(hash).name}`);
    }
    if (type === RESERVED_TYPE) throw new SealwaxError("bad-argument", "The signature type 0xFF is reserved");
    this.plan = { type, hash, salt: key.version === 6 ? randomBytes(hashInfo(hash).saltLength ?? 0) : EMPTY };
    this.key = key;
    this.#signer = signer;
    this.#options = options;
    this.#hasher = new SignatureHasher(this.plan);
  }

  update(data: Uint8Array): this {
    this.#hasher.update(data);
    return this;
  }

  async finish(literalHead?: Uint8Array): Promise<AnySignature> {
    const { key } = this;
    const { version, fingerprint } = key;
    const { type, hash, salt } = this.plan;
    const { time, hashed = new Subpackets(), unhashed = new Subpackets() } = this.#options;
    // Section 5.2.3.19: a reader that does not know the mark must not pass a local signature on.
    const marked = hashed.get("exportable") === false ? hashed.set("exportable", false, { critical: true }) : hashed;
    const area = marked
      .set("created", time ?? hashed.get("created") ?? new Date(), { critical: true })
      .set("issuerFingerprint", { version, fingerprint })
      .set("issuerKeyId", version === 4 ? key.keyId : undefined);
    const width = version === 6 ? 4 : 2;
    const signedPart = concat([version, type, key.algorithm, hash, sized(area.toBytes(), width)]);
    const digest = await this.#hasher.finish({ version, type, signedPart }, literalHead);

    const raw = toBytes(await this.#signer.sign(digest.slice(), hash));
    const layout = schemeOf(key.algorithm).signing?.layout ?? [];
    const reader = new Reader(raw);
    const fields = layout.map((kind) => reader.take(typeof kind === "number" ? kind : raw.length / layout.length));
    const tail = [digest.subarray(0, 2), version === 6 ? sized(salt) : EMPTY, writeFields(fields, layout)];
    const signature = Signature.fromBody(concat([signedPart, sized(unhashed.toBytes(), width), ...tail]));
    // A signer outside the engine may hold another key, and a faulty signature can give a secret away.
    if (!(await isCorrectDigest(signature, key, digest))) {
      throw new SealwaxError("cannot-sign", `The signer for ${fingerprint} gave a signature that does not hold`);
    }
    return signature;
  }
}

/**
 * Signs `subject`. It adds the creation time and the issuer to the hashed area, and makes `exportable: false` critical.
 * Other subpackets are written as given, even `revocationKey`, which RFC 9580 forbids.
 */
export function createSignature(by: SigningKey, subject: Subject, options: SignatureOptions): Promise<AnySignature> {
  const pending = new PendingSignature(by, options);
  for (const piece of subjectPieces(subject, by.key.version)) pending.update(piece);
  return pending.finish();
}
