/** Where Firefox's own ways decide whether the trust boundary holds. */
import { expect, test } from "@playwright/test";
import { gnupg } from "../../test/support/gnupg.ts";
import { encryptedPart, mail, textPart } from "../../test/support/mime.ts";
import { ALICE, BOB } from "../fixtures.ts";
import { GMAIL_HOSTS, serveGmail } from "../replicas/gmail.ts";
import { type LoopbackHosts, startLoopbackHosts } from "../replicas/loopback.ts";
import { OUTLOOK_HOSTS, serveOutlook } from "../replicas/outlook.ts";
import { PASSPHRASE } from "../sealwax.ts";
import { startFirefox } from "./browser.ts";
import { routesOn } from "./routes.ts";
import { click, control, expectText, type } from "./user.ts";

const [OUTLOOK, OTHER] = OUTLOOK_HOSTS;
let gpg: ReturnType<typeof gnupg>;
let hosts: LoopbackHosts;
let firefox: Awaited<ReturnType<typeof startFirefox>>;
let popup: unknown;

test.describe.configure({ mode: "default" });
test.beforeAll(async () => {
  gpg = gnupg();
  hosts = await startLoopbackHosts([...GMAIL_HOSTS, OUTLOOK, OTHER]);
  firefox = await startFirefox(hosts.port, {});
  const alice = await gpg.generate(`Alice <${ALICE.address}>`, { passphrase: PASSPHRASE });
  const manager = await firefox.open("manager");
  const file = gpg.home.write(await gpg.exportSecret(alice, { passphrase: PASSPHRASE }), "alice.asc");
  await (await control(manager, "Import keys")).uploadFile(file);
  await click(manager, "Import");
  await expectText(manager, "1 key added");
  popup = await firefox.open("popup");
  await type(popup, "Passphrase", PASSPHRASE);
  await click(popup, "Unlock");
  await control(popup, "Lock");
});
test.afterAll(() => Promise.all([firefox?.stop(), hosts?.stop(), gpg.close()]));

const toAlice = async (input) =>
  (await gpg.run(["--armor", "--trust-model", "always", "--encrypt", "--recipient", ALICE.address], { input })).text;

test("Firefox: a source's redirect to another enabled site carries no cookies", async () => {
  const raw = mail(encryptedPart(await toAlice(textPart("From the other mailbox"))));
  const cookies = [];
  hosts.handle(OTHER, ({ headers }, response) => {
    cookies.push(headers.cookie);
    response.end(headers.cookie ? raw : "");
  });
  await firefox.browser.setCookie({ name: "session", value: "1", domain: OTHER, secure: true, sameSite: "None" });
  const { context, ...server } = routesOn(hosts, firefox.browser);
  const { url } = await serveGmail(context, {
    account: ALICE.address,
    messages: [{ from: BOB, subject: "Hallo", attachments: ["encrypted.asc"] }],
    hosts: server.hosts,
    onSource: (_, response) => !!response.writeHead(302, { location: `https://${OTHER}/source` }).end(),
  });
  const tab = await firefox.browser.newPage();
  await tab.goto(url);
  await tab.locator(".list > a").click();
  await expectText(await firefox.showing("reader"), "The webmail did not hand over this mail");
  expect(cookies.length).toBeGreaterThan(0);
  expect(cookies.filter(Boolean)).toEqual([]);
  await tab.close();
});

test("Firefox: a mail opens in a pop-out, the popup lists it, and Lock hides it", async () => {
  const { context, ...server } = routesOn(hosts, firefox.browser);
  server.hosts.handle(OUTLOOK, (_, response) => response.writeHead(404).end());
  const messages = [{ from: BOB, subject: "Hallo", text: await toAlice("In a window") }];
  const { url } = await serveOutlook(context, { account: ALICE.address, messages });
  const tab = await firefox.browser.newPage();
  await tab.goto(url);
  await (await tab.waitForSelector(".list > a")).evaluate((row) => row.dispatchEvent(new Event("dblclick")));
  const reader = await firefox.showing("reader");
  await expectText(reader, "In a window");
  expect(reader.page().url()).toBe("about:blank");
  // The opener, whose script and elements the pop-out has, shows no mail itself.
  await popup.page().bringToFront();
  await expectText(popup, `Active on ${OUTLOOK}`);
  await expectText(popup, "not signed");
  await click(popup, "Lock");
  await expectText(reader, "Your key is locked");
  expect(await firefox.errors()).toEqual([]);
});
