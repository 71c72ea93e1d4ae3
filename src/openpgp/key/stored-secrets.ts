/** The secret packets of one key as they are stored, and their place among the public ones: RFC 9580 section 10.2. */
import { compare, equal, toHex } from "../bytes.ts";
import type { Certificate } from "../certificate/certificate.ts";
import { groupBy } from "../group-by.ts";
import { Tag } from "../ids.ts";
import { type Packet, writePackets } from "../packet/framing.ts";
import { createSecretKey, type Secret, type SecretKeyPacket } from "../packet/secret-key.ts";

export interface StoredSecrets {
  /**
   * Locked copies of one secret cannot be compared, and one of them may be damaged or under a forgotten passphrase.
   * So all are kept, until the key is unlocked and locked again.
   */
  readonly packets: readonly SecretKeyPacket[];
  /** Secrets that cannot be read, a subkey with its signatures. They are kept, since another program may know them. */
  readonly opaque: readonly (readonly Packet[])[];
}

/** A program that takes only the first copy of a secret gets the best one. */
const RANKS: readonly Secret["state"][] = ["locked", "unprotected", "unreadable", "card", "stub"];

const isElsewhere = ({ secret }: SecretKeyPacket): boolean => secret.state === "card" || secret.state === "stub";

function byPublicPart(packets: readonly SecretKeyPacket[]): (body: Uint8Array) => SecretKeyPacket[] {
  const groups = groupBy(packets, ({ key }) => toHex(key.body));
  return (body) => groups.get(toHex(body)) ?? [];
}

function bestCopies(copies: readonly SecretKeyPacket[]): SecretKeyPacket[] {
  const rank = ({ secret }: SecretKeyPacket): number => RANKS.indexOf(secret.state);
  return copies
    .toSorted((a, b) => rank(a) - rank(b) || compare(a.body, b.body) || compare(writePackets([a]), writePackets([b])))
    .filter((copy, i, all) => i === 0 || !(isElsewhere(copy) || equal(copy.body, all[i - 1].body)));
}

/** The union, in an order that does not depend on that of the sources. A stub never replaces a secret. */
export function uniteSecrets(certificate: Certificate, sources: readonly StoredSecrets[]): StoredSecrets {
  const copiesOf = byPublicPart(sources.flatMap(({ packets }) => packets));
  const packets = certificate.keys.flatMap(({ body }) => bestCopies(copiesOf(body)));
  const order = (a: readonly Packet[], b: readonly Packet[], format?: "current"): number =>
    compare(writePackets(a, format), writePackets(b, format));
  const opaque = sources
    .flatMap(({ opaque }) => opaque)
    .sort((a, b) => order(a, b, "current") || order(a, b))
    .filter((one, i, sorted) => i === 0 || order(one, sorted[i - 1], "current") !== 0);
  return { packets, opaque };
}

/** The packets of the secret key. One key holds each secret once, so further copies of one make further keys. */
export function secretPackets(
  certificate: Certificate,
  { packets, opaque }: StoredSecrets,
  { keepLocal, withoutPrimary }: { readonly keepLocal?: boolean; readonly withoutPrimary?: boolean },
): Packet[] {
  const copiesOf = byPublicPart(packets);
  const variants = certificate.packets(keepLocal).map((packet): readonly Packet[] => {
    if (packet.tag !== Tag.publicKey && packet.tag !== Tag.publicSubkey) return [packet];
    if (withoutPrimary && equal(packet.body, certificate.primaryKey.body)) {
      return [createSecretKey(Tag.secretKey, certificate.primaryKey, { state: "stub" })];
    }
    const copies = copiesOf(packet.body);
    return copies.length > 0 ? copies : [packet];
  });
  const count = variants.reduce((most, { length }) => Math.max(most, length), 1);
  const key = (i: number): Packet[] => [...variants.map((copies) => copies[i] ?? copies[0]), ...opaque.flat()];
  return Array.from({ length: count }, (_, i) => key(i)).flat();
}
