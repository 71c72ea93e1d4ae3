/** Where Sealwax runs. The lists alone decide: a permission given for anything else enables no site. */
import browser from "webextension-polyfill";
import { hostPattern } from "../../src/protocol/model/sites.ts";
import type { Site } from "../../src/protocol/requests/settings.ts";
import { managedPolicy } from "../platform/managed-policy.ts";
import { defineSetting } from "../platform/settings.ts";

export const enabledSites = defineSetting<readonly string[]>("sites", []);

/** Each built-in site's pattern, with its script. Firefox's copy of the manifest has whole URLs, which its scripting API refuses. */
const BUILT_IN = new Map(
  browser.runtime
    .getManifest()
    .content_scripts?.flatMap(({ matches, js = [] }) =>
      matches.map((pattern) => [pattern, js.map((file) => file.replace(browser.runtime.getURL(""), ""))] as const),
    ),
);
const OTHER_SITES = ["content-other.js"];
const SCRIPT_ID = "enabled-sites";

export function originOf(url: string | undefined): string | undefined {
  return url && /^https?:/.test(url) ? new URL(url).origin : undefined;
}

export const isBuiltIn = (origin: string): boolean => BUILT_IN.has(`${origin}/*`);

/** Where a site keeps its mails' sources, beside its own origin. */
const SOURCE_HOSTS = new Map([["https://mail.google.com", "https://mail-attachment.googleusercontent.com"]]);

export function isOwnHost(site: string, url: string): boolean {
  const origin = originOf(url);
  return !!origin && (origin === site || origin === SOURCE_HOSTS.get(site));
}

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

/** Tabs that were open before do not get a content script by themselves. One that has a script swaps it for the new one. */
export async function startInOpenTabs(
  isWanted: (url: string | undefined) => boolean | Promise<boolean> = isEnabled,
): Promise<void> {
  for (const { id: tabId, url } of await browser.tabs.query({})) {
    if (tabId === undefined || !url || !(await isWanted(url))) continue;
    const files = BUILT_IN.get(hostPattern(url)) ?? OTHER_SITES;
    // The tab may have closed, or be showing an error page.
    await browser.scripting.executeScript({ target: { tabId, allFrames: true }, files }).catch(() => {});
  }
}

/**
 * Makes the browser's registration follow the lists, and gives the patterns that came or went. It covers whole hosts,
 * and the router then checks the port.
 */
export function registerSites(): Promise<string[]> {
  return navigator.locks.request("registration", async () => {
    const sites = (await listSites()).filter(({ by, allowed }) => allowed && by !== "sealwax");
    const matches = [...new Set(sites.map(({ origin }) => hostPattern(origin)))].filter((one) => !BUILT_IN.has(one));
    const before = (await browser.scripting.getRegisteredContentScripts()).flatMap((script) => script.matches ?? []);
    const changed = [...matches, ...before].filter((one) => matches.includes(one) !== before.includes(one));
    if (changed.length === 0) return changed;
    await browser.scripting.unregisterContentScripts();
    const script = {
      id: SCRIPT_ID,
      matches,
      js: OTHER_SITES,
      allFrames: true,
      matchOriginAsFallback: true,
      runAt: "document_end" as const,
    };
    if (matches.length > 0) await browser.scripting.registerContentScripts([script]);
    return changed;
  }) as unknown as Promise<string[]>;
}
