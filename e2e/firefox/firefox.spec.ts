import { randomBytes } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { gnupg } from "../../test/support/gnupg.ts";
import { encryptedPart, filePart, mail, multipart, textPart } from "../../test/support/mime.ts";
import { busyPdf } from "../../test/support/pdf.ts";
import { SEALWAX, succeed } from "../../test/support/process.ts";
import { ALICE, BOB, CAROL } from "../fixtures.ts";
import { GMAIL_HOSTS, serveGmail } from "../replicas/gmail.ts";
import { type LoopbackHosts, startLoopbackHosts } from "../replicas/loopback.ts";
import { PASSPHRASE } from "../sealwax.ts";
import { startFirefox } from "./browser.ts";
import { routesOn } from "./routes.ts";
import { click, control, expectText, textOf, type } from "./user.ts";

const [PRESET, OTHER, KEY_SERVER] = ["preset.example", "other.example", "keys.openpgp.org"];
const TRACKER = "tracker.example";
let gpg: ReturnType<typeof gnupg>;
let hosts: LoopbackHosts;
let firefox: Awaited<ReturnType<typeof startFirefox>>;

test.beforeAll(async () => {
  gpg = gnupg();
  hosts = await startLoopbackHosts([...GMAIL_HOSTS, PRESET, OTHER, KEY_SERVER, TRACKER]);
  firefox = await startFirefox(hosts.port, { sites: [PRESET, 7] });
});
test.afterAll(() => Promise.all([firefox?.stop(), hosts?.stop(), gpg.close()]));

async function saved(ending: string) {
  const find = () => readdirSync(firefox.downloads).filter((name) => name.includes(ending));
  // While Firefox writes, an empty file and a `.part` stand side by side.
  await expect.poll(() => find().map((name) => readFileSync(join(firefox.downloads, name)).length > 0)).toEqual([true]);
  return readFileSync(join(firefox.downloads, find()[0]));
}

