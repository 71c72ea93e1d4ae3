/** Which key gets an address's mail, and which has come to the address without the user knowing. */
import { comparableAddress, hasAddress, isSameAddress } from "../../src/mail/address.ts";
import type { KeyEntry } from "../../src/protocol/model/keys.ts";
import { defineSetting } from "../platform/settings.ts";
import type { Listed } from "./summary-cache.ts";

export interface Choice {
  readonly use: string;
  /** The keys that the address had when the user chose. */
  readonly among: readonly string[];
}

/** By address. */
export const keyChoices = defineSetting<Readonly<Record<string, Choice>>>("keyChoices", {});

/** The entries of a table by address, under any spelling of this one. */
const entriesFor = <T>(table: Readonly<Record<string, T>>, address: string): T[] =>
  Object.entries(table).flatMap(([spelling, value]) => (isSameAddress(spelling, address) ? [value] : []));

export const choiceFor = (choices: Readonly<Record<string, Choice>>, address: string): Choice | undefined =>
  entriesFor(choices, address)[0];

/** Of two keys for an address, the one with the higher rank is used. */
export const rankOf = ({ canEncrypt, verified }: Pick<KeyEntry, "canEncrypt" | "verified">, isChosen = false): number =>
  4 * Number(canEncrypt) + 2 * Number(isChosen) + Number(verified);

/**
 * A usable key first, then the user's choice, then a verified one, then the one that has had the address longest: no
 * newcomer takes it unasked. Of keys that came together, the newest leads. `verified` speaks for the address alone.
 */
export function rankKeys(address: string, keys: readonly Listed[], choice: Choice | undefined): KeyEntry[] {
  const since = ({ claimed }: Listed): number => Math.min(Number.MAX_SAFE_INTEGER, ...entriesFor(claimed, address));
  const holders = keys
    .filter(({ listing }) => hasAddress(listing.summary.addresses, address))
    .sort((a, b) => since(a) - since(b) || b.listing.summary.created - a.listing.summary.created);
  const rank = (entry: KeyEntry): number => rankOf(entry, entry.fingerprint === choice?.use);
  return holders
    .map((key) => {
      const { own, listing } = key;
      const verified = !!own || hasAddress(listing.verified, address);
      return { ...listing.summary, own: !!own, verified, changed: since(key) > since(holders[0]) };
    })
    .sort((a, b) => rank(b) - rank(a))
    .map((entry, place) => {
      const isSettled = entry.own || choice?.among.includes(entry.fingerprint) || (entry.verified && place === 0);
      return { ...entry, changed: entry.changed && entry.status === "valid" && !isSettled };
    });
}

/** The fingerprints of the keys that are `changed` for any address. */
export function changedAmong(keys: readonly Listed[], choices: Readonly<Record<string, Choice>>): Set<string> {
  const holders = new Map<string, Listed[]>();
  for (const key of keys)
    for (const address of new Set(key.listing.summary.addresses.map(comparableAddress)))
      if (!holders.get(address)?.push(key)) holders.set(address, [key]);
  const entries = [...holders].flatMap(([address, all]) =>
    all.length > 1 ? rankKeys(address, all, choiceFor(choices, address)) : [],
  );
  return new Set(entries.flatMap(({ changed, fingerprint }) => (changed ? fingerprint : [])));
}
