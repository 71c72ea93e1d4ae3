import { expect, test } from "@playwright/test";
import { gnupg } from "../../test/support/gnupg.ts";
import { textPart } from "../../test/support/mime.ts";
import { ALICE, BOB } from "../fixtures.ts";
import { startLoopbackHosts } from "../replicas/loopback.ts";
import { OUTLOOK_HOSTS, serveOutlook } from "../replicas/outlook.ts";
import { FILE_HOST, WAYS } from "../replicas/outlook-downloads.ts";
import { PASSPHRASE } from "../sealwax.ts";
import { startFirefox } from "./browser.ts";
import { routesOn } from "./routes.ts";
import { click, control, expectText, textOf, type } from "./user.ts";

test("Firefox catches Outlook's download in each way, and the search finds what was opened", async () => {
  test.slow();
  const gpg = gnupg();
  const hosts = await startLoopbackHosts([OUTLOOK_HOSTS[0], FILE_HOST]);
  const firefox = await startFirefox(hosts.port, {});
  try {
    const alice = await gpg.generate(`Alice <${ALICE.address}>`, { passphrase: PASSPHRASE });
    const manager = await firefox.open("manager");
    const key = gpg.home.write(await gpg.exportSecret(alice, { passphrase: PASSPHRASE }), "alice.asc");
    await (await control(manager, "Import keys")).uploadFile(key);
    await click(manager, "Import");
    await expectText(manager, "1 key added");
    const popup = await firefox.open("popup");
    await type(popup, "Passphrase", PASSPHRASE);
    await click(popup, "Unlock");
    await control(popup, "Lock");
    await click(popup, "Remember mail");

    const { context, ...server } = routesOn(hosts, firefox.browser);
    const cases = [...WAYS.map((download) => ({ download })), { download: "address", filesAt: `https://${FILE_HOST}` }];
    for (const [index, options] of cases.entries()) {
      await test.step(Object.values(options).join(" from "), async () => {
        const text = `Mail number ${index}.`;
        const armor = (await gpg.run(["--armor", "--encrypt", "-r", alice], { input: textPart(text) })).text;
        const from = { ...BOB, name: text };
        const messages = [{ from, subject: "Hallo", attachments: ["encrypted.asc"], files: [armor] }];
        const { url } = await serveOutlook(context, {
          account: ALICE.address,
          messages,
          hosts: server.hosts,
          ...options,
        });
        // Puppeteer takes a download for a navigation that never ends, so each gets a tab of its own.
        const tab = await firefox.browser.newPage();
        await tab.goto(url);
        await tab.locator(".list > a").click();
        const reader = await firefox.showing("reader");
        await click(reader, "Open");
        await expectText(reader, text);
        await tab.close();
      });
    }
    await test.step("each is remembered, and found", async () => {
      await manager.page().bringToFront();
      await click(manager, "Mail");
      await expectText(manager, `${cases.length} mails`);
      await type(manager, "Search mail", '"number 2"');
      await expect.poll(() => textOf(manager)).toMatch(/^1 mail$.*Mail number 2\..*Open in outlook/ms);
    });
    expect(await firefox.errors()).toEqual([]);
  } finally {
    await Promise.all([firefox.stop(), hosts.stop(), gpg.close()]);
  }
});
