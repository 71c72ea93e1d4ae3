/** What a page may ask about the keyring. The answers come from what is stored: none starts a look-up or imports a key. */
import { comparableAddress, hasAddress } from "../../../src/mail/address.ts";
import { utf8 } from "../../../src/openpgp/bytes.ts";
import { unusableIn } from "../../../src/protocol/model/key-rules.ts";
import type { KeySummary } from "../../../src/protocol/model/keys.ts";
import { QUESTIONS_AN_HOUR } from "../../../src/protocol/model/page-api.ts";
import type { KnownKey } from "../../../src/protocol/requests/page-api.ts";
import { ExtensionError } from "../../../src/protocol/rpc/errors.ts";
import { planImport } from "../../keyring/import.ts";
import { keyRuleFor } from "../../keyring/key-rules.ts";
import { forAddress } from "../../keyring/minimize.ts";
import { requireKey } from "../../keyring/store.ts";
import { keysFor } from "../../keyring/trust.ts";
import { sessionValue } from "../../platform/session-storage.ts";
import { describeOwnKeys } from "../../vault/own-keys.ts";

const HOUR = 3_600_000;

/** Refuses a call whole if the hour has no room for it. Asking again is free, as a webmail does at each autosave. */
async function ration(origin: string, names: readonly string[]): Promise<void> {
  const now = Date.now();
  await sessionValue<[string, number][]>(`asked ${origin}`, "keep").change((before = []) => {
    const recent = new Map(before.filter(([, time]) => now - time < HOUR));
    for (const name of names.map(comparableAddress)) if (!recent.has(name)) recent.set(name, now);
    if (recent.size > QUESTIONS_AN_HOUR) throw new ExtensionError("limit");
    return [...recent];
  });
}

async function usableKeys(address: string): Promise<readonly KeySummary[]> {
  const rule = await keyRuleFor(address);
  if (rule) return unusableIn(rule).length > 0 ? [] : rule.keys.flatMap(({ key }) => key ?? []);
  return (await keysFor(address.toLowerCase())).slice(0, 1).filter(({ canEncrypt }) => canEncrypt);
}

export async function knownKeys(origin: string, addresses: readonly string[]): Promise<KnownKey[][]> {
  await ration(origin, addresses);
  const found = await Promise.all(addresses.map(usableKeys));
  return found.map((keys) => keys.map(({ fingerprint, created }) => ({ fingerprint, created })));
}

/** A key that has expired or is revoked counts, since it still opens mail. */
export async function hasOwnKey(origin: string, name: string): Promise<boolean> {
  await ration(origin, [name]);
  const fingerprint = name.replace(/\s/g, "").toUpperCase();
  return (await describeOwnKeys()).some((key) => key.fingerprint === fingerprint || hasAddress(key.addresses, name));
}

/** Without the key's other addresses. */
export async function ownPublicKey(origin: string, address: string): Promise<string | undefined> {
  await ration(origin, [address]);
  const key = (await describeOwnKeys()).find((one) => one.status === "valid" && hasAddress(one.addresses, address));
  return key && (await forAddress((await requireKey(key.fingerprint)).certificate, address))?.armor();
}

export async function changesBy(origin: string, armor: string): Promise<("new" | "updated" | "revoked")[]> {
  const { changes } = await planImport([{ name: "", bytes: utf8(armor) }]);
  if (changes.length === 0 || changes.some(({ secret }) => secret)) throw new ExtensionError("wrong-data");
  await ration(
    origin,
    changes.map(({ fingerprint }) => fingerprint),
  );
  return changes.flatMap(({ change, updates }) =>
    change === "unchanged" ? [] : updates.includes("revoked") ? "revoked" : change,
  );
}
