/** The two ways in which a key that was found, and not imported by hand, changes the keyring. */
import { hasAddress } from "../../src/mail/address.ts";
import type { Certificate } from "../../src/openpgp/certificate/certificate.ts";
import type { SecretKey } from "../../src/openpgp/key/secret-key.ts";
import { speaksOf, withAddress } from "./assigned.ts";
import { markFound } from "./just-found.ts";
import { withUpdates } from "./minimize.ts";
import { changeKeyring, findKey, type KeyringChange, merged } from "./store.ts";
import { keysFor, summarize, viewOf } from "./trust.ts";

/** The fingerprint of the key that mail to `address` is encrypted to, if there is one. */
export async function usableKeyFor(address: string): Promise<string | undefined> {
  return (await keysFor(address)).find(({ canEncrypt }) => canEncrypt)?.fingerprint;
}

type Key = Certificate | SecretKey;

/** Every change is broadcast, and makes readers and composers come here again. So none is made that changes nothing. */
async function store(decide: () => Promise<KeyringChange>): Promise<string[]> {
  if (!(await decide()).put?.length) return [];
  const { put = [] } = await changeKeyring(decide);
  return put.map(({ fingerprint }) => fingerprint);
}

/** Merges what is new of keys that the keyring holds, and gives the fingerprints of those that changed. */
export function mergeUpdates(copies: readonly Certificate[]): Promise<string[]> {
  return store(async () => {
    const changed = new Map<string, Key>();
    const latest = new Map<string, Certificate>();
    for (const copy of copies) {
      const stored = await findKey(copy.fingerprint);
      if (!stored) continue;
      const known = latest.get(copy.fingerprint) ?? stored.certificate;
      const updated = await withUpdates(known, copy);
      if (updated === known) continue;
      latest.set(copy.fingerprint, updated);
      changed.set(copy.fingerprint, merged(stored, updated));
    }
    return { put: [...changed.values()] };
  });
}

/**
 * Stores the first of `candidates` that can be used for `address`, unless the keyring has such a key already.
 * With `evenUnusable`, an address that has no key at all also takes an expired or a revoked one, so that the user sees why.
 * With `byHeader`, a candidate needs no user ID for the address.
 */
export async function autoImport(
  address: string,
  candidates: readonly Certificate[],
  { evenUnusable = false, byHeader = false } = {},
): Promise<string | undefined> {
  const [fingerprint] = await store(async () => {
    const holders = await keysFor(address);
    if (holders.some(({ canEncrypt }) => canEncrypt) || (evenUnusable && holders.length > 0)) return {};
    for (const candidate of candidates) {
      // The keyring may know of a revocation that this copy lacks.
      const stored = await findKey(candidate.fingerprint);
      const isUnnamed = byHeader && !speaksOf(await candidate.at(), address);
      // A header's word alone replaces no verified key, not even one that has ended.
      if (isUnnamed && (stored?.secret || holders.some(({ verified }) => verified))) continue;
      const known = stored?.certificate;
      const certificate = !known ? candidate : isUnnamed ? await withUpdates(known, candidate) : known.merge(candidate);
      const assigned = isUnnamed || stored?.assigned?.only ? withAddress(stored, address) : stored?.assigned;
      const { addresses, canEncrypt } = summarize(await viewOf(certificate), assigned);
      if (!hasAddress(addresses, address) || !(canEncrypt || evenUnusable)) continue;
      // Before the change is broadcast, since composers then ask at once.
      await markFound(certificate.fingerprint);
      return { put: [merged(stored, certificate)], assigned: new Map([[certificate.fingerprint, assigned]]) };
    }
    return {};
  });
  return fingerprint;
}
