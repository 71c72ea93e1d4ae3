/** Enabling and disabling sites, whether the user, the browser or an administrator does it. */
import browser from "webextension-polyfill";
import { t } from "../../src/i18n/i18n.ts";
import { hostPattern } from "../../src/protocol/model/sites.ts";
import { ExtensionError } from "../../src/protocol/rpc/errors.ts";
import { broadcast } from "../platform/events.ts";
import { onPolicyChanged } from "../platform/managed-policy.ts";
import { sessionValue } from "../platform/session-storage.ts";
import type { Setting } from "../platform/settings.ts";
import { enabledSites, isAllowed, isEnabled, listSites } from "./enabled.ts";
import { isBuiltIn, originOf } from "./hosts.ts";
import { pageApiSites } from "./page-api.ts";
import { registerSites, startInOpenTabs } from "./registration.ts";

const wantedSite = sessionValue<{ origin: string; until: number }>("wanted site", "keep");
/** How long a request to enable a site waits for the browser's permission. */
const TIMEOUT_MS = 2 * 60_000;

async function changeList(list: Setting<readonly string[]>, origin: string, isListed: boolean): Promise<void> {
  await list.change((sites) => (isListed ? [...new Set([...sites, origin])] : sites.filter((site) => site !== origin)));
  await registerSites();
  await startInOpenTabs((url) => originOf(url) === origin);
  broadcast("sites");
}

/** Enables the site that the user last asked for, if the browser allows it by now. */
function enableWanted(): Promise<void> {
  return navigator.locks.request("enabling", async () => {
    const wanted = await wantedSite.get();
    if (!wanted || wanted.until <= Date.now() || !(await isAllowed(wanted.origin))) return;
    const { origin } = wanted;
    await wantedSite.remove();
    if (!(await isEnabled(origin))) await changeList(enabledSites, origin, true);
    else await followBrowser();
  }) as Promise<void>;
}

export async function enableSite({ origin }: { origin: string }): Promise<void> {
  if (originOf(origin) !== origin) throw new ExtensionError("bad-argument", t("Sealwax works on web pages only"));
  await wantedSite.set({ origin, until: Date.now() + TIMEOUT_MS });
  await enableWanted();
}

export async function disableSite({ origin }: { origin: string }): Promise<void> {
  await changeList(enabledSites, origin, false);
  const pattern = hostPattern(origin);
  if (!(await listSites()).some((site) => hostPattern(site.origin) === pattern))
    await browser.permissions.remove({ origins: [pattern] });
}

export async function offerPageApi({ origin, isOffered }: { origin: string; isOffered: boolean }): Promise<void> {
  if (isOffered && (originOf(origin) !== origin || !(await isEnabled(origin)))) throw new ExtensionError("no-page");
  await changeList(pageApiSites, origin, isOffered);
}

/** Restarts the script only where something has changed, since a restart closes a tab's frames. */
async function followBrowser(granted: readonly string[] = []): Promise<string[]> {
  const changed = await registerSites();
  await startInOpenTabs((url) => {
    const origin = originOf(url);
    return !!origin && (isBuiltIn(origin) ? granted : changed).includes(hostPattern(origin));
  });
  broadcast("sites");
  return changed;
}

/** The user can also take a permission away in the browser's own settings. A restored site that never had it waits on. */
async function dropForbiddenSites(): Promise<void> {
  const changed = await followBrowser();
  const forbidden = (await listSites()).filter(
    ({ by, allowed, origin }) => by === "user" && !allowed && changed.includes(hostPattern(origin)),
  );
  if (forbidden.length === 0) return;
  await enabledSites.change((sites) => sites.filter((site) => !forbidden.some(({ origin }) => origin === site)));
  broadcast("sites");
}

export function watchSites(): void {
  browser.permissions.onAdded.addListener(({ origins }) => enableWanted().then(() => followBrowser(origins)));
  browser.permissions.onRemoved.addListener(dropForbiddenSites);
  // A policy also names a key server and introducers.
  onPolicyChanged(() => followBrowser().finally(() => broadcast("settings", "keyring")));
  // Firefox reads a policy only when it starts.
  browser.runtime.onStartup.addListener(() => followBrowser());
  // An update drops the registered scripts, and leaves those in open tabs without their extension.
  browser.runtime.onInstalled.addListener(() =>
    Promise.all([startInOpenTabs((url) => isBuiltIn(originOf(url) ?? "")), followBrowser()]),
  );
}
