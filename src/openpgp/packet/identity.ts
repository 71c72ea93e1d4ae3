/** User ID and user attribute packets: RFC 9580 sections 5.11 and 5.12. */
import { decodeText, Reader } from "../bytes.ts";
import { attempt } from "../errors.ts";
import { readLength } from "./framing.ts";

export interface UserId {
  readonly kind: "user-id";
  /** Read as UTF-8, or else as Windows-1252. Signatures are over `body`. */
  readonly value: string;
  /** The mail address in lower case, if the user ID is one or ends in one between angle brackets. */
  readonly address?: string;
  /** What is left without the address. */
  readonly name: string;
  readonly body: Uint8Array;
}

export interface UserAttribute {
  readonly kind: "attribute";
  /** The JPEG files that the attribute holds. */
  readonly photos: readonly Uint8Array[];
  readonly body: Uint8Array;
}

export type Identity = UserId | UserAttribute;

export function readUserId(body: Uint8Array): UserId {
  const value = decodeText(body);
  const text = value.trim();
  const open = text.endsWith(">") ? text.lastIndexOf("<") : -1;
  const candidate = open < 0 ? text : text.slice(open + 1, -1);
  const address = /^[^\s<>@]+@[^\s<>@]+$/.test(candidate) ? candidate.toLowerCase() : undefined;
  const name = address ? text.slice(0, Math.max(open, 0)).trim() : text;
  return Object.freeze({ kind: "user-id", value, address, name, body });
}

export function readUserAttribute(body: Uint8Array): UserAttribute {
  const photos: Uint8Array[] = [];
  // An attribute that is not understood can still be signed and passed on.
  attempt(() => {
    for (const reader = new Reader(body); reader.remaining > 0; ) {
      const subpacket = reader.take(readLength(reader));
      const [type, headerLow, headerHigh, version, encoding] = subpacket;
      if (type === 1 && version === 1 && encoding === 1)
        photos.push(subpacket.subarray(1 + headerLow + 256 * headerHigh));
    }
  });
  return Object.freeze({ kind: "attribute", photos, body });
}
