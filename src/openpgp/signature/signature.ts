/** Signature packets: RFC 9580 sections 5.2.2 and 5.2.3. Version 5 is LibrePGP's. */
import { armor } from "../armor/write.ts";
import { compare, concat, EMPTY, equal, Reader, sized, toBytes, toHex } from "../bytes.ts";
import { attempt, malformed, SealwaxError, unsupported } from "../errors.ts";
import { nameOf, RevocationReason, SignatureType, Tag } from "../ids.ts";
import { isIgnorable, type PacketFormat, splitPackets, writePackets } from "../packet/framing.ts";
import { dearmor } from "../packet/input.ts";
import { hasId, type PublicKey } from "../packet/public-key.ts";
import { addSeconds, fromSeconds, isoSeconds } from "../time.ts";
import { SUBPACKETS } from "./subpacket-types.ts";
import { type Subpacket, Subpackets } from "./subpackets.ts";

/** What a signature is over: data, a part of a certificate, or something else, such as another signature. */
export type SignatureKind = "document" | "component" | "other";
export type DocumentSignature = Signature<"document">;
export type ComponentSignature = Signature<"component">;
export type AnySignature = DocumentSignature | ComponentSignature | Signature<"other">;

const { keyRevocation, subkeyRevocation, certificationRevocation } = SignatureType;
const SOFT_REASONS: readonly (number | undefined)[] = [RevocationReason.superseded, RevocationReason.retired];
/** The unhashed subpackets without which a signature cannot be checked. */
const VITAL: readonly number[] = [
  SUBPACKETS.issuerFingerprint.type,
  SUBPACKETS.issuerKeyId.type,
  SUBPACKETS.embeddedSignature.type,
];

function kindOf(type: number): SignatureKind {
  if (type <= SignatureType.text) return "document";
  return type >= SignatureType.genericCertification && type <= certificationRevocation ? "component" : "other";
}

type Issuers = Readonly<Record<"hashed" | "unhashed" | "all", readonly string[]>>;

const isWildcard = (id: string): boolean => !/[^0]/.test(id);

function issuersIn(area: Subpackets): string[] {
  const fingerprints = area.all("issuerFingerprint").map(({ fingerprint }) => fingerprint);
  return fingerprints.concat(area.all("issuerKeyId"));
}

/** A signature as it was read: immutable, and not yet checked. Only `hashed` is covered by the signature. */
export class Signature<Kind extends SignatureKind = SignatureKind> {
  readonly kind: Kind;
  readonly version: number;
  readonly type: number;
  readonly algorithm: number;
  readonly hash: number;
  readonly created: Date;
  readonly hashed: Subpackets;
  /** Anyone can change this area, so it yields only hints. */
  readonly unhashed: Subpackets;
  /** The first two octets of the digest. */
  readonly digestPrefix: Uint8Array;
  /** Empty before version 6. */
  readonly salt: Uint8Array;
  /** The algorithm's own signature, as the packet encodes it. */
  readonly value: Uint8Array;
  /** The part of the packet that is hashed after the data. */
  readonly signedPart: Uint8Array;
  readonly body: Uint8Array;
  readonly #oldIssuer: readonly string[] = [];
  #issuers?: Issuers;
  #named?: readonly string[];

