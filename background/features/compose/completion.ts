/** Completes a recipient from the contacts. A frame in a page must not get their list, by asking often either. */
import type { Suggestion } from "../../../src/protocol/requests/compose.ts";
import { listKeyRules } from "../../keyring/key-rules.ts";
import { listKeys } from "../../keyring/trust.ts";
import { sessionValue } from "../../platform/session-storage.ts";

const MIN_TYPED = 2;
const MAX_SUGGESTIONS = 5;
/** So many different addresses are suggested to all the composers of one site within an hour. */
const MAX_TOLD = 50;
const HOUR = 3_600_000;

/** Without case and accents, so that "dorte" finds Dörte. */
const fold = (text: string): string => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();

/** An address is found by its start, and a name by the start of any word. So a domain lists nobody. */
function matching(typed: string, people: readonly Suggestion[]): Suggestion[] {
  const start = fold(typed).trim();
  if ([...start].length < MIN_TYPED) return [];
  const found = people.filter(
    ({ name, address }) =>
      fold(address).startsWith(start) || (!name.includes("@") && ` ${fold(name)}`.includes(` ${start}`)),
  );
  return [...new Map(found.map((one) => [one.address, one])).values()]
    .sort((a, b) => a.address.localeCompare(b.address))
    .slice(0, MAX_SUGGESTIONS);
}

async function rationed(found: readonly Suggestion[], origin: string): Promise<Suggestion[]> {
  const now = Date.now();
  const told = await sessionValue<Record<string, number>>(`suggested ${origin}`, "keep").change((before = {}) => {
    const recent = new Map(Object.entries(before).filter(([, time]) => now - time < HOUR));
    for (const { address } of found) if (recent.size < MAX_TOLD && !recent.has(address)) recent.set(address, now);
    return Object.fromEntries(recent);
  });
  return found.filter(({ address }) => Object.hasOwn(told, address));
}

/** `origin` is the site of the frame that asks, and absent for the popup. */
export async function complete(typed: string, origin?: string): Promise<Suggestion[]> {
  const [keys, rules] = await Promise.all([listKeys(), listKeyRules()]);
  const found = matching(typed, [
    ...rules.flatMap(({ target }) => (target.startsWith("@") ? [] : { name: "", address: target })),
    ...keys.flatMap(({ name, addresses, canEncrypt }) =>
      canEncrypt ? addresses.map((address) => ({ name, address })) : [],
    ),
  ]);
  return origin && found.length > 0 ? rationed(found, origin) : found;
}
