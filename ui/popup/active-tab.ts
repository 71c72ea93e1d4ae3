import { useEffect, useState } from "preact/hooks";
import browser from "webextension-polyfill";

export interface ActiveTab {
  readonly id: number;
  readonly url: string;
}

/** The window's active tab. Where the popup is itself that tab, the page that was in front before it. */
async function findTab(): Promise<ActiveTab | undefined> {
  const [[active], own] = await Promise.all([
    browser.tabs.query({ active: true, currentWindow: true }),
    browser.tabs.getCurrent(),
  ]);
  const others = async () =>
    (await browser.tabs.query({}))
      .filter(({ url }) => url?.startsWith("http"))
      .sort((a, b) => (b.lastAccessed ?? 0) - (a.lastAccessed ?? 0));
  const { id, url = "" } = (active?.id === own?.id ? (await others())[0] : active) ?? {};
  return id === undefined ? undefined : { id, url };
}

export function useActiveTab(): ActiveTab | undefined {
  const [tab, setTab] = useState<ActiveTab>();
  useEffect(() => {
    const update = (): void => void findTab().then(setTab);
    const events = [browser.tabs.onActivated, browser.tabs.onUpdated, browser.tabs.onRemoved];
    for (const event of events) event.addListener(update);
    update();
    return () => {
      for (const event of events) event.removeListener(update);
    };
  }, []);
  return tab;
}
