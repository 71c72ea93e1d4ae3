/**
 * Nothing authenticates a packet's header. With another type a secret key packet passes for a public one, and with a
 * greater length its neighbour takes it in. Either way, the next public export would publish it.
 */
import { concat, Reader } from "../../bytes.ts";
import { attempt, SealwaxError } from "../../errors.ts";
import { Tag } from "../../ids.ts";
import { type Packet, readHeader, splitPackets } from "../../packet/framing.ts";
import { type PublicKey, publicLength } from "../../packet/public-key.ts";
import { readSecretKey } from "../../packet/secret-key.ts";

export const isSecret = (tag: number): boolean => tag === Tag.secretKey || tag === Tag.secretSubkey;

/** The type of the packet that would start with this octet, or 0 if none does. */
export const tagIn = (octet: number): number => (octet >= 0xc0 ? octet & 63 : octet >= 0x80 ? (octet >> 2) & 15 : 0);

const isKeyVersion = (octet: number): boolean => octet >= 2 && octet <= 6;

function readsAsSecret(body: Uint8Array): boolean {
  if (!isKeyVersion(body[0])) return false;
  const packet = attempt(() => readSecretKey(Tag.secretSubkey, body));
  return !(packet instanceof SealwaxError) && !packet.key.unusable && packet.secret.state !== "unreadable";
}

/** Whether a packet of a public type has the body of a secret key. */
export function isMistaggedSecret({ tag, body }: Packet): boolean {
  if (isSecret(tag)) return false;
  if (tag !== Tag.publicKey && tag !== Tag.publicSubkey) return readsAsSecret(body);
  const length = attempt(() => publicLength(body));
  return !(length instanceof SealwaxError) && length < body.length;
}

/** From version 5 on, a secret key states the length of its public part, and could claim the secret for it. */
export function hasOverlongPublicPart({ version, body }: PublicKey): boolean {
  if (version < 5) return false;
  // Version 4 has the same values without the length.
  return isMistaggedSecret({ tag: Tag.publicSubkey, body: concat([4, body.subarray(1, 6), body.subarray(10)]) });
}

/** Whether the bytes end in whole packets, the first of them a secret key. */
export function endsInSecret(bytes: Uint8Array): boolean {
  // Bytes can be made to hold a start in every few octets. If it is too costly to tell, they count as secret.
  let effort = 4 * bytes.length;
  const startsWithSecret = (rest: Uint8Array): boolean => {
    const reader = new Reader(rest);
    const { length } = readHeader(reader);
    if (length > reader.remaining || !isKeyVersion(rest[reader.offset])) return false;
    for (const { header } of splitPackets(rest)) if (--effort < 0 || !header) return effort < 0;
    effort -= length;
    return effort < 0 || readsAsSecret(reader.take(length));
  };
  return bytes.some(
    (octet, i) => isSecret(tagIn(octet)) && attempt(() => startsWithSecret(bytes.subarray(i))) === true,
  );
}
