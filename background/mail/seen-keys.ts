/** Keys that senders put in their mail. They enter the keyring only once the user writes to that sender. */
import { comparableAddress } from "../../src/mail/address.ts";
import type { OpenedMail } from "../../src/mail/part.ts";
import { autoImport, mergeUpdates } from "../keyring/auto-import.ts";
import { claiming, forAddress, publicKeysIn, withUpdates } from "../keyring/minimize.ts";
import { keysFor } from "../keyring/trust.ts";
import { dropSeen, keepSeen, SEEN_LIMITS, seenKeys } from "./seen-store.ts";

/** One task at a time, so that a reply never overtakes the noting of the mail that it answers. */
const inTurn = <T>(task: () => Promise<T>): Promise<T> => navigator.locks.request("seen keys", task) as Promise<T>;

const MAX_KEY_PARTS = 8;
const MAX_BYTES = 1 << 20;

async function note({ keys }: OpenedMail, address: string): Promise<void> {
  // Gossip is one person's word on another's key, and a setup message holds a secret.
  const places = keys.filter(
    ({ source, data }) => source !== "gossip" && source !== "setup" && data.length <= MAX_BYTES,
  );
  const found = await Promise.all(places.slice(0, MAX_KEY_PARTS).map(({ data }) => publicKeysIn(data).catch(() => [])));
  const copies = claiming(found.flat(), address).slice(0, 2 * SEEN_LIMITS.keysForAddress);
  if (copies.length === 0) return;
  await mergeUpdates(copies);
  const holders = await keysFor(address);
  // A mail in the user's own name is no source of the user's keys.
  if (holders.some(({ own }) => own)) return;
  for (const copy of copies) {
    const isKnown = holders.some(({ fingerprint }) => fingerprint === copy.fingerprint);
    const key = isKnown ? undefined : await forAddress(copy, address);
    if (key) await keepSeen(address, key, (earlier) => withUpdates(earlier, key));
  }
}

/** Notes the keys in a mail that carry its sender's address. `sender` is whom the webmail names. */
export async function noteSeenKeys(mail: OpenedMail, sender: string | undefined): Promise<void> {
  const address =
    mail.parts.find((part) => part.sender && part.place !== "attached")?.sender ??
    mail.keys.find(({ source }) => source === "autocrypt")?.address ??
    sender;
  if (address && mail.keys.length > 0) await inTurn(() => note(mail, comparableAddress(address)));
}

/** Moves a key that was seen for `address` into the keyring, unless that has a usable one, and gives its fingerprint. */
export function importSeenKey(address: string): Promise<string | undefined> {
  return inTurn(async () => {
    const fingerprint = await autoImport(address, await seenKeys(address));
    if (fingerprint) await dropSeen(address, fingerprint);
    return fingerprint;
  });
}
