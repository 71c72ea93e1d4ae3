import { enableSite } from "../../../scripts/lib/browser.js";
import { ALICE, test as base } from "../../fixtures.ts";
import { logIn } from "./pages.ts";
import { startSogo } from "./server.ts";

export const test = base.extend({
  sogo: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const server = await startSogo();
      await use(server);
      await server.stop();
    },
    { scope: "worker" },
  ],

  /** Logs Alice in to a new mailbox with these mails, with Sealwax enabled. `preferences` go by SOGo's names. */
  inbox: async ({ page, sogo }, use) => {
    await use(async (mails = [], preferences = {}) => {
      const { login, deliver } = await sogo.addUser(ALICE, { SOGoMailComposeWindow: "inline", ...preferences });
      for (const one of mails) await deliver(one);
      sogo.received.length = 0;
      await logIn(page, sogo.url, login);
      await enableSite(page);
    });
  },
});
