import { readFileSync } from "node:fs";
import { allowHost, openExtensionPage } from "../scripts/lib/browser.js";
import { keyServer } from "../test/support/key-servers.ts";
import { expectAccessible } from "./accessibility.ts";
import { ALICE, expect, test } from "./fixtures.ts";
import { button } from "./sealwax.ts";

const webPage = (_, response) =>
  response.writeHead(200, { "access-control-allow-origin": "*" }).end("<!doctype html><h1>Sign in</h1>");

/** No test can click the browser's question, so `isAllowed` answers it. */
async function answerPermissions(page, isAllowed) {
  await page.exposeFunction("answer", async ([pattern]) => {
    if (isAllowed()) await allowHost(page.context(), pattern);
    return isAllowed();
  });
  await page.addInitScript(() => {
    const request = chrome.permissions.request.bind(chrome.permissions);
    chrome.permissions.request = (wanted, done) =>
      answer(wanted.origins).then((yes) => (yes ? request(wanted, done) : done ? done(false) : false));
  });
  await page.reload();
}

test("the first click on Publish asks for the server's permission, and publishes", async ({ context, hosts }) => {
  const server = keyServer();
  hosts.handle("keys.openpgp.org", server.handler);
  const manager = await openExtensionPage(context, "manager");
  const dialog = manager.getByRole("dialog");
  let isAllowed = false;
  await answerPermissions(manager, () => isAllowed);
  await button(manager, "Publish").click();
  await button(dialog, "Publish").click();
  await expect(dialog).toContainText("has to allow this server");
  await button(dialog, "Cancel").click();

  isAllowed = true;
  await button(manager, "Publish").click();
  await button(dialog, "Publish").click();
  await expect(dialog).toContainText("Your public key is on keys.openpgp.org");
  expect(server.states.get(ALICE.address)).toBe("pending");
  await server.gpg.close();
});

test("a web page, or no source at all, is not reported as success", async ({ context, hosts }) => {
  for (const host of ["keys.openpgp.org", "hkp.example"]) hosts.handle(host, webPage);
  const manager = await openExtensionPage(context, "manager", "#settings");
  await manager.getByLabel("Web Key Directory").click();
  await expect(manager.getByLabel("Web Key Directory")).not.toBeChecked();
  await button(manager, "Check all keys now").click();
  await expect(manager.getByRole("alert")).toContainText(/2 keys could not be checked.*was not a key/);
  await expect(manager.getByText(/^Checked/)).toBeHidden();
  await expectAccessible(manager);

  await manager.getByLabel("keys.openpgp.org, a public").click();
  await expect(manager.getByLabel("keys.openpgp.org, a public")).not.toBeChecked();
  await button(manager, "Check all keys now").click();
  await expect(manager.getByRole("alert")).toContainText(/2 keys could not be checked.*No server was asked/);

  await manager.getByLabel("A further key server").fill("hkp.example");
  await button(manager, "Save server").click();
  await expect(manager.getByText("Sealwax will ask")).toBeVisible();
  await allowHost(context, "https://hkp.example");
  const keys = await openExtensionPage(context, "manager");
  await button(keys, "Publish").click();
  await keys.getByRole("radio", { name: "hkp.example" }).check();
  await button(keys.getByRole("dialog"), "Publish").click();
  await expect(keys.getByRole("dialog")).toContainText("did not confirm that it has your key");
});

test("a revoked key is shown as revoked, by fingerprint and by address", async ({ context, gpg, hosts }) => {
  const fingerprint = await gpg.generate("Rita <rita@vks.example>");
  const revocation = readFileSync(gpg.home.path(`openpgp-revocs.d/${fingerprint}.rev`), "utf8");
  await gpg.import(revocation.replace(":-----", "-----"));
  const server = keyServer();
  await server.gpg.import(await gpg.exportPublic(fingerprint));
  server.verify("rita@vks.example");
  hosts.handle("keys.openpgp.org", server.handler);
  const manager = await openExtensionPage(context, "manager", "#settings");
  await manager.getByLabel("Look up recipients who have no key").click();
  await expect(manager.getByLabel("Look up recipients who have no key")).toBeChecked();
  const keys = await openExtensionPage(context, "manager");
  const dialog = keys.getByRole("dialog");
  for (const query of [fingerprint, "rita@vks.example"]) {
    await button(keys, "Find a key").click();
    await dialog.getByLabel("Email address or fingerprint").fill(query);
    await button(dialog, "Look up").click();
    if (query === fingerprint) await button(dialog, "Add to contacts").click();
    await expect(dialog.getByRole("alert")).toContainText("The key that was found is revoked");
    await button(dialog, "Close").click();
  }
  await server.gpg.close();
});
