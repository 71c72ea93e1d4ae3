/** What a signature's digest is made of: RFC 9580 section 5.2.4, and LibrePGP section 5.2.4 for version 5. */
import { concat, EMPTY, uint } from "../bytes.ts";
import { createHasher } from "../crypto/hash.ts";
import { SignatureType } from "../ids.ts";
import type { Identity } from "../packet/identity.ts";
import type { HashingPlan } from "../packet/one-pass.ts";
import { frameForHashing, type PublicKey } from "../packet/public-key.ts";
import type { Hasher } from "../platform.ts";
import { crlfConverter } from "./line-ends.ts";
import { Signature } from "./signature.ts";
import { Subpackets } from "./subpackets.ts";

/** A part of a certificate that signatures are made over. */
export type Component = PublicKey | Identity;

/** What a signature is over: data, a primary key with or without one of its components, or another signature. */
export type Subject = Uint8Array | { readonly primaryKey: PublicKey; readonly component?: Component } | Signature;

/** The head of the literal packet, as a version 5 signature without one assumes it. */
const DETACHED_HEAD = new Uint8Array(6);
export const CLEARTEXT_HEAD: Uint8Array = Uint8Array.of(0x74, 0, 0, 0, 0, 0);

type Trailed = Pick<Signature, "version" | "type" | "signedPart">;

/** What is hashed after the subject. */
export function signatureTrailer(
  { version, type, signedPart }: Trailed,
  literalHead: Uint8Array = DETACHED_HEAD,
): Uint8Array {
  if (version < 4) return signedPart;
  if (version !== 5) return concat([signedPart, version, 0xff, uint(signedPart.length, 4)]);
  const head = type <= SignatureType.text ? literalHead : EMPTY;
  return concat([signedPart, head, version, 0xff, uint(signedPart.length, 8)]);
}

function frameComponent(component: Component, version: number): Uint8Array[] {
  const { kind, body } = component;
  if (kind === "key") {
    // RFC 9580 frames a key by the signature's version. GnuPG, the maker of version 5, goes by the key's.
    const isLibre = version === 5 || (version < 6 && component.version === 5);
    return frameForHashing(body, isLibre ? component.version : version);
  }
  return version < 4 ? [body] : [concat([kind === "user-id" ? 0xb4 : 0xd1, uint(body.length, 4)]), body];
}

/** In pieces, since joining them would take longer than hashing them. Throws if a key is too long for the version. */
export function subjectPieces(subject: Subject, version: number): Uint8Array[] {
  if (subject instanceof Signature) {
    const bare = subject.version < 4 ? subject : subject.withUnhashed(new Subpackets());
    return [concat([0x88, uint(bare.body.length, 4)]), bare.body];
  }
  if (!("primaryKey" in subject)) return [subject];
  const { primaryKey, component = primaryKey } = subject;
  const first = frameComponent(primaryKey, version);
  const isPrimary = component.kind === "key" && component.fingerprint === primaryKey.fingerprint;
  return isPrimary ? first : first.concat(frameComponent(component, version));
}

/** Hashes a signature's subject piece by piece. It may keep the pieces, so change none until `finish` has settled. */
export class SignatureHasher {
  readonly #hasher: Hasher;
  readonly #convert?: (chunk: Uint8Array) => Uint8Array;

  constructor({ type, hash, salt }: HashingPlan) {
    this.#hasher = createHasher(hash);
    this.#hasher.update(salt);
    if (type === SignatureType.text) this.#convert = crlfConverter();
  }

  update(data: Uint8Array): this {
    this.#hasher.update(this.#convert?.(data) ?? data);
    return this;
  }

  /** Gives the digest. It can be called once. */
  finish(signature: Trailed, literalHead?: Uint8Array): Promise<Uint8Array> {
    this.#hasher.update(signatureTrailer(signature, literalHead));
    return this.#hasher.digest();
  }
}
