/** The packets of a certificate, grouped by component: RFC 9580 section 10.1. */
import { compare, toHex } from "../bytes.ts";
import { groupBy } from "../group-by.ts";
import { Tag } from "../ids.ts";
import { type Packet, writePackets } from "../packet/framing.ts";
import { keyIdOf } from "../packet/public-key.ts";
import type { Component } from "../signature/hashing.ts";
import { type ComponentSignature, Signature } from "../signature/signature.ts";
import { Subpackets } from "../signature/subpackets.ts";

/** A packet that follows a component. Without `signature` it is unknown or unreadable, and only carried along. */
export interface Attachment extends Packet {
  readonly signature?: ComponentSignature;
}

export interface Bundle {
  readonly packet: Packet;
  /** Absent for a subkey that cannot be read at all. */
  readonly component?: Component;
  readonly attachments: readonly Attachment[];
}

/** The primary key's bundle comes first. */
export type Bundles = readonly Bundle[];

const TAGS = { key: Tag.publicSubkey, "user-id": Tag.userId, attribute: Tag.userAttribute };

export function attach(signature: ComponentSignature): Attachment {
  return { tag: Tag.signature, body: signature.body, signature };
}

export function newBundle(component: Component, signatures: readonly ComponentSignature[], tag?: number): Bundle {
  return {
    packet: { tag: tag ?? TAGS[component.kind], body: component.body },
    component,
    attachments: signatures.map(attach),
  };
}

export function signaturesOf({ attachments }: Bundle): ComponentSignature[] {
  return attachments.map(({ signature }) => signature).filter((signature) => !!signature);
}

export function packetsOf(bundles: Bundles): Packet[] {
  return bundles.flatMap(({ packet, attachments }) => [packet, ...attachments]);
}

/** Without what is for the holder's eyes alone: RFC 9580 sections 5.2.3.19 and 5.2.3.23. */
export function withoutLocal(bundles: Bundles): Bundles {
  const revocations = bundles.flatMap((bundle) => signaturesOf(bundle).filter(({ isRevocation }) => isRevocation));
  const revokers = new Set(revocations.flatMap(({ issuers }) => issuers.all));
  const hasRevoked = (fingerprint: string): boolean => revokers.has(fingerprint) || revokers.has(keyIdOf(fingerprint));
  const isPublic = ({ signature }: Attachment): boolean =>
    !signature ||
    (signature.isExportable &&
      signature.hashed
        .all("revocationKey")
        .every(({ sensitive, fingerprint }) => !sensitive || hasRevoked(fingerprint)));
  return bundles.flatMap((bundle) => {
    const attachments = bundle.attachments.filter(isPublic);
    // A name that only local signatures bind is itself local.
    const isLocalName = bundle.component?.kind !== "key" && attachments.length === 0 && bundle.attachments.length > 0;
    return isLocalName ? [] : { ...bundle, attachments };
  });
}

const packetKey = ({ tag, body }: Packet): string => `${tag}:${toHex(body)}`;

const group = <T>(items: readonly T[], keyOf: (item: T) => string): T[][] => [...groupBy(items, keyOf).values()];

/**
 * Anyone can fill a copy's unhashed area. Above this size the copies are kept side by side, since joining them could
 * crowd out the issuer or the back-signature, or make the signature too large for other programs.
 */
const MAX_JOINED = 8192;

function joinCopies(all: readonly Attachment[]): Attachment[] {
  const copies = group(all, packetKey).map(([first]) => first);
  if (copies.length === 1) return copies;
  const signatures = copies.flatMap(({ signature }) => signature ?? []);
  const subpackets = signatures.flatMap(({ unhashed }) =>
    [...unhashed].map((item) => new Subpackets([item]).toBytes()),
  );
  if ([...new Set(subpackets.map(toHex))].join("").length / 2 > MAX_JOINED) return copies;
  const joined = Signature.joinAll(signatures);
  return [copies.find(({ signature }) => signature === joined) ?? attach(joined)];
}

/** A cheap look for repeats, since nearly all signatures, keys and names differ near their ends. */
function allDiffer(packets: readonly Packet[], reach: number): boolean {
  const endings = new Set<number>();
  for (const { body } of packets) {
    let ending = 0;
    for (let i = Math.max(body.length - reach, 0); i < body.length; i++) ending = (31 * ending + body[i]) & 0x3fffffff;
    endings.add(ending);
  }
  return endings.size === packets.length;
}

function withoutRepeats(attachments: readonly Attachment[]): readonly Attachment[] {
  if (allDiffer(attachments, 8)) return attachments;
  return group(attachments, (item) => item.signature?.identity ?? packetKey(item)).flatMap(joinCopies);
}

/** Joins repeated components and signatures, and keeps the order in which they first appear. */
export function normalize(bundles: Bundles): Bundles {
  const packets = bundles.map(({ packet }) => packet);
  const joined = allDiffer(packets, 64)
    ? bundles
    : group(bundles, ({ packet }) => packetKey(packet)).map((copies) => ({
        ...copies[0],
        attachments: copies.flatMap(({ attachments }) => attachments),
      }));
  return joined.map((bundle) => ({ ...bundle, attachments: withoutRepeats(bundle.attachments) }));
}

const RANKS: readonly number[] = [Tag.publicKey, Tag.userId, Tag.userAttribute, Tag.publicSubkey];

/** One order and one framing for the same packets, however they were put together. */
function canonical(bundles: Bundles): Bundles {
  const rank = ({ signature }: Attachment): number => (signature ? Number(!signature.isRevocation) : 2);
  const age = ({ signature }: Attachment): number => Number(signature?.created ?? 0);
  const ordered = (a: Attachment, b: Attachment): number =>
    rank(a) - rank(b) || age(a) - age(b) || a.tag - b.tag || compare(a.body, b.body);
  return bundles
    .map(({ packet, component, attachments }) => ({
      packet: { ...packet, header: undefined },
      component,
      attachments: attachments.map((item) => ({ ...item, header: undefined })).sort(ordered),
    }))
    .sort((a, b) => RANKS.indexOf(a.packet.tag) - RANKS.indexOf(b.packet.tag) || compare(a.packet.body, b.packet.body));
}

/** The union of copies. It is commutative and idempotent to the byte: a copy that has everything is the result. */
export function mergeBundles(copies: readonly Bundles[]): Bundles {
  const bytesOf = (bundles: Bundles): Uint8Array => writePackets(packetsOf(bundles));
  const union = canonical(normalize(copies.flat()));
  const unionBytes = bytesOf(union);
  const complete = copies.filter((copy) => compare(bytesOf(canonical(copy)), unionBytes) === 0);
  return complete.sort((x, y) => compare(bytesOf(x), bytesOf(y)))[0] ?? union;
}
