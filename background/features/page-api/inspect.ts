/** What the popup says of a tab: whether its webmail would call the API, and whether Mailvelope offers it already. */
import browser from "webextension-polyfill";
import type { PageApi } from "../../../src/protocol/requests/page-api.ts";
import type { Output } from "../../../src/protocol/rpc/channel.ts";
import { addressOfTab } from "../../platform/tabs.ts";

/** The providers for which Mailvelope itself turns the API on. */
const PROVIDERS = /(^|\.)(gmx\.(net|com|co\.uk|fr|es)|web\.de|posteo\.de|mailbox\.org|freenet\.de|mail\.de)$/;
const NEXTCLOUD_MAIL = /\/apps\/mail(\/|$)/;

/** Runs in the page's own world, and so can use nothing from outside itself. */
const look = (): boolean[] => [
  !!document.querySelector("#rl-app"),
  Object.hasOwn(window, "mailvelope") && `${Reflect.get(window, "mailvelope")}` !== "[object Sealwax]",
];

export async function inspect({ tabId }: { tabId: number }): Promise<Output<PageApi["pageApi.inspect"]>> {
  const { hostname, pathname } = new URL(await addressOfTab(tabId));
  const [frame] = await browser.scripting
    .executeScript({ target: { tabId }, world: "MAIN", func: look })
    .catch(() => []);
  const [isSnappyMail, hasMailvelope] = Array.isArray(frame?.result) ? frame.result : [];
  return {
    isKnownCaller: isSnappyMail === true || PROVIDERS.test(hostname) || NEXTCLOUD_MAIL.test(pathname),
    hasMailvelope: hasMailvelope === true,
  };
}
