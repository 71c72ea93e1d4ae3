/** Public key packets: RFC 9580 sections 5.5.2 and 5.5.4. Version 5 is LibrePGP's. */
import { concat, Reader, sized, toHex, uint } from "../bytes.ts";
import { digestNow } from "../crypto/hash.ts";
import type { Fields } from "../crypto/public-key/scheme.ts";
import { schemeOf } from "../crypto/public-key/schemes.ts";
import { attempt, malformed, SealwaxError, unsupported } from "../errors.ts";
import { Hash, KeyAlgorithm } from "../ids.ts";
import { fromSeconds, toSeconds } from "../time.ts";
import { readFields, readLastFields, writeFields } from "./fields.ts";

/** One key of a certificate: the primary key or a subkey. */
export interface PublicKey {
  readonly kind: "key";
  readonly version: number;
  readonly created: Date;
  readonly algorithm: number;
  /** For people, such as "RSA 3072" or "Ed25519". */
  readonly algorithmName: string;
  /** The size of the modulus, for RSA, DSA and ElGamal. */
  readonly bits?: number;
  /** Upper-case hex. */
  readonly fingerprint: string;
  /** Upper-case hex, 16 digits. */
  readonly keyId: string;
  /** The algorithm's public values, in the order of the specification. Empty if the key is `unusable`. */
  readonly fields: Fields;
  /** Why the key cannot be used, if it cannot. It is still kept, named and written back. */
  readonly unusable?: string;
  /** Version 3 keys carry their own lifetime, in days; 0 is for ever. */
  readonly lifetimeDays: number;
  readonly body: Uint8Array;
}

/** The key as fingerprints and signatures hash it. */
export function frameForHashing(body: Uint8Array, version: number): Uint8Array[] {
  if (version > 4) return [concat([version === 5 ? 0x9a : 0x9b, uint(body.length, 4)]), body];
  if (body.length > 0xffff) throw malformed("A key packet is too long");
  return [concat([0x99, uint(body.length, 2)]), body];
}

function identify(version: number, body: Uint8Array, fields: Fields): { fingerprint: string; keyId: string } {
  if (version < 4) return { fingerprint: toHex(digestNow(Hash.md5, fields)), keyId: toHex(fields[0].subarray(-8)) };
  const fingerprint = toHex(digestNow(version === 4 ? Hash.sha1 : Hash.sha256, frameForHashing(body, version)));
  return { fingerprint, keyId: keyIdOf(fingerprint) };
}

/** For versions 4 and later. */
export function keyIdOf(fingerprint: string): string {
  return fingerprint.length === 40 ? fingerprint.slice(-16) : fingerprint.slice(0, 16);
}

/** The same for copies of one key alone. A version 3 fingerprint leaves out the creation time, so keys can share one. */
export function identityOf({ version, fingerprint, body }: PublicKey): string {
  return version < 4 ? toHex(body) : fingerprint;
}

/** Whether `id` is the key's fingerprint or key ID, in upper-case hex. */
export function hasId(key: PublicKey, id: string): boolean {
  return id === key.fingerprint || id === key.keyId;
}

function readHead(reader: Reader): Pick<PublicKey, "version" | "created" | "lifetimeDays" | "algorithm"> {
  const version = reader.uint();
  if (version < 2 || version > 6) throw unsupported(`Key version ${version}`);
  const created = fromSeconds(reader.uint(4));
  const lifetimeDays = version < 4 ? reader.uint(2) : 0;
  const algorithm = reader.uint();
  if (version < 4 && algorithm > KeyAlgorithm.rsaSignOnly) throw unsupported("A version 3 key that is not RSA");
  return { version, created, lifetimeDays, algorithm };
}

export function readPublicKey(body: Uint8Array): PublicKey {
  const reader = new Reader(body);
  const head = readHead(reader);
  const { version, algorithm } = head;
  const material = attempt(() => {
    const scheme = schemeOf(algorithm);
    if (scheme.versions && !scheme.versions.includes(version)) {
      throw unsupported(`Public-key algorithm ${algorithm} in a version ${version} key`);
    }
    if (version > 4 && reader.uint(4) !== reader.remaining) throw malformed("A key's length is wrong");
    const fields = readLastFields(reader, scheme.publicLayout, version);
    const { name, bits } = scheme.describe(fields, version);
    return { fields, algorithmName: name, bits };
  });
  if (material instanceof SealwaxError && version < 4) throw material;
  const known =
    material instanceof SealwaxError
      ? { fields: [], algorithmName: `algorithm ${algorithm}`, unusable: material.message }
      : material;
  return Object.freeze({ kind: "key", ...head, ...known, ...identify(version, body, known.fields), body });
}

/** Where the public part of a secret key packet ends. */
export function publicLength(body: Uint8Array): number {
  const reader = new Reader(body);
  const { version, algorithm } = readHead(reader);
  if (version > 4) reader.sized(4);
  else readFields(reader, schemeOf(algorithm).publicLayout);
  return reader.offset;
}

export function createPublicKey(key: Pick<PublicKey, "version" | "created" | "algorithm" | "fields">): PublicKey {
  const material = writeFields(key.fields, schemeOf(key.algorithm).publicLayout);
  const head = [key.version, uint(toSeconds(key.created), 4), key.algorithm];
  const created = readPublicKey(concat([...head, key.version > 4 ? sized(material, 4) : material]));
  if (created.unusable) throw new SealwaxError("bad-argument", created.unusable);
  return created;
}
