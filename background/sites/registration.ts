/** Has the browser run the content scripts on the enabled sites. */
import browser from "webextension-polyfill";
import { hostPattern } from "../../src/protocol/model/sites.ts";
import { isEnabled, listSites } from "./enabled.ts";
import { BUILT_IN, type ContentScript } from "./hosts.ts";

const OTHER_SITES: ContentScript[] = [
  { files: ["content-page.js"], world: "MAIN" },
  { files: ["content-other.js"], world: "ISOLATED" },
];

/** Tabs that were open before do not get a content script by themselves. One that has a script swaps it for the new one. */
export async function startInOpenTabs(
  isWanted: (url: string | undefined) => boolean | Promise<boolean> = isEnabled,
): Promise<void> {
  for (const { id: tabId, url } of await browser.tabs.query({})) {
    if (tabId === undefined || !url || !(await isWanted(url))) continue;
    // The tab may have closed, or be showing an error page.
    for (const script of BUILT_IN.get(hostPattern(url)) ?? OTHER_SITES)
      await browser.scripting.executeScript({ target: { tabId, allFrames: true }, ...script }).catch(() => {});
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
    const before = (await browser.scripting.getRegisteredContentScripts())[0]?.matches ?? [];
    const changed = [...matches, ...before].filter((one) => matches.includes(one) !== before.includes(one));
    if (changed.length === 0) return changed;
    await browser.scripting.unregisterContentScripts();
    const scripts = OTHER_SITES.map(({ files, world }) => ({
      id: files[0],
      matches,
      js: files,
      world,
      allFrames: true,
      matchOriginAsFallback: true,
      // A page may keep the `fetch` that it finds at its start.
      runAt: world === "MAIN" ? ("document_start" as const) : ("document_end" as const),
    }));
    if (matches.length > 0) await browser.scripting.registerContentScripts(scripts);
    return changed;
  }) as unknown as Promise<string[]>;
}
