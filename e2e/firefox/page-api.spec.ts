/** Firefox keeps the page's world and the content script's apart in its own way. */
import { expect, test } from "@playwright/test";
import { gnupg } from "../../test/support/gnupg.ts";
import { ALICE } from "../fixtures.ts";
import { HEADERS, OFFER, pageWith, resultOf } from "../page-api/site.ts";
import { type LoopbackHosts, startLoopbackHosts } from "../replicas/loopback.ts";
import { PASSPHRASE } from "../sealwax.ts";
import { startFirefox } from "./browser.ts";
import { click, control, expectText, type } from "./user.ts";

const HOST = "cloud.example";
let gpg: ReturnType<typeof gnupg>;
let hosts: LoopbackHosts;
let firefox: Awaited<ReturnType<typeof startFirefox>>;

test.beforeAll(async () => {
  gpg = gnupg();
  hosts = await startLoopbackHosts([HOST]);
  hosts.handle(HOST, (_, response) => response.writeHead(200, HEADERS).end(pageWith()));
  firefox = await startFirefox(hosts.port, {});
});
test.afterAll(() => Promise.all([firefox?.stop(), hosts?.stop(), gpg.close()]));

test("Firefox: a page under a strict policy shows a mail, keeps a draft and encrypts through the API", async () => {
  test.slow();
  const alice = await gpg.generate(`Alice <${ALICE.address}>`, { passphrase: PASSPHRASE });
  const manager = await firefox.open("manager");
  const file = gpg.home.write(await gpg.exportSecret(alice, { passphrase: PASSPHRASE }), "alice.asc");
  await (await control(manager, "Import keys")).uploadFile(file);
  await click(manager, "Import");
  await expectText(manager, "1 key added");
  const tab = await firefox.browser.newPage();
  await tab.goto(`https://${HOST}/apps/mail/`);
  const popup = await firefox.open("popup");
  await type(popup, "Passphrase", PASSPHRASE);
  await click(popup, "Unlock");
  await control(popup, "Lock");
  await click(popup, "Enable on this site");
  await expectText(popup, "Suggested for this webmail");
  await click(popup, OFFER);
  await tab.bringToFront();
  const expectApi = () => expect.poll(() => tab.evaluate("heard")).toEqual(["mailvelope"]);
  await expectApi();
  await tab.reload();
  await expectApi();

  const { text: armor } = await gpg.run(["--armor", "--encrypt", "--recipient", alice], { input: "Grüße an Firefox" });
  expect(await tab.evaluate((text) => mailvelope.createDisplayContainer("#display", text), armor)).toEqual({});
  await expectText(await firefox.showing("reader"), "Grüße an Firefox");
  await tab.evaluate(async (quotedMail) => {
    document.querySelector("#display").remove();
    window.editor = await mailvelope.createEditorContainer("#editor", await mailvelope.getKeyring(), { quotedMail });
  }, armor);
  const composer = await firefox.showing("composer");
  await expectText(composer, "> Grüße an Firefox");
  const open = (input) => gpg.run(["--decrypt"], { input, passphrase: PASSPHRASE });
  expect((await open(await tab.evaluate("editor.createDraft()"))).text).toContain("an Firefox");

  await tab.evaluate((address) => watch("encrypt", editor.encrypt([address])), ALICE.address);
  await expectText(composer, "The webmail is waiting for this mail");
  await click(composer, "Encrypt");
  const { text, stderr } = await open((await resultOf(tab, "encrypt")).value);
  expect([text, stderr]).toEqual([expect.stringContaining("an Firefox"), expect.stringContaining(`VALIDSIG ${alice}`)]);
  await expectApi();
  expect(await firefox.errors()).toEqual([]);
});
