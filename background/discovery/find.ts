/** Finding a key for an address: in mail that was read, and then, if the user agreed, on the network. */
import type { Certificate } from "../../src/openpgp/certificate/certificate.ts";
import type { Finding, KeySource, Miss } from "../../src/protocol/api/discovery.ts";
import { Problem } from "../../src/protocol/problem.ts";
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

async function search(address: string, sources: readonly Source[], asking: Asking): Promise<Finding> {
  const lower = address.toLowerCase();
  let unusable: { source: KeySource; candidates: Certificate[] } | undefined;
  const result = await askInTurn(sources, asking, async (certificates, source) => {
    const copies = claiming(certificates, lower).sort(newestFirst).slice(0, MOST_KEYS_AN_ANSWER);
    await mergeNews(copies);
    const candidates = (await Promise.all(copies.map((copy) => forAddress(copy, lower)))).filter((key) => !!key);
    if (candidates.length > 0) unusable ??= { source, candidates };
    await adopt(lower, candidates);
    return found(source, await usableKeyFor(lower));
  });
  if (!(result instanceof Problem)) return result;
  const miss: Finding =
    result.code === "needs-permission"
      ? { outcome: "needs-consent", origin: result.detail }
      : { outcome: result.code as Miss };
  await noteMiss(lower, miss);
  if (!unusable || miss.outcome === "needs-consent") return miss;
  return found(unusable.source, await adopt(lower, unusable.candidates, { evenUnusable: true })) ?? miss;
}

async function find(address: string, asking: Asking): Promise<Finding> {
  const lower = address.toLowerCase();
  const near = found("mail", await adoptSeenKey(lower)) ?? found("keyring", await usableKeyFor(lower));
  if (near) return near;
  const settings = await discoverySettings();
  const isAddress = /^[^\s<>@\p{C}]{1,64}@[^\s<>@\p{C}]{1,253}$/u.test(address);
  const sources = isAddress ? sourcesForAddress(address, settings) : [];
  if (sources.length === 0) return { outcome: "not-found" };
  if (!settings.lookUp) return { outcome: "needs-consent" };
  if (asking.clicked) return search(address, sources, asking);
  return (
    (await recentMiss(lower)) ?? ((await maySpend()) ? search(address, sources, asking) : { outcome: "rate-limited" })
  );
}

/** Several composers may ask at once. They take turns, so that all but the first find the answer waiting. */
export function findKeyFor(given: string, asking: Asking): Promise<Finding> {
  const address = given.trim();
  return navigator.locks.request(`find ${address.toLowerCase()}`, () => find(address, asking)) as Promise<Finding>;
}