  private constructor(body: Uint8Array) {
    const reader = new Reader(body);
    this.body = body;
    this.version = reader.uint();
    if (this.version < 2 || this.version > 6) throw unsupported(`Signature version ${this.version}`);
    if (this.version < 4) {
      this.signedPart = reader.sized();
      const signed = new Reader(this.signedPart);
      this.type = signed.uint();
      this.created = fromSeconds(signed.uint(4));
      signed.end();
      this.#oldIssuer = [toHex(reader.take(8))];
      [this.algorithm, this.hash] = reader.take(2);
      this.hashed = this.unhashed = new Subpackets();
    } else {
      [this.type, this.algorithm, this.hash] = reader.take(3);
      this.hashed = Subpackets.parse(reader.sized(this.#lengthWidth));
      this.signedPart = body.subarray(0, reader.offset);
      // Anyone can spoil the unhashed area, so that must not spoil the signature.
      const area = reader.sized(this.#lengthWidth);
      const unhashed = attempt(() => Subpackets.parse(area));
      this.unhashed = unhashed instanceof SealwaxError ? new Subpackets() : unhashed;
      const created = this.hashed.get("created");
      if (!created) throw malformed("A signature lacks its creation time");
      this.created = created;
    }
    this.kind = kindOf(this.type) as Kind;
    this.digestPrefix = reader.take(2);
    this.salt = this.version === 6 ? reader.sized() : EMPTY;
    this.value = reader.rest();
    Object.freeze(this);
  }

  /** Reads a packet's body, as an embedded signature holds one. */
  static fromBody(body: Uint8Array): AnySignature {
    return new Signature(toBytes(body)) as AnySignature;
  }

  /** Every signature in a file, armored or not. Throws if the file holds anything else, or one that is unreadable. */
  static parseAll(input: string | Uint8Array): AnySignature[] {
    return signatureBodies(input).map(Signature.fromBody);
  }

  get #lengthWidth(): number {
    return this.version === 6 ? 4 : 2;
  }

  get expires(): Date | undefined {
    const lifetime = this.hashed.get("signatureLifetime");
    return lifetime ? addSeconds(this.created, lifetime) : undefined;
  }

  /** Every fingerprint and key ID that is named as the issuer, by area. They are hints until the signature holds. */
  get issuers(): Issuers {
    if (!this.#issuers) {
      const hashed = Object.freeze(issuersIn(this.hashed));
      const unhashed = Object.freeze([...this.#oldIssuer, ...issuersIn(this.unhashed)]);
      this.#issuers = Object.freeze({ hashed, unhashed, all: Object.freeze([...new Set([...hashed, ...unhashed])]) });
    }
    return this.#issuers;
  }

  /** The most telling of the issuers: a fingerprint before a key ID, hashed before unhashed, never a wildcard. */
  get issuer(): string | undefined {
    const { all } = this.issuers;
    return all.find((id) => id.length > 16 && !isWildcard(id)) ?? all.find((id) => !isWildcard(id));
  }

  /** Whether `key` is worth trying: it is named as an issuer, or nobody is. */
  mayBeFrom(key: PublicKey): boolean {
    // Every signature of a certificate is asked this, and few are asked for `issuers`, which takes longer.
    this.#named ??= issuersIn(this.hashed).concat(this.#oldIssuer, issuersIn(this.unhashed));
    return this.#named.some((id) => hasId(key, id)) || this.#named.every(isWildcard);
  }

  /** Whether it binds a user ID or an attribute to a key. */
  get isCertification(): boolean {
    return this.type >= SignatureType.genericCertification && this.type <= SignatureType.positiveCertification;
  }

  get isRevocation(): boolean {
    return this.type === keyRevocation || this.type === subkeyRevocation || this.type === certificationRevocation;
  }

  /** Whether it revokes a key for all time, the past included. A withdrawn certification can always be made again. */
  get isHardRevocation(): boolean {
    const revokesKey = this.type === keyRevocation || this.type === subkeyRevocation;
    return revokesKey && !SOFT_REASONS.includes(this.hashed.get("revocationReason")?.code);
  }

  get isExportable(): boolean {
    return this.hashed.get("exportable") !== false;
  }

  /** Whether the signature had been made at `time` and had not lapsed. A hard revocation is in effect at any time. */
  isEffectiveAt(time: Date): boolean {
    const { expires } = this;
    return this.isHardRevocation || (this.created <= time && !(expires && expires <= time));
  }

  /** The same for all copies of one signature, whatever their unhashed areas hold. */
  get identity(): string {
    return toHex(this.version < 4 ? this.body : concat([this.signedPart, this.digestPrefix, this.salt, this.value]));
  }

  isCopyOf(other: Signature): boolean {
    return this.identity === other.identity;
  }

  /** The same signature with another unhashed area. */
  withUnhashed(unhashed: Subpackets): Signature<Kind> {
    if (this.version < 4) throw unsupported("Subpackets in a version 3 signature");
    const salt = this.version === 6 ? sized(this.salt) : EMPTY;
    const area = sized(unhashed.toBytes(), this.#lengthWidth);
    return new Signature(concat([this.signedPart, area, this.digestPrefix, salt, this.value]));
  }

  /**
   * Joins two copies of one signature: the result has the unhashed subpackets of both, whichever comes first. Where
   * they exceed the 64 KiB of version 4, issuers and embedded signatures stay first, and then the shortest.
   */
  join(other: Signature): Signature<Kind> {
    if (equal(this.body, other.body)) return this;
    if (!this.isCopyOf(other)) throw new SealwaxError("bad-argument", "These are not copies of one signature");
    return Signature.joinAll([this, other as Signature<Kind>]);
  }

  /** @internal In one pass, since anyone can make any number of copies. */
  static joinAll<Kind extends SignatureKind>(given: readonly Signature<Kind>[]): Signature<Kind> {
    const copies = given.toSorted((a, b) => compare(a.body, b.body));
    const areas = copies.map(
      ({ unhashed }) => new Map([...unhashed].map((item) => [toHex(new Subpackets([item]).toBytes()), item])),
    );
    const union = new Map(areas.flatMap((area) => [...area]));
    const complete = copies.find((_, i) => areas[i].size === union.size);
    if (complete) return complete;
    // Version 4 has room for 64 KiB. Anyone can fill that, so the vital ones go first, and then the short ones.
    let room = 256 ** copies[0].#lengthWidth - 1;
    const rank = ({ type }: Subpacket): number => Number(!VITAL.includes(type));
    const kept = [...union]
      .sort(([a, one], [b, other]) => rank(one) - rank(other) || a.length - b.length || (a < b ? -1 : 1))
      .filter(([hex]) => {
        room -= hex.length / 2;
        return room >= 0;
      });
    return copies[0].withUnhashed(new Subpackets(kept.map(([, item]) => item)));
  }

  toBytes({ format }: { format?: PacketFormat } = {}): Uint8Array {
    return writePackets([{ tag: Tag.signature, body: this.body }], format);
  }

  /** Armor with the issuer in a comment. A revocation before version 6 is labelled as a key block, as GnuPG expects. */
  armor(): string {
    const headers = this.issuer ? [["Comment", this.issuer] as const] : [];
    const label = this.type === keyRevocation && this.version < 6 ? "PUBLIC KEY BLOCK" : "SIGNATURE";
    return armor(label, this.toBytes(), { headers, checksum: this.version !== 6 });
  }

  toString(): string {
    const issuer = this.issuer ?? "an unnamed key";
    const type = nameOf(SignatureType, this.type).replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
    return `${type} signature by ${issuer}, made ${isoSeconds(this.created)}`;
  }
}

/** The packet bodies in a file of detached signatures. */
export function signatureBodies(input: string | Uint8Array): Uint8Array[] {
  const blocks = dearmor(input);
  const labelled = blocks.filter(({ label }) => label === "SIGNATURE");
  const packets = (labelled.length > 0 ? labelled : blocks).flatMap(({ data }) => [...splitPackets(data)]);
  const significant = packets.filter(({ tag }) => !isIgnorable(tag) && tag !== Tag.trust);
  if (significant.length === 0 || significant.some(({ tag }) => tag !== Tag.signature)) {
    throw new SealwaxError("wrong-data", "The input is not a detached signature");
  }
  return significant.map(({ body }) => body.slice());
}
