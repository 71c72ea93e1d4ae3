import PostalMime from "postal-mime";
import { encryptedPart, filePart, mail, multipart, textPart } from "../../../test/support/mime.ts";
import { startFirefox } from "../../firefox/browser.ts";
import { click, control, expectText, type } from "../../firefox/user.ts";
import { ALICE, expect } from "../../fixtures.ts";
import { PASSWORD } from "../../roundcube/dovecot.ts";
import { PASSPHRASE } from "../../sealwax.ts";
import { test } from "./fixtures.ts";

let firefox: Awaited<ReturnType<typeof startFirefox>>;
test.afterAll(() => firefox?.stop());

test("Firefox opens PGP/MIME, and sends a private reply from the HTML editor", async ({ sogo, gpg }) => {
  test.slow();
  const { login, deliver } = await sogo.addUser(ALICE);
  const inner = multipart("mixed", [textPart("At the old mill?"), filePart("plan.txt", "At nine.")]);
  await deliver(mail(encryptedPart(await gpg.fromBob(inner))));
  firefox = await startFirefox(Number(new URL(sogo.url).port), {});
  const [tab] = await firefox.browser.pages();
  tab.setDefaultTimeout(60_000);

  const manager = await firefox.open("manager");
  const keys =
    (await gpg.exportSecret(gpg.keys.alice, { passphrase: PASSPHRASE })) + (await gpg.exportPublic(gpg.keys.bob));
  await (await control(manager, "Import keys")).uploadFile(gpg.home.write(keys, "keys.asc"));
  await click(manager, "Import");
  await expectText(manager, "2 keys added");
  const popup = await firefox.open("popup");
  await type(popup, "Passphrase", PASSPHRASE);
  await click(popup, "Unlock");
  await control(popup, "Lock");

  await tab.bringToFront();
  await tab.goto(sogo.url);
  await tab.locator("[ng-model='app.creds.username']").fill(login);
  await tab.locator("[ng-model='app.creds.password']").fill(PASSWORD);
  await tab.keyboard.press("Enter");
  await tab.locator("#messagesList button[aria-label=Hello]").click();
  await popup.page().bringToFront();
  await click(popup, "Enable on this site");
  await tab.bringToFront();
  const reader = await firefox.showing("reader");
  await expectText(reader, "Encrypted, signed by Bob");
  await expectText(reader, "plan.txt");

  await tab.locator("[ng-click^='viewer.reply(']").click();
  await tab.waitForFunction("Object.values(CKEDITOR.instances)[0]?.status === 'ready'");
  // This waits until the window has stopped moving.
  await tab.locator("#mailEditor [name=subject]").click();
  const composer = await firefox.showing("composer");
  await type(composer, "Message", "By the weir.");
  await tab.locator("[ng-click^='editor.send(']").click();
  await expectText(composer, "The mail was not sent");
  await click(composer, "Encrypt");
  await expectText(composer, "Encrypted and signed");
  await tab.locator("[ng-click^='editor.send(']").click();

  const opened = await gpg.open((await PostalMime.parse((await sogo.nextSent()).raw)).text);
  expect(opened).toMatchObject({ signer: gpg.keys.alice, encrypted: true });
  expect(opened.text).toContain("By the weir.");
  expect(opened.text).toContain("> At the old mill?");
  expect(await firefox.errors()).toEqual([]);
});
