/** Keys that senders put in their mail. They enter the keyring only once the user writes to that sender. */
import { comparableAddress, isSameAddress } from "../../src/mail/address.ts";
import type { OpenedMail } from "../../src/mail/part.ts";
import { autoImport, mergeUpdates } from "../keyring/auto-import.ts";
import { claiming, forAddress, publicKeysIn, soleKeyIn, withUpdates } from "../keyring/minimize.ts";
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
  const header = places.find((place) => isSameAddress(place.address, address));
  const announced = header && (await soleKeyIn(header.data));
  const copies = [...(announced ? [announced] : []), ...claiming(found.flat(), address)].slice(
    0,
    2 * SEEN_LIMITS.keysForAddress,
  );
  if (copies.length === 0) return;
  await mergeUpdates(copies);
  const holders = await keysFor(address);
  // A mail in the user's own name is no source of the user's keys.
  if (holders.some(({ own }) => own)) return;
  for (const copy of copies) {
    const isKnown = holders.some(({ fingerprint }) => fingerprint === copy.fingerprint);
    const key = isKnown ? undefined : await forAddress(copy, address, { byHeader: copy === announced });
    if (key) await keepSeen(address, key, (earlier) => withUpdates(earlier, key));
  }
}

/** Notes the keys that a mail's Autocrypt header or their own user IDs give to its sender. `sender` is whom the webmail names. */
export async function noteSeenKeys(mail: OpenedMail, sender: string | undefined): Promise<void> {
  const address =
    mail.parts.find((part) => part.sender && part.place !== "attached")?.sender ??
    mail.keys.find(({ source }) => source === "autocrypt")?.address ??
    sender;
  if (address && mail.keys.length > 0 && !mail.isAutomatic) await inTurn(() => note(mail, comparableAddress(address)));
}

/** Moves a key that was seen for `address` into the keyring, unless that has a usable one, and gives its fingerprint. */
export function importSeenKey(address: string): Promise<string | undefined> {
  return inTurn(async () => {
    // Only an Autocrypt header puts a key there that does not name the address.
    const fingerprint = await autoImport(address, await seenKeys(address), { byHeader: true });
    if (fingerprint) await dropSeen(address, fingerprint);
    return fingerprint;
  });
}
