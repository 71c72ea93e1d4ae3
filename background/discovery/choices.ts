/** What the user has agreed to, and which servers are asked. */
import type { DiscoveryChoices, DiscoverySettings } from "../../src/protocol/api/discovery.ts";
import { Problem } from "../../src/protocol/problem.ts";
import { presets } from "../settings/managed.ts";
import { defineSetting } from "../settings/store.ts";

export const storedChoices = defineSetting<Partial<DiscoveryChoices>>("discovery", {});

export const DEFAULT_CHOICES: DiscoveryChoices = { lookUp: false, refresh: false, wkd: true, vks: true, keyServer: "" };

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
  const [chosen, { keyServer = "" }] = await Promise.all([storedChoices.get(), presets()]);
  const preset = keyServerUrl(keyServer);
  return { ...DEFAULT_CHOICES, ...chosen, ...(preset && { keyServer: preset }), isPreset: !!preset };
}

export async function storeChoices(changes: Partial<DiscoveryChoices>): Promise<void> {
  const given = changes.keyServer?.trim();
  const keyServer = given && keyServerUrl(given);
  if (given && !keyServer) throw new Problem("bad-server");
  await storedChoices.change((before) => ({ ...before, ...changes, ...(keyServer !== undefined && { keyServer }) }));
}
