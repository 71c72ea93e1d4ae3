import { allowHost, EXTENSION_ID, openExtensionPage } from "../scripts/lib/browser.js";
import { expectAccessible } from "./accessibility.ts";
import { expect, test } from "./fixtures.ts";
import { button, expectStatus, readerIn } from "./sealwax.ts";

test.use({ keyring: "locked" });

/** Chromium's own page for trying policies. Unlike a file in /etc, it affects this one browser. */
async function applyPolicy(context, policy) {
  const page = await context.newPage();
  await page.goto("chrome://policy/test");
  const rows = Object.entries(policy).map(([name, value]) => ({ namespace: EXTENSION_ID, name, value }));
  const mandatory = rows.map((row) => ({ ...row, level: 1, scope: 1, source: 4 }));
  await page.evaluate((json) => chrome.send("setLocalTestPolicies", ["", json, ""]), JSON.stringify(mandatory));
  await page.close();
}

test("an administrator presets a site, a key server and an introducer", async ({ installation, gpg }) => {
  const context = await installation.start({ args: ["--enable-features=EnablePolicyTestPage"] });
  const [site, [page]] = ["http://127.0.0.1:8003", context.pages()];
  const body = `<pre>${await gpg.clearsign("Hello")}</pre>`;
  await page.route(`${site}/`, (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto(site);
  const manager = await openExtensionPage(context, "manager", "#settings");
  // Chromium reads policies for extensions only once a tab in front has come to rest.
  await manager.evaluate(() => chrome.storage.managed.get());
  const row = (text) => manager.getByRole("listitem").filter({ hasText: text });

  await test.step("they show as preset, and bad entries are named", async () => {
    await applyPolicy(context, {
      sites: ["https://*.example.org", `${site}/inbox`],
      keyServer: "hkps://hkp.example",
      introducers: [
        { domain: "broken.example", key: "not a key" },
        { domain: "Example.ORG", key: await gpg.exportPublic(gpg.keys.carol) },
      ],
    });
    await expect(row(site)).toContainText("Set by your administrator");
    await expect(button(row(site), "Disable")).toHaveCount(0);
    await expect(row(gpg.keys.carol.slice(0, 4))).toContainText(["example.org"]);
    await expect(manager.getByText("Your administrator has added the key server https://hkp.example.")).toBeVisible();
    await expect(manager.getByRole("status").getByRole("listitem")).toHaveText([
      /“https:..\*.example.org” is not the address of one web site/,
      /The introducer “broken.example” needs/,
    ]);
    await expectAccessible(manager);
  });

  await test.step("the site works once the user has allowed it", async () => {
    await expect(page.locator("iframe")).toHaveCount(0);
    await allowHost(context, site);
    await button(row(site), "Allow").click();
    await expect(button(row(site), "Allow")).toBeHidden();
    await expectStatus(readerIn(page), /signed by Bob.*not verified/);
    await page.reload();
    await expectStatus(readerIn(page), /signed by Bob/);
  });

  await test.step("it stops when the policy no longer names it", async () => {
    await applyPolicy(context, { keyServer: "ftp://keys.example" });
    await expect(page.locator("iframe")).toHaveCount(0);
    await expect(manager.getByText("“ftp://keys.example” is not the address of a key server.")).toBeVisible();
    await expect(row(site)).toHaveCount(0);
  });

  await test.step("Gmail is listed when the user has withheld its permission", async () => {
    await page.goto("chrome://extensions/strings.m.js");
    const update = { extensionId: EXTENSION_ID, hostAccess: "ON_CLICK" };
    await page.evaluate((update) => chrome.developerPrivate.updateExtensionConfiguration(update), update);
    await expect(button(row("https://mail.google.com"), "Allow")).toBeVisible();
  });
});
