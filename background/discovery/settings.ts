/** What the user has agreed to, and which servers are asked. */
import type { DiscoverySettings, LookupSettings } from "../../src/protocol/requests/find-keys.ts";
import { ExtensionError } from "../../src/protocol/rpc/errors.ts";
import { managedPolicy } from "../platform/managed-policy.ts";
import { defineSetting } from "../platform/settings.ts";

export const storedLookupSettings = defineSetting<Partial<LookupSettings>>("discovery", {});

export const DEFAULT_LOOKUP_SETTINGS: LookupSettings = {
  lookUp: false,
  refresh: false,
  wkd: true,
  vks: true,
  keyServer: "",
};

/** The URL of an HKP server as people write it: with `hkps://`, `hkp://`, `https://` or `http://`, or a bare name. */
export function keyServerUrl(given: string): string | undefined {
  const [, scheme = "https", rest] = /^(?:([a-z]+):\/\/)?(.*)$/is.exec(given.trim()) ?? [];
  const protocol = scheme.toLowerCase().replace("hkp", "http");
  if (!/^https?$/.test(protocol) || /[\s@]/.test(rest) || !URL.canParse(`${protocol}://${rest}`)) return undefined;
  const url = new URL(`${protocol}://${rest}`);
  if (scheme.toLowerCase() === "hkp" && !/^[^/]*:\d+(\/|$)/.test(rest)) url.port = "11371";
  return url.origin + url.pathname.replace(/(\/pks(\/lookup)?)?\/*$/, "");
}

export async function discoverySettings(): Promise<DiscoverySettings> {
  const [chosen, { keyServer = "" }] = await Promise.all([storedLookupSettings.get(), managedPolicy()]);
  const preset = keyServerUrl(keyServer);
  return { ...DEFAULT_LOOKUP_SETTINGS, ...chosen, ...(preset && { keyServer: preset }), isPreset: !!preset };
}

export async function storeLookupSettings(changes: Partial<LookupSettings>): Promise<void> {
  const given = changes.keyServer?.trim();
  const keyServer = given && keyServerUrl(given);
  if (given && !keyServer) throw new ExtensionError("bad-server");
  await storedLookupSettings.change((before) => ({
    ...before,
    ...changes,
    ...(keyServer !== undefined && { keyServer }),
  }));
}