test("Firefox creates a key, opens mail, signs a draft and writes privately", async () => {
  test.slow();
  const bob = await gpg.generate(`Bob <${BOB.address}>`);
  const fromBob = async (input, ...args) =>
    (await gpg.run(["--armor", "--trust-model", "always", "--local-user", bob, ...args], { input })).text;
  const toAlice = (input) => fromBob(input, "--sign", "--encrypt", "--recipient", ALICE.address);
  const [tab] = await firefox.browser.pages();
  const page = tab.mainFrame();
  const popup = await firefox.open("popup");

  const alice = await test.step("GnuPG takes the backup of a key from the popup", async () => {
    await type(popup, "Name", ALICE.name);
    await type(popup, "Email address", ALICE.address);
    await type(popup, "Passphrase", PASSPHRASE);
    expect(await textOf(popup)).not.toContain("may not keep your key");
    await click(popup, "Create key");
    await expectText(popup, "Your key is ready");
    await click(popup, "Save a backup");
    await type(popup, "Passphrase", PASSPHRASE);
    await click(popup, "Save backup");
    return /IMPORT_OK 1 (\w+)/.exec((await gpg.import(await saved("SECRET"), { passphrase: PASSPHRASE })).stderr)[1];
  });

  const manager = await firefox.open("manager");
  await test.step("the manager imports a file", async () => {
    await (await control(manager, "Import keys")).uploadFile(gpg.home.write(await gpg.exportPublic(bob), "bob.asc"));
    await click(manager, "Import");
    await expectText(manager, "1 key added");
  });

  // Large enough for the ways by which Chromium spares a copy, and which Firefox may lack.
  const file = randomBytes(2e6);
  const parts = multipart("mixed", [
    textPart("<p>In <b>PGP/MIME</b></p>", "text/html"),
    filePart("plan.bin", file),
    filePart("offer.pdf", busyPdf(`https://${TRACKER}`, ["An offer"])),
  ]);
  const messages = [
    { text: await toAlice("Grüße an Firefox") },
    { text: "", attachments: ["encrypted.asc"], raw: mail(encryptedPart(await toAlice(parts))) },
  ].map((message) => ({ from: BOB, subject: "Hallo", ...message }));
  const { context, posted, ...server } = routesOn(hosts, firefox.browser);
  const serve = (rawSource) => serveGmail(context, { account: ALICE.address, messages, rawSource, ...server });
  const { url } = await serve("direct");

  async function openMail(index: number) {
    await tab.bringToFront();
    await tab.goto(url);
    await tab.locator(`.list > a:nth-child(${index + 1})`).click();
    return firefox.showing("reader");
  }

  await test.step("inline mail opens, and the key stays unlocked when the event page has ended", async () => {
    await firefox.suspend();
    const reader = await openMail(0);
    await expectText(reader, "Grüße an Firefox");
    await expectText(reader, "Encrypted, signed by Bob");
    expect(await tab.content()).not.toContain("Grüße");
  });

  await test.step("the check of the site finds the mail", async () => {
    const report = () => popup.evaluate(() => document.querySelector(".report")?.textContent ?? "");
    await popup.page().bringToFront();
    await click(popup, "Check this site");
    await expect.poll(report).toMatch(/Firefox\/\d+.*reader and composer: works.*source: works/s);
    expect(await report()).not.toContain("FAILS");
    await click(popup, "Back");
  });

  await test.step("Lock hides it, and the passphrase window brings it back", async () => {
    await popup.page().bringToFront();
    await click(popup, "Lock");
    await tab.bringToFront();
    const reader = await firefox.showing("reader");
    await expectText(reader, "Your key is locked");
    await click(reader, "Unlock");
    const prompt = await firefox.showing("prompt");
    await type(prompt, "Passphrase", PASSPHRASE);
    await click(prompt, "Unlock");
    await expectText(reader, "Grüße an Firefox");
  });

  await test.step("so does a passkey, whose relying party is no site's domain", async () => {
    await firefox.plugInAuthenticator();
    await manager.page().bringToFront();
    await click(manager, "Settings");
    await click(manager, "Add a passkey");
    await type(manager, "Passphrase", `${PASSPHRASE}\n`);
    await expectText(manager, "Passkey 1");
    const { origins } = await manager.evaluate(() => browser.permissions.getAll());
    expect(origins).toContain("https://sealwax.invalid/*");
    await popup.page().bringToFront();
    await click(popup, "Lock");
    await click(popup, "Unlock with a passkey");
    await control(popup, "Lock");
    await tab.bringToFront();
    await expectText(await firefox.showing("reader"), "Grüße an Firefox");
  });

  await test.step("PGP/MIME opens from its source, wherever Gmail keeps that, and its file is saved", async () => {
    await expectText(await openMail(1), "plan.bin");
    await serve("redirect-no-cors");
    const reader = await openMail(1);
    await click(reader, "Save plan.bin");
    expect((await saved("plan")).equals(file)).toBe(true);
    await expect.poll(() => reader.childFrames()[0] && textOf(reader.childFrames()[0])).toContain("In PGP/MIME");
  });

  await test.step("a PDF is previewed, with no request and no script", async () => {
    const requests = [];
    hosts.handle(TRACKER, ({ url }, response) => response.end(String(requests.push(url))));
    await click(await firefox.showing("reader"), "Preview offer.pdf");
    const preview = await firefox.showing("preview");
    await expect.poll(() => textOf(preview)).toMatch(/An offer\s*日本/);
    expect(await preview.evaluate("document.title")).toBe("Sealwax");
    expect(requests).toEqual([]);
    await preview.page().close();
    await tab.bringToFront();
  });

  await test.step("the manager opens a large mail from a file", async () => {
    const large = multipart("mixed", [textPart("From the disk"), filePart("map.bin", file)]);
    const path = gpg.home.write(mail(encryptedPart(await toAlice(large))), "large.eml");
    await manager.page().bringToFront();
    await click(manager, "Files");
    await (await control(manager, "Open a file")).uploadFile(path);
    await expectText(manager, "From the disk");
    await click(manager, "Save map.bin");
    expect((await saved("map")).equals(file)).toBe(true);
    await tab.bringToFront();
  });

  async function compose() {
    await click(page, "Schreiben");
    await type(page, "Empfänger", `${BOB.address},`);
  }
  async function send() {
    posted.length = 0;
    await click(page, "Senden");
    const find = () => posted.find(({ path }) => path === "/api/send");
    await expect.poll(find).toBeDefined();
    return JSON.parse(find().body);
  }
  const openSigned = async (input) => {
    const { text, stderr } = await gpg.run(["--decrypt"], { input, passphrase: PASSPHRASE });
    expect(stderr).toContain(`VALIDSIG ${alice}`);
    return text;
  };

  await test.step("GnuPG verifies a draft that the popup has signed", async () => {
    await tab.goto(url);
    await compose();
    await type(page, "Nachrichtentext", "Grüße,\n- Alice");
    await popup.page().bringToFront();
    await click(popup, "Sign draft");
    await click(popup, "Confirm");
    await expectText(popup, "Draft signed.");
    await tab.bringToFront();
    expect((await openSigned((await send()).text)).trim()).toBe("Grüße,\n- Alice");
  });

  await test.step("GnuPG opens what was written privately, with its file", async () => {
    await compose();
    await click(page, "Write privately");
    const composer = await firefox.showing("composer");
    await type(composer, "Message", "Vogelbeere");
    await click(composer, "Bulleted list");
    await composer.$eval(
      "[role=textbox]",
      (field, bytes) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([new Uint8Array(bytes)], "seal.png", { type: "image/png" }));
        field.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
      },
      [...readFileSync("ui/icons/48.png")],
    );
    await expect.poll(() => composer.evaluate(() => document.querySelector("li img")?.naturalWidth)).toBe(48);
    await (await control(composer, "Attach files")).uploadFile(gpg.home.write("Enclosed", "note.txt"));
    await expectText(composer, "note.txt");
    await click(composer, "Encrypt");
    await expectText(composer, "Encrypted and signed");
    await tab.waitForSelector(".upload");
    expect(JSON.stringify(posted) + (await tab.content())).not.toContain("Vogelbeere");
    const { text, files } = await send();
    expect(text).toMatch(/^-----BEGIN PGP MESSAGE-----/);
    expect(await openSigned(text)).toContain("* Vogelbeere[seal.png]");
    expect(await openSigned(Buffer.from(files[0].data, "base64"))).toMatch(/<li>Vogelbeere<img src="data:image\/png/);
    expect(await openSigned(Buffer.from(files[1].data, "base64"))).toBe("Enclosed");
  });

  await test.step("a click allows a preset site, another site, and Gmail after its permission was taken", async () => {
    const body = `<!doctype html><pre>${await fromBob("Elsewhere", "--clearsign")}</pre>`;
    for (const host of [PRESET, OTHER]) hosts.handle(host, (_, response) => response.end(body));
    await manager.evaluate(() => browser.permissions.remove({ origins: ["https://mail.google.com/*"] }));
    await manager.page().bringToFront();
    await click(manager, "Settings");
    await expectText(manager, `https://${PRESET}\nSet by your administrator`);
    await expectText(manager, "“7” is not the address of one web site.");
    for (const site of [`https://${PRESET}/`, `https://${OTHER}/`, url]) {
      await tab.bringToFront();
      await tab.goto(site);
      if (site === url) await tab.locator(".list > a").click();
      await popup.page().bringToFront();
      await expectText(popup, `Is ${new URL(site).host} your webmail?`);
      expect(await tab.$("iframe")).toBeNull();
      await click(popup, "Enable on this site");
      await tab.bringToFront();
      await expectText(await firefox.showing("reader"), "signed by Bob");
    }
  });

  await test.step("a key is looked up, after Firefox's own consent to sending addresses", async () => {
    const carol = await gpg.exportPublic(await gpg.generate(`Carol <${CAROL.address}>`));
    hosts.handle(KEY_SERVER, (_, response) => response.setHeader("access-control-allow-origin", "*").end(carol));
    await manager.page().bringToFront();
    await click(manager, "Look up recipients who have no key");
    const consents = () => manager.evaluate(async () => (await browser.permissions.getAll()).data_collection);
    await expect.poll(consents).toEqual(["personallyIdentifyingInfo"]);
    await click(manager, "Keys");
    await click(manager, "Find a key");
    await type(manager, "Email address or fingerprint", CAROL.address);
    await click(manager, "Look up");
    await expectText(manager, `Found on ${KEY_SERVER}`);
    await click(manager, "Close");
  });

  await test.step("the host that `sealwax connect` registers lists GnuPG's keys", async () => {
    await succeed(SEALWAX, ["connect"], { env: { ...firefox.env, GNUPGHOME: gpg.home.folder } });
    await click(manager, "Use keys from GnuPG");
    await expect.poll(() => textOf(manager)).toMatch(/Choose the keys that Sealwax may use.*carol@example.org/s);
  });

  await test.step("the check of the site notices a permission that was taken", async () => {
    const origins = ["https://mail-attachment.googleusercontent.com/*"];
    await manager.evaluate((origins) => browser.permissions.remove({ origins }), origins);
    await popup.page().bringToFront();
    await click(popup, "Check this site");
    await expectText(popup, "Allow all of Sealwax's sites");
  });

  expect(await firefox.errors()).toEqual([]);
});
