import { allowHost, openExtensionPage } from "../scripts/lib/browser.js";
import { keyServer, webKeyDirectory } from "../test/support/key-servers.ts";
import { expectAccessible } from "./accessibility.ts";
import { confirmIn, expectRecipients, writePrivately } from "./composer.ts";
import { ALICE, expect, test } from "./fixtures.ts";
import { button, opened } from "./sealwax.ts";

const CORS = { "access-control-allow-origin": "*" };

test("keys are looked up after one consent, with a permission only where it is needed", async ({
  context,
  gpg,
  hosts,
  page,
  gmail,
}) => {
  const directory = webKeyDirectory(gpg);
  const server = keyServer();
  const [requests, paths] = [[], []];
  const serve = (host, handler, headers = {}) =>
    hosts.handle(host, (request, response) => {
      requests.push(request.headers);
      paths.push(request.url);
      response.setHeaders(new Map(Object.entries({ ...headers, "set-cookie": "seen=1; Secure; SameSite=None" })));
      handler(request, response);
    });
  serve("openpgpkey.advanced.example", directory.handler, CORS);
  serve("direct.example", directory.handler);
  serve("keys.openpgp.org", server.handler);
  for (const address of ["dora@advanced.example", "dirk@advanced.example", "emil@direct.example"])
    await directory.install(await gpg.generate(`Someone <${address}>`), address);

  await test.step("nothing is asked before the consent, and the composer then finds each recipient", async () => {
    await (await gmail([])).compose(page, { to: ["dora@advanced.example", "DirK@Advanced.example"] });
    const composer = await writePrivately(page);
    await expectRecipients(composer, [/No key/, /No key/]);
    await expect(composer.getByText("once you have allowed it")).toHaveCount(2);
    const consent = await opened(context, button(composer, "Look up").first());
    await expect(consent.getByText("dora@advanced.example")).toBeVisible();
    await expectAccessible(consent);
    expect(requests).toEqual([]);
    await confirmIn(consent, "Allow look-ups");
    await page.bringToFront();
    await expectRecipients(composer, [/Found just now/, /Found just now/]);
    expect(paths).toContainEqual(expect.stringMatching(/\/advanced\.example\/hu\/\w{32}\?l=DirK$/));
  });

  const manager = await openExtensionPage(context, "manager");
  const dialog = manager.getByRole("dialog");
  const search = async (address) => {
    await dialog.getByLabel("Email address or fingerprint").fill(address);
    return button(dialog, "Look up");
  };
  await button(manager, "Find a key").click();

  await test.step("an address that nobody lists needs no further question", async () => {
    await (await search("NoBody@advanced.example")).click();
    await expect(dialog).toContainText("was not found");
    expect(paths).toContainEqual(expect.stringMatching(/\?l=NoBody$/));
  });

  await test.step("a directory without CORS headers needs a permission, which enables no site", async () => {
    const consent = await opened(context, await search("emil@direct.example"));
    await expect(consent.getByRole("heading")).toHaveText("Allow direct.example?");
    await allowHost(context, "https://direct.example");
    await confirmIn(consent, "Allow");
    await expect(dialog).toContainText("among your contacts");
    expect(await manager.evaluate(() => chrome.scripting.getRegisteredContentScripts())).toEqual([]);
    await button(dialog, "Close").click();
    await expect(manager.getByRole("region", { name: "Contacts" })).toContainText("emil@direct.example");
  });

  await test.step("one's own key is published, and its address awaits verification", async () => {
    await button(manager, "Publish").click();
    await expectAccessible(manager);
    await allowHost(context, "https://keys.openpgp.org");
    await button(dialog, "Publish").click();
    await expect(dialog).toContainText(`has mailed to ${ALICE.address}`);
    expect(server.states.get(ALICE.address)).toBe("pending");
    await button(dialog, "Done").click();
  });

  await test.step("the settings show the consent, and check every key", async () => {
    await manager.getByRole("link", { name: "Settings" }).click();
    await expect(manager.getByLabel("Look up recipients who have no key")).toBeChecked();
    await manager.getByLabel("Check known keys every week").click();
    await expect.poll(() => manager.evaluate(() => chrome.alarms.get("refresh keys"))).toBeTruthy();
    await button(manager, "Check all keys now").click();
    await expect(manager.getByText("Checked 5 keys. Changed: 0.")).toBeVisible();
    await expectAccessible(manager);
  });

  expect(requests.filter(({ cookie, referer }) => cookie || referer)).toEqual([]);
  await server.gpg.close();
});
