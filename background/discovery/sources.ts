/** The places where keys are published, in the order in which they are asked. */
import type { Certificate } from "../../src/openpgp/certificate/certificate.ts";
import type { KeySource, LookupSettings } from "../../src/protocol/requests/find-keys.ts";
import { type DiscoveryProblem, ExtensionError } from "../../src/protocol/rpc/errors.ts";
import { fetchKeys, type LookupOptions } from "./http.ts";
import { askDirectory, publicDomainOf } from "./wkd.ts";

export const VKS = "https://keys.openpgp.org/vks/v1";

/** A source may send any keys at all: the caller picks those that it asked for. None means that nobody answered. */
export interface KeyServer {
  readonly name: KeySource;
  ask(options: LookupOptions): Promise<Certificate[]>;
}

const vks = (path: string): KeyServer => ({ name: "vks", ask: (options) => fetchKeys(`${VKS}/${path}`, options) });

export const hkp = (server: string, search: string): KeyServer => ({
  name: "hkp",
  ask: (options) => fetchKeys(`${server}/pks/lookup?op=get&options=mr&search=${encodeURIComponent(search)}`, options),
});

export const wkdSource = (address: string): KeyServer => ({
  name: "wkd",
  ask: (options) => askDirectory(address, options),
});

/** The provider knows best whose address it is, keys.openpgp.org has checked it by mail, and an HKP server may not have. */
export function sourcesForAddress(address: string, choices: LookupSettings): KeyServer[] {
  const isPublic = !!publicDomainOf(address);
  return [
    ...(choices.wkd && isPublic ? [wkdSource(address)] : []),
    ...(choices.vks && isPublic ? [vks(`by-email/${encodeURIComponent(address)}`)] : []),
    ...(choices.keyServer ? [hkp(choices.keyServer, address)] : []),
  ];
}

/** `id` is a fingerprint or a key ID, in upper-case hex. */
export function sourcesForId(id: string, choices: LookupSettings): KeyServer[] {
  return [
    ...(choices.vks ? [vks(`${id.length === 16 ? "by-keyid" : "by-fingerprint"}/${id}`)] : []),
    ...(choices.keyServer ? [hkp(choices.keyServer, `0x${id}`)] : []),
  ];
}

/** What the user can do most about comes first. */
const URGENCY: readonly DiscoveryProblem[] = ["needs-permission", "rate-limited", "offline", "not-a-key", "not-found"];

export const mostUrgent = (failures: readonly ExtensionError[]): ExtensionError | undefined =>
  URGENCY.flatMap((code) => failures.filter((one) => one.code === code))[0];

/** Asks one source after another until `take` makes something of an answer, and else gives the most urgent failure. */
export async function askInTurn<T>(
  sources: readonly KeyServer[],
  options: LookupOptions,
  take: (certificates: Certificate[], source: KeySource) => Promise<T | undefined>,
): Promise<T | ExtensionError> {
  const failures: ExtensionError[] = [];
  for (const { name, ask } of sources) {
    const certificates = await ask(options).catch((error) => {
      if (!(error instanceof ExtensionError)) throw error;
      failures.push(error);
      return [];
    });
    const taken = certificates.length > 0 ? await take(certificates, name) : undefined;
    if (taken) return taken;
    if (certificates.length > 0) failures.push(new ExtensionError("not-found"));
  }
  return mostUrgent(failures) ?? new ExtensionError(sources.length > 0 ? "offline" : "sources-off");
}
