/** Opens Sealwax's own windows, which a page can neither cover nor imitate. A phone has no windows, and gets tabs. */
import browser from "webextension-polyfill";
import { sessionValue } from "./session-storage.ts";

/** Of a `single` window there is one at most, which shows the latest question. */
const WINDOWS = {
  prompt: { width: 420, height: 480, single: false },
  consent: { width: 480, height: 520, single: true },
  preview: { width: 860, height: 900, single: false },
  confirm: { width: 500, height: 640, single: false },
};

const hasWindows = (): boolean => !!browser.windows?.create;

/** For each tab that stands in for a window, the tab that was in front before it. Android has no `openerTabId`. */
const openers = sessionValue<Readonly<Record<number, number | undefined>>>("openers", "keep");

/** `show` brings a tab to the front and gives its id. */
async function inFrontOfMail(show: () => Promise<number>): Promise<number> {
  const [opener] = await browser.tabs.query({ active: true, currentWindow: true });
  const tabId = await show();
  if (opener?.id !== tabId) await openers.change((known) => ({ ...known, [tabId]: opener?.id }));
  return tabId;
}

/** For a tab that has closed. If it stood in for a window, the mail that it was opened from comes back. */
export async function returnToOpener(tabId: number): Promise<void> {
  const opener = hasWindows() ? undefined : (await openers.get())?.[tabId];
  if (opener === undefined) return;
  await openers.change(({ [tabId]: _, ...others } = {}) => others);
  // That tab may have been closed too.
  await browser.tabs.update(opener, { active: true }).catch(() => {});
}

async function create(url: string, size: { width: number; height: number }): Promise<number> {
  if (!hasWindows()) return inFrontOfMail(async () => (await browser.tabs.create({ url })).id ?? -1);
  return (await browser.windows.create({ url, type: "popup", ...size })).tabs?.[0].id ?? -1;
}

async function bringForward(tabId: number, windowId: number): Promise<void> {
  if (hasWindows()) await browser.windows.update(windowId, { focused: true });
  else await inFrontOfMail(() => browser.tabs.update(tabId, { active: true }).then(() => tabId));
}

/** Gives the id of the window's one tab. One that is open already comes forward if its query is the same, or `fits`. */
export function openWindow(
  page: keyof typeof WINDOWS,
  query = "",
  fits?: (shown: URLSearchParams) => boolean,
): Promise<number> {
  const { single, ...size } = WINDOWS[page];
  const base = browser.runtime.getURL(`${page}.html`);
  const url = query ? `${base}?${query}` : base;
  const isUsable = (shown = ""): boolean =>
    shown.startsWith(base) && (single || shown === url || !!fits?.(new URL(shown).searchParams));
  return navigator.locks.request(`${page} window`, async () => {
    const open = (await browser.tabs.query({})).find((tab) => isUsable(tab.url || tab.pendingUrl));
    if (open?.id === undefined) return create(url, size);
    if (single && open.url !== url) await browser.tabs.update(open.id, { url });
    await bringForward(open.id, open.windowId ?? -1);
    return open.id;
  }) as unknown as Promise<number>;
}

export async function openManager(query?: string): Promise<void> {
  if (query) await browser.tabs.create({ url: browser.runtime.getURL(`manager.html?${query}`) });
  else await browser.runtime.openOptionsPage();
}
