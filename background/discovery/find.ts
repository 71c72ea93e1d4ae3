/** Finding a key for an address: in mail that was read, and then, if the user agreed, on the network. */
import { comparableAddress } from "../../src/mail/address.ts";
import type { Certificate } from "../../src/openpgp/certificate/certificate.ts";
import type { KeySource, LookupResult } from "../../src/protocol/requests/find-keys.ts";
import { ExtensionError, type LookupFailure } from "../../src/protocol/rpc/errors.ts";
import { autoImport, mergeUpdates, usableKeyFor } from "../keyring/auto-import.ts";
import { claiming, forAddress } from "../keyring/minimize.ts";
import { findKey } from "../keyring/store.ts";
import { keysFor, summarize, viewOf } from "../keyring/trust.ts";
import { importSeenKey } from "../mail/seen-keys.ts";
import type { LookupOptions } from "./http.ts";
import { noteMiss, recentMiss, takeToken } from "./rate-limit.ts";
import { discoverySettings } from "./settings.ts";
import { askInTurn, type KeyServer, sourcesForAddress } from "./sources.ts";

const MAX_KEYS_PER_ANSWER = 16;

const found = (source: KeySource, fingerprint: string | undefined): LookupResult | undefined =>
  fingerprint ? { outcome: "found", source, fingerprint } : undefined;

const newestFirst = (a: Certificate, b: Certificate): number =>
  Number(b.primaryKey.created) - Number(a.primaryKey.created);

/** The keyring may know of a revocation that a copy lacks. */
async function unusable(copy: Certificate): Promise<LookupResult> {
  const stored = await findKey(copy.fingerprint);
  return { outcome: "unusable", key: summarize(await viewOf(stored?.certificate.merge(copy) ?? copy)) };
}

async function search(address: string, sources: readonly KeyServer[], options: LookupOptions): Promise<LookupResult> {
  const comparable = comparableAddress(address);
  const rejected: Certificate[] = [];
  let revoked: Certificate | undefined;
  const result = await askInTurn(sources, options, async (certificates, source) => {
    const copies = claiming(certificates, comparable).sort(newestFirst).slice(0, MAX_KEYS_PER_ANSWER);
    // A server may strip the names off a revoked key.
    const nameless = certificates.filter(({ userIds }) => userIds.length === 0).slice(0, MAX_KEYS_PER_ANSWER);
    await mergeUpdates([...copies, ...nameless]);
    const candidates = (await Promise.all(copies.map((copy) => forAddress(copy, comparable)))).filter((key) => !!key);
    rejected.push(...candidates);
    for (const copy of [...copies, ...nameless]) if ((await viewOf(copy)).status === "revoked") revoked ??= copy;
    await autoImport(comparable, candidates);
    return found(source, await usableKeyFor(comparable));
  });
  if (!(result instanceof ExtensionError)) return result;
  let miss: LookupResult = { outcome: "needs-consent", origin: result.detail };
  if (result.code !== "needs-permission") {
    const stored = await autoImport(comparable, rejected, { evenUnusable: true });
    const known = result.code === "not-found" ? (await keysFor(comparable))[0] : undefined;
    const shown =
      rejected.find(({ fingerprint }) => !stored || fingerprint === stored) ??
      revoked ??
      (known && (await findKey(known.fingerprint))?.certificate);
    miss = shown ? await unusable(shown) : { outcome: result.code as LookupFailure };
  }
  await noteMiss(comparable, miss, result.code);
  return miss;
}

async function find(address: string, options: LookupOptions): Promise<LookupResult> {
  const comparable = comparableAddress(address);
  const near = found("mail", await importSeenKey(comparable)) ?? found("keyring", await usableKeyFor(comparable));
  if (near) return near;
  const settings = await discoverySettings();
  if (!settings.wkd && !settings.vks && !settings.keyServer) return { outcome: "sources-off" };
  const isAddress = /^[^\s<>@\p{C}]{1,64}@[^\s<>@\p{C}]{1,253}$/u.test(address);
  const sources = isAddress ? sourcesForAddress(address, settings) : [];
  if (sources.length === 0) return { outcome: "not-found" };
  if (!settings.lookUp) return { outcome: "needs-consent" };
  if (options.clicked) return search(address, sources, options);
  return (
    (await recentMiss(comparable)) ??
    ((await takeToken()) ? search(address, sources, options) : { outcome: "rate-limited" })
  );
}

/** Several composers may ask at once. They take turns, so that all but the first find the answer waiting. */
export function findKeyFor(given: string, options: LookupOptions): Promise<LookupResult> {
  const address = given.trim();
  return navigator.locks.request(`find ${comparableAddress(address)}`, () =>
    find(address, options),
  ) as Promise<LookupResult>;
}
