/** Where Sealwax runs. The stored list alone decides: a permission given for anything else enables no site. */
import browser from "webextension-polyfill";
import { Problem } from "../src/protocol/problem.ts";
import { hostPattern } from "../src/protocol/requests.ts";
import { notifyChanged } from "./notify.ts";
import { defineSetting } from "./settings/store.ts";

export const enabledSites = defineSetting<readonly string[]>("sites", []);

const [BUILT_IN] = browser.runtime.getManifest().content_scripts ?? [];
const SCRIPT_ID = "enabled-sites";
/** How long a wish to enable a site waits for the browser's permission. */
const PATIENCE = 2 * 60_000;

export function originOf(url: string | undefined): string | undefined {
  return url && /^https?:/.test(url) ? new URL(url).origin : undefined;
}

export async function isEnabled(url: string | undefined): Promise<boolean> {
  const origin = originOf(url);
  return !!origin && (BUILT_IN.matches.includes(`${origin}/*`) || (await enabledSites.get()).includes(origin));
}

/** Tabs that were open before do not get a content script by themselves. One that has a script swaps it for the new one. */
export async function startInOpenTabs(
  isWanted: (url: string | undefined) => boolean | Promise<boolean> = isEnabled,
): Promise<void> {
  for (const { id: tabId, url } of await browser.tabs.query({})) {
    if (tabId === undefined || !(await isWanted(url))) continue;
    // The tab may have closed, or be showing an error page.
    await browser.scripting.executeScript({ target: { tabId, allFrames: true }, files: BUILT_IN.js }).catch(() => {});
  }
}

/** Makes the browser's registration follow the list. It covers whole hosts, and the router then checks the port. */
export function registerSites(): Promise<void> {
  return navigator.locks.request("registration", async () => {
    const matches = [...new Set((await enabledSites.get()).map(hostPattern))];
    await browser.scripting.unregisterContentScripts();
    if (matches.length === 0) return;
    await browser.scripting.registerContentScripts([
      { id: SCRIPT_ID, matches, js: BUILT_IN.js, allFrames: true, runAt: "document_end" },
    ]);
  }) as Promise<void>;
}

async function add(origin: string): Promise<void> {
  await browser.storage.session.remove("wanted site");
  if (await isEnabled(origin)) return;
  await enabledSites.change((sites) => [...new Set([...sites, origin])]);
  await registerSites();
  await startInOpenTabs((url) => originOf(url) === origin);
  notifyChanged();
}

/** Enables the site that the user last asked for, if the browser allows it by now. */
export function enableWanted(): Promise<void> {
  return navigator.locks.request("wanted site", async () => {
    const wanted = (await browser.storage.session.get("wanted site"))["wanted site"] as
      | { origin: string; until: number }
      | undefined;
    if (
      wanted &&
      wanted.until > Date.now() &&
      (await browser.permissions.contains({ origins: [hostPattern(wanted.origin)] }))
    )
      await add(wanted.origin);
  }) as Promise<void>;
}

export async function enableSite({ origin }: { origin: string }): Promise<void> {
  if (originOf(origin) !== origin) throw new Problem("bad-argument", "Sealwax works on web pages only");
  await browser.storage.session.set({ "wanted site": { origin, until: Date.now() + PATIENCE } });
  await enableWanted();
}

export async function disableSite({ origin }: { origin: string }): Promise<void> {
  const sites = await enabledSites.change((all) => all.filter((site) => site !== origin));
  await registerSites();
  await startInOpenTabs((url) => originOf(url) === origin);
  if (!sites.map(hostPattern).includes(hostPattern(origin)))
    await browser.permissions.remove({ origins: [hostPattern(origin)] });
  notifyChanged();
}

/** The user can also take a permission away in the browser's own settings. */
export async function dropForbiddenSites(): Promise<void> {
  const sites = await enabledSites.get();
  const allowed = await Promise.all(
    sites.map((site) => browser.permissions.contains({ origins: [hostPattern(site)] })),
  );
  if (allowed.every(Boolean)) return;
  await enabledSites.change((all) => all.filter((site) => allowed[sites.indexOf(site)] !== false));
  await registerSites();
  notifyChanged();
}
