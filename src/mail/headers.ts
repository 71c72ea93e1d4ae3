/** Headers that carry protection's meaning: Autocrypt Level 1 sections 2.1 and 3.6, and RFC 9788 with its forerunner. */

import { Base64Decoder } from "../openpgp/armor/base64.ts";
import { utf8 } from "../openpgp/bytes.ts";
import { attempt, SealwaxError } from "../openpgp/errors.ts";
import { isSameAddress } from "./address.ts";
import type { Entity } from "./entity.ts";
import type { Body, FoundKeys } from "./part.ts";

function readAutocrypt(value: string, source: "autocrypt" | "gossip"): FoundKeys[] {
  const attributes = new Map(
    value.split(";").flatMap((pair) => {
      const match = /^\s*([^=\s]+)\s*=(.*)$/s.exec(pair);
      return match ? [[match[1].toLowerCase(), match[2].trim()] as const] : [];
    }),
  );
  // An attribute that is unknown is critical, unless its name begins with an underscore.
  const understood = [...attributes.keys()].every((name) => /^(addr|keydata|prefer-encrypt|_.*)$/.test(name));
  const address = attributes.get("addr")?.toLowerCase();
  const data = attempt(() => new Base64Decoder().push(utf8(attributes.get("keydata") ?? "")).data);
  return understood && address && !(data instanceof SealwaxError) && data.length > 0
    ? [{ source, address, data, inline: false }]
    : [];
}

/** A report or an automatic reply, which says nothing of its sender's keys: Autocrypt Level 1 section 2.3. */
export function isAutomatic(entity: Entity): boolean {
  const keywords = entity.headers("auto-submitted").map((value) => value.replace(/\([^()]*\)|;.*/gs, "").trim());
  return entity.type === "multipart/report" || keywords.some((keyword) => keyword.toLowerCase() === "auto-replied");
}

/** The sender's key, if exactly one sound header is for the sender's address. */
export function autocryptKeys(entity: Entity, sender: string | undefined): FoundKeys[] {
  const keys = entity.headers("autocrypt").flatMap((value) => readAutocrypt(value, "autocrypt"));
  const own = keys.filter(({ address }) => isSameAddress(address, sender));
  return own.length === 1 && !entity.hasSeveralSenders ? own : [];
}

/** Other recipients' keys. They count only inside the encryption. */
export function gossipKeys(entity: Entity): FoundKeys[] {
  return entity.headers("autocrypt-gossip").flatMap((value) => readAutocrypt(value, "gossip"));
}

/** The older scheme repeats the hidden headers in a first part of their own, for programs that would not show them. */
export function isLegacyDisplayPart(payload: Entity, children: readonly Entity[]): boolean {
  if (payload.type !== "multipart/mixed" || children.length !== 2) return false;
  return /^text\/(plain|rfc822-headers)$/.test(children[0].type) && children[0].parameter("protected-headers") === "v1";
}

/** RFC 9788 repeats them at the head of the body instead. In HTML they have a class, which the reader removes. */
export function withoutLegacyDisplay(entity: Entity, body: Body): Body {
  if (entity.parameter("hp-legacy-display") !== "1" || body.text === undefined) return body;
  const blank = /^\n|\n\n/.exec(body.text);
  return blank ? { ...body, text: body.text.slice(blank.index + blank[0].length) } : body;
}
