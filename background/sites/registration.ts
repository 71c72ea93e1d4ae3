/** Has the browser run the content scripts on the enabled sites. */
import browser from "webextension-polyfill";
import { hostPattern } from "../../src/protocol/model/sites.ts";
import { isEnabled, listSites } from "./enabled.ts";
import { BUILT_IN, type ContentScript, originOf } from "./hosts.ts";
import { offersPageApi, pageApiSites } from "./page-api.ts";

const OTHER_SITES: ContentScript[] = [
  { files: ["content-page.js"], world: "MAIN" },
  { files: ["content-other.js"], world: "ISOLATED" },
];

/** It runs before a site's own script, which finds it there. */
const PAGE_API: ContentScript = { files: ["content-api.js"], world: "ISOLATED" };

/** Tabs that were open before do not get a content script by themselves. One that has a script swaps it for the new one. */
export async function startInOpenTabs(
  isWanted: (url: string | undefined) => boolean | Promise<boolean> = isEnabled,
): Promise<void> {
  for (const { id: tabId, url } of await browser.tabs.query({})) {
    if (tabId === undefined || !url || !(await isWanted(url))) continue;
    const first = (await offersPageApi(originOf(url))) ? [PAGE_API] : [];
    // The tab may have closed, or be showing an error page.
    for (const script of [...first, ...(BUILT_IN.get(hostPattern(url)) ?? OTHER_SITES)])
      await browser.scripting.executeScript({ target: { tabId, allFrames: true }, ...script }).catch(() => {});
  }
}

/** Gives the patterns that came or went. */
async function register(scripts: readonly ContentScript[], patterns: readonly string[]): Promise<string[]> {
  const [ids, matches] = [scripts.map(({ files }) => files[0]), [...new Set(patterns)]];
  const present = await browser.scripting.getRegisteredContentScripts({ ids });
  const before = present[0]?.matches ?? [];
  const changed = [...matches, ...before].filter((one) => matches.includes(one) !== before.includes(one));
  if (changed.length === 0) return changed;
  if (present.length > 0) await browser.scripting.unregisterContentScripts({ ids: present.map(({ id }) => id) });
  const registrations = scripts.map((script) => ({
    id: script.files[0],
    matches,
    js: script.files,
    world: script.world,
    allFrames: true,
    matchOriginAsFallback: true,
    // A page may keep the `fetch` that it finds at its start.
    runAt: script.world === "MAIN" || script === PAGE_API ? ("document_start" as const) : ("document_end" as const),
  }));
  if (matches.length > 0) await browser.scripting.registerContentScripts(registrations);
  return changed;
}

/**
 * Makes the browser's registration follow the lists, and gives the patterns that came or went. It covers whole hosts,
 * and the router then checks the port. A site that is no longer enabled loses the page API for good.
 */
export function registerSites(): Promise<string[]> {
  return navigator.locks.request("registration", async () => {
    const origins = (await listSites()).flatMap(({ allowed, origin }) => (allowed ? origin : []));
    const isKept = (origin: string): boolean => origins.includes(origin);
    if (!(await pageApiSites.get()).every(isKept)) await pageApiSites.change((sites) => sites.filter(isKept));
    const others = origins.map(hostPattern).filter((one) => !BUILT_IN.has(one));
    const withApi = (await pageApiSites.get()).map(hostPattern);
    return [...(await register([PAGE_API], withApi)), ...(await register(OTHER_SITES, others))];
  }) as unknown as Promise<string[]>;
}
