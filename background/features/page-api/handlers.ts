import browser from "webextension-polyfill";
import type { PageApi } from "../../../src/protocol/requests/page-api.ts";
import { ExtensionError } from "../../../src/protocol/rpc/errors.ts";
import { type Caller, callerAs, type Handlers } from "../../platform/caller.ts";
import { openManager } from "../../platform/windows.ts";
import { offerPageApi } from "../../sites/changes.ts";
import { offersPageApi, pageApiSites } from "../../sites/page-api.ts";
import { inspect } from "./inspect.ts";
import { changesBy, hasOwnKey, knownKeys, ownPublicKey } from "./questions.ts";

/** The browser runs the API's content script on every port of a host, so the origin is checked here. */
async function siteOf(caller: Caller): Promise<string> {
  const { origin } = callerAs("content", caller);
  if (!(await offersPageApi(origin))) throw new ExtensionError("forbidden");
  return origin;
}

export const pageApi: Handlers<PageApi> = {
  "pageApi.sites": () => pageApiSites.get(),
  "pageApi.offer": offerPageApi,
  "pageApi.inspect": inspect,

  async "pageApi.start"(_, caller) {
    await siteOf(caller);
    const { tabId, frameId } = callerAs("content", caller);
    await browser.scripting.executeScript({
      target: { tabId, frameIds: [frameId] },
      files: ["content-api-page.js"],
      world: "MAIN",
      injectImmediately: true,
    });
  },
  "pageApi.keysFor": async ({ addresses }, caller) => knownKeys(await siteOf(caller), addresses),
  "pageApi.hasOwnKey": async ({ name }, caller) => hasOwnKey(await siteOf(caller), name),
  "pageApi.ownPublicKey": async ({ address }, caller) => ownPublicKey(await siteOf(caller), address),
  "pageApi.planImport": async ({ armor }, caller) => changesBy(await siteOf(caller), armor),
  "pageApi.openSettings": (_, caller) => siteOf(caller).then(() => openManager()),
};
