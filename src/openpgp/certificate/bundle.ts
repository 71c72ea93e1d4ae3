/** The packets of a certificate, grouped by component: RFC 9580 section 10.1. */
import { compare, toHex } from "../bytes.ts";
import { Tag } from "../ids.ts";
import { type Packet, writePackets } from "../packet/framing.ts";
import type { Component } from "../signature/hashing.ts";
import type { ComponentSignature } from "../signature/signature.ts";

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
  return attachments.flatMap(({ signature }) => signature ?? []);
}

export function packetsOf(bundles: Bundles, keep: (attachment: Attachment) => boolean = () => true): Packet[] {
  return bundles.flatMap(({ packet, attachments }) => [packet, ...attachments.filter(keep)]);
}

const packetKey = ({ tag, body }: Packet): string => `${tag}:${toHex(body)}`;

function unite<T>(items: readonly T[], keyOf: (item: T) => string, join: (a: T, b: T) => T): T[] {
  const united = new Map<string, T>();
  for (const item of items) {
    const key = keyOf(item);
    const known = united.get(key);
    united.set(key, known ? join(known, item) : item);
  }
  return [...united.values()];
}

function joinAttachments(a: Attachment, b: Attachment): Attachment {
  const joined = a.signature && b.signature ? a.signature.join(b.signature) : a.signature;
  return joined && joined !== a.signature ? attach(joined) : a;
}

function withoutRepeats(attachments: readonly Attachment[]): readonly Attachment[] {
  // A cheap look first, since nearly all signatures differ in their last octets.
  const endings = new Set(attachments.map(({ body }) => toHex(body.subarray(-8))));
  if (endings.size === attachments.length) return attachments;
  return unite(attachments, (item) => item.signature?.identity ?? packetKey(item), joinAttachments);
}

/** Joins repeated components and signatures, and keeps the order in which they first appear. */
export function normalize(bundles: Bundles): Bundles {
  const join = (a: Bundle, b: Bundle): Bundle => ({ ...a, attachments: [...a.attachments, ...b.attachments] });
  return unite(bundles, ({ packet }) => packetKey(packet), join).map((bundle) => ({
    ...bundle,
    attachments: withoutRepeats(bundle.attachments),
  }));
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

/** The union of two copies. It is commutative and idempotent to the byte: a copy that has everything is the result. */
export function mergeBundles(a: Bundles, b: Bundles): Bundles {
  const bytesOf = (bundles: Bundles): Uint8Array => writePackets(packetsOf(bundles));
  const union = canonical(normalize([...a, ...b]));
  const unionBytes = bytesOf(union);
  const complete = [a, b].filter((copy) => compare(bytesOf(canonical(copy)), unionBytes) === 0);
  return complete.sort((x, y) => compare(bytesOf(x), bytesOf(y)))[0] ?? union;
}
