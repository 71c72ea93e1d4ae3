/** Stores and finds the user's choices of keys for an address or a domain. They outlast the keys that they name. */
import { comparableAddress } from "../../src/mail/address.ts";
import type { ChosenKey, KeyRule } from "../../src/protocol/model/key-rules.ts";
import type { KeyEntry } from "../../src/protocol/model/keys.ts";
import { ExtensionError } from "../../src/protocol/rpc/errors.ts";
import { defineSetting } from "../platform/settings.ts";
import { certifiers, toDomain } from "./certifiers.ts";
import { changeKeyring, recordsWith } from "./store.ts";
import { withListings } from "./summary-cache.ts";

type Stored = readonly Omit<ChosenKey, "key">[];

/** By target. */
const keyRules = defineSetting<Readonly<Record<string, Stored>>>("keyRules", {});

/** The form in which a typed address or domain is stored. */
function toTarget(typed: string): string | undefined {
  const [, local = "", rest = ""] = /^(?:([^\s\p{C}@<>",;*]*|\*)@)?([^@]+)$/u.exec(comparableAddress(typed)) ?? [];
  const domain = toDomain(rest);
  return domain && `${local === "*" ? "" : local}@${domain}`;
}

async function entriesOf(fingerprints: readonly string[]): Promise<Map<string, KeyEntry>> {
  const listed = await withListings(await recordsWith("ids", fingerprints), await certifiers());
  return new Map(
    listed.map(({ fingerprint, own, listing: { summary, verified } }) => [
      fingerprint,
      { ...summary, own: !!own, verified: !!own || verified.length > 0 },
    ]),
  );
}

async function describe(target: string, stored: Stored): Promise<KeyRule> {
  const entries = await entriesOf(stored.map(({ fingerprint }) => fingerprint));
  return { target, keys: stored.map((one) => ({ ...one, key: entries.get(one.fingerprint) })) };
}

export async function listKeyRules(): Promise<KeyRule[]> {
  const all = await keyRules.get();
  const targets = Object.keys(all).sort();
  return Promise.all(targets.map((target) => describe(target, all[target])));
}

/** The rule for this very address, or else for exactly its domain. */
export async function keyRuleFor(address: string): Promise<KeyRule | undefined> {
  const [all, exact] = [await keyRules.get(), comparableAddress(address)];
  if (!exact.includes("@")) return undefined;
  const target = [exact, exact.slice(exact.lastIndexOf("@"))].find((one) => Object.hasOwn(all, one));
  return target ? describe(target, all[target]) : undefined;
}

/** Only with `replace` does it take the place of an earlier choice. */
export async function setKeyRule(typed: string, fingerprints: readonly string[], replace: boolean): Promise<void> {
  const target = toTarget(typed);
  if (!target) throw new ExtensionError("not-a-target");
  if (fingerprints.length === 0) throw new ExtensionError("no-key-chosen");
  await changeKeyring(async () => {
    if (!replace && Object.hasOwn(await keyRules.get(), target)) throw new ExtensionError("already-chosen");
    const entries = await entriesOf(fingerprints);
    const keys = [...new Set(fingerprints)].map((fingerprint) => {
      const entry = entries.get(fingerprint);
      if (!entry?.canEncrypt) throw new ExtensionError("chosen-unusable");
      return { fingerprint, label: entry.name || entry.addresses[0] || fingerprint.slice(-16) };
    });
    return { settings: [keyRules.staged((all) => ({ ...all, [target]: keys }))] };
  });
}

export async function removeKeyRule(target: string): Promise<void> {
  await changeKeyring(async () => ({ settings: [keyRules.staged(({ [target]: _, ...others }) => others)] }));
}
