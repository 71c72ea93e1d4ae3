/** The places where keys are published, in the order in which they are asked. */
import type { Certificate } from "../../src/openpgp/certificate/certificate.ts";
import type { DiscoveryChoices, DiscoveryProblem, KeySource } from "../../src/protocol/api/discovery.ts";
import { Problem } from "../../src/protocol/problem.ts";
import { type Asking, fetchKeys } from "./request.ts";
import { askDirectory, publicDomainOf } from "./wkd.ts";

export const VKS = "https://keys.openpgp.org/vks/v1";

/** A source may send any keys at all: the caller picks those that it asked for. None means that nobody answered. */
export interface Source {
  readonly name: KeySource;
  ask(asking: Asking): Promise<Certificate[]>;
}

const vks = (path: string): Source => ({ name: "vks", ask: (asking) => fetchKeys(`${VKS}/${path}`, asking) });

export const hkp = (server: string, search: string): Source => ({
  name: "hkp",
  ask: (asking) => fetchKeys(`${server}/pks/lookup?op=get&options=mr&search=${encodeURIComponent(search)}`, asking),
});

export const directoryOf = (address: string): Source => ({
  name: "wkd",
  ask: (asking) => askDirectory(address, asking),
});

/** The provider knows best whose address it is, keys.openpgp.org has checked it by mail, and an HKP server may not have. */
export function sourcesForAddress(address: string, choices: DiscoveryChoices): Source[] {
  const isPublic = !!publicDomainOf(address);
  return [
    ...(choices.wkd && isPublic ? [directoryOf(address)] : []),
    ...(choices.vks && isPublic ? [vks(`by-email/${encodeURIComponent(address)}`)] : []),
    ...(choices.keyServer ? [hkp(choices.keyServer, address)] : []),
  ];
}

/** `id` is a fingerprint or a key ID, in upper-case hex. */
export function sourcesForId(id: string, choices: DiscoveryChoices): Source[] {
  return [
    ...(choices.vks ? [vks(`${id.length === 16 ? "by-keyid" : "by-fingerprint"}/${id}`)] : []),
    ...(choices.keyServer ? [hkp(choices.keyServer, `0x${id}`)] : []),
  ];
}

/** What the user can do most about comes first. */
const URGENCY: readonly DiscoveryProblem[] = ["needs-permission", "rate-limited", "offline", "not-a-key", "not-found"];

export const mostUrgent = (failures: readonly Problem[]): Problem | undefined =>
  URGENCY.flatMap((code) => failures.filter((one) => one.code === code))[0];

/** Asks one source after another until `take` makes something of an answer, and else gives the most urgent failure. */
export async function askInTurn<T>(
  sources: readonly Source[],
  asking: Asking,
  take: (certificates: Certificate[], source: KeySource) => Promise<T | undefined>,
): Promise<T | Problem> {
  const failures: Problem[] = [];
  for (const { name, ask } of sources) {
    const certificates = await ask(asking).catch((error) => {
      if (!(error instanceof Problem)) throw error;
      failures.push(error);
      return [];
    });
    const taken = certificates.length > 0 ? await take(certificates, name) : undefined;
    if (taken) return taken;
    if (certificates.length > 0) failures.push(new Problem("not-found"));
  }
  return mostUrgent(failures) ?? new Problem(sources.length > 0 ? "offline" : "sources-off");
}
