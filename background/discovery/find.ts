/** Finding a key for an address: in mail that was read, and then, if the user agreed, on the network. */
import { comparableAddress } from "../../src/mail/address.ts";
import type { Certificate } from "../../src/openpgp/certificate/certificate.ts";
import type { Finding, KeySource, Miss } from "../../src/protocol/api/discovery.ts";
import { Problem } from "../../src/protocol/problem.ts";
import { findKey } from "../keyring.ts";
import { keysFor, summarize, viewOf } from "../trust.ts";
import { adopt, mergeNews, usableKeyFor } from "./adopt.ts";
import { discoverySettings } from "./choices.ts";
import type { Asking } from "./request.ts";
import { maySpend, noteMiss, recentMiss } from "./restraint.ts";
import { adoptSeenKey } from "./seen.ts";
import { askInTurn, type Source, sourcesForAddress } from "./sources.ts";
import { claiming, forAddress } from "./trim.ts";

const MOST_KEYS_AN_ANSWER = 16;

const found = (source: KeySource, fingerprint: string | undefined): Finding | undefined =>
  fingerprint ? { outcome: "found", source, fingerprint } : undefined;

const newestFirst = (a: Certificate, b: Certificate): number =>
  Number(b.primaryKey.created) - Number(a.primaryKey.created);

/** The keyring may know of a revocation that a copy lacks. */
async function unusable(copy: Certificate): Promise<Finding> {
  const stored = await findKey(copy.fingerprint);
  return { outcome: "unusable", key: summarize(await viewOf(stored?.certificate.merge(copy) ?? copy)) };
}

async function search(address: string, sources: readonly Source[], asking: Asking): Promise<Finding> {
  const comparable = comparableAddress(address);
  const rejected: Certificate[] = [];
  let revoked: Certificate | undefined;
  const result = await askInTurn(sources, asking, async (certificates, source) => {
    const copies = claiming(certificates, comparable).sort(newestFirst).slice(0, MOST_KEYS_AN_ANSWER);
    // A server may strip the names off a revoked key.
    const nameless = certificates.filter(({ userIds }) => userIds.length === 0).slice(0, MOST_KEYS_AN_ANSWER);
    await mergeNews([...copies, ...nameless]);
    const candidates = (await Promise.all(copies.map((copy) => forAddress(copy, comparable)))).filter((key) => !!key);
    rejected.push(...candidates);
    for (const copy of [...copies, ...nameless]) if ((await viewOf(copy)).status === "revoked") revoked ??= copy;
    await adopt(comparable, candidates);
    return found(source, await usableKeyFor(comparable));
  });
  if (!(result instanceof Problem)) return result;
  let miss: Finding = { outcome: "needs-consent", origin: result.detail };
  if (result.code !== "needs-permission") {
    const stored = await adopt(comparable, rejected, { evenUnusable: true });
    const known = result.code === "not-found" ? (await keysFor(comparable))[0] : undefined;
    const shown =
      rejected.find(({ fingerprint }) => !stored || fingerprint === stored) ??
      revoked ??
      (known && (await findKey(known.fingerprint))?.certificate);
    miss = shown ? await unusable(shown) : { outcome: result.code as Miss };
  }
  await noteMiss(comparable, miss, result.code);
  return miss;
}

async function find(address: string, asking: Asking): Promise<Finding> {
  const comparable = comparableAddress(address);
  const near = found("mail", await adoptSeenKey(comparable)) ?? found("keyring", await usableKeyFor(comparable));
  if (near) return near;
  const settings = await discoverySettings();
  if (!settings.wkd && !settings.vks && !settings.keyServer) return { outcome: "sources-off" };
  const isAddress = /^[^\s<>@\p{C}]{1,64}@[^\s<>@\p{C}]{1,253}$/u.test(address);
  const sources = isAddress ? sourcesForAddress(address, settings) : [];
  if (sources.length === 0) return { outcome: "not-found" };
  if (!settings.lookUp) return { outcome: "needs-consent" };
  if (asking.clicked) return search(address, sources, asking);
  return (
    (await recentMiss(comparable)) ??
    ((await maySpend()) ? search(address, sources, asking) : { outcome: "rate-limited" })
  );
}

/** Several composers may ask at once. They take turns, so that all but the first find the answer waiting. */
export function findKeyFor(given: string, asking: Asking): Promise<Finding> {
  const address = given.trim();
  return navigator.locks.request(`find ${comparableAddress(address)}`, () => find(address, asking)) as Promise<Finding>;
}
