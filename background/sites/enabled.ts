/** Where Sealwax runs. The lists alone decide: a permission given for anything else enables no site. */

import browser from "webextension-polyfill";
import { hostPattern } from "../../src/protocol/model/sites.ts";
import type { Site } from "../../src/protocol/requests/settings.ts";
import { managedPolicy } from "../platform/managed-policy.ts";
import { defineSetting } from "../platform/settings.ts";
import { BUILT_IN, isBuiltIn, originOf } from "./hosts.ts";

export const enabledSites = defineSetting<readonly string[]>("sites", []);

export function isAllowed(url: string): Promise<boolean> {
  return browser.permissions.contains({ origins: [hostPattern(url)] });
}

export async function isEnabled(url: string | undefined): Promise<boolean> {
  const origin = originOf(url);
  if (!origin) return false;
  if (isBuiltIn(origin) || (await enabledSites.get()).includes(origin)) return true;
  return (await managedPolicy()).sites.includes(origin) && isAllowed(origin);
}

export async function listSites(): Promise<Site[]> {
  const lists = [
    ["user", await enabledSites.get()],
    ["administrator", (await managedPolicy()).sites],
    ["sealwax", [...BUILT_IN.keys()].map((pattern) => new URL(pattern).origin)],
  ] as const;
  // Of two lists that name a site, the later one counts.
  const sites = new Map(lists.flatMap(([by, origins]) => origins.map((origin) => [origin, by] as const)));
  return Promise.all([...sites].map(async ([origin, by]) => ({ origin, by, allowed: await isAllowed(origin) })));
}
