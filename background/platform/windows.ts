/** Opens Sealwax's own windows, which a page can neither cover nor imitate. */
import browser from "webextension-polyfill";

/** Of a `single` window there is one at most, which shows the latest question. */
const WINDOWS = {
  prompt: { width: 420, height: 480, single: false },
  consent: { width: 480, height: 520, single: true },
  confirm: { width: 500, height: 640, single: false },
};

/** Gives the window's id. One that is open already comes forward if its query is the same, or `fits`. */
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
    if (open?.windowId === undefined) return (await browser.windows.create({ url, type: "popup", ...size })).id ?? -1;
    if (single && open.url !== url) await browser.tabs.update(open.id, { url });
    await browser.windows.update(open.windowId, { focused: true });
    return open.windowId;
  }) as unknown as Promise<number>;
}

export async function openManager(query?: string): Promise<void> {
  if (query) await browser.tabs.create({ url: browser.runtime.getURL(`manager.html?${query}`) });
  else await browser.runtime.openOptionsPage();
}
