import { useEffect, useState } from "preact/hooks";
import browser, { type Tabs } from "webextension-polyfill";
import { ask } from "../../../src/protocol/requests/worker.ts";

export interface ActiveTab {
  readonly id: number;
  readonly url: string;
}

async function describe({ id, url = "" }: Tabs.Tab): Promise<ActiveTab | undefined> {
  if (id === undefined) return undefined;
  return { id, url: url === "about:blank" ? await ask("tab.address", { tabId: id }).catch(() => url) : url };
}

/** The window's active tab. Where the popup is itself that tab, the page that was in front before it. */
async function findTab(): Promise<ActiveTab | undefined> {
  const [[active], own] = await Promise.all([
    browser.tabs.query({ active: true, currentWindow: true }),
    browser.tabs.getCurrent(),
  ]);
  if (active?.id !== own?.id) return active && describe(active);
  const others = (await browser.tabs.query({})).sort((a, b) => (b.lastAccessed ?? 0) - (a.lastAccessed ?? 0));
  for (const other of others) {
    const tab = await describe(other);
    if (tab?.url.startsWith("http")) return tab;
  }
  return undefined;
}

export function useActiveTab(): ActiveTab | undefined {
  const [tab, setTab] = useState<ActiveTab>();
  useEffect(() => {
    let newest = 0;
    const update = (): void => {
      const round = ++newest;
      findTab().then((found) => round === newest && setTab(found));
    };
    const events = [browser.tabs.onActivated, browser.tabs.onUpdated, browser.tabs.onRemoved];
    for (const event of events) event.addListener(update);
    update();
    return () => {
      for (const event of events) event.removeListener(update);
    };
  }, []);
  return tab;
}
