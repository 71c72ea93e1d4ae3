/** Has the browser run the content scripts on the enabled sites. */
import browser from "webextension-polyfill";
import { hostPattern } from "../../src/protocol/model/sites.ts";
import { isEnabled, listSites } from "./enabled.ts";
import { BUILT_IN } from "./hosts.ts";

const OTHER_SITES = ["content-other.js"];
const SCRIPT_ID = "enabled-sites";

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
