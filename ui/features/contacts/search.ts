import { language } from "../../../src/i18n/i18n.ts";
import type { KeyEntry, KeySummary } from "../../../src/protocol/model/keys.ts";
import { keyTitle } from "../../lib/format.ts";

export function contactsByName<T extends KeyEntry>(keys: readonly T[]): T[] {
  const { compare } = new Intl.Collator(language(), { numeric: true });
  return keys.filter(({ own }) => !own).sort((a, b) => compare(keyTitle(a), keyTitle(b)));
}

/** Without case and accents, so that "dorte" finds Dörte. */
const fold = (text: string): string => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();

/** Gives a function that finds the entries with every word of a query in their name or addresses, or by fingerprint. */
export function searchOver<T extends KeySummary>(entries: readonly T[]): (query: string) => readonly T[] {
  const texts = entries.map(({ name, addresses }) => fold(`${name} ${addresses.join(" ")}`));
  return (query) => {
    // A recipient is often pasted as "Name <address>".
    const words = fold(query).match(/[^\s<>",;]+/g);
    if (!words) return entries;
    // Fewer digits would turn up by chance, and a name such as Ada would pass for some.
    const digits = /^(?:0X)?([0-9A-F]{8,})$/.exec(words.join("").toUpperCase())?.[1];
    return entries.filter(
      ({ fingerprint }, i) =>
        words.every((word) => texts[i].includes(word)) || (digits && fingerprint.includes(digits)),
    );
  };
}
