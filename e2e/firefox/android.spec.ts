/** No phone is at hand. This is desktop Firefox at a phone's size, without the APIs that Firefox for Android lacks. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { ROOT } from "../../scripts/lib/run.js";
import { gnupg } from "../../test/support/gnupg.ts";
import { ALICE, BOB, CAROL } from "../fixtures.ts";
import { otherBuild } from "../other-build.ts";
import { GMAIL_HOSTS, serveGmail } from "../replicas/gmail.ts";
import { startLoopbackHosts } from "../replicas/loopback.ts";
import { PASSPHRASE } from "../sealwax.ts";
import { startFirefox } from "./browser.ts";
import { routesOn } from "./routes.ts";
import { click, control, expectText, textOf, type } from "./user.ts";

const PHONE = { width: 360, height: 640 };

/** Runs first in the worker and in each page. */
function likeAndroid() {
  Object.defineProperty(navigator, "userAgent", { value: navigator.userAgent.replace(/\(.*?;/, "(Android 15;") });
  for (const api of [browser, chrome]) {
    delete api.windows;
    delete api.commands;
    delete api.storage.managed;
    delete api.runtime.connectNative;
    api.runtime.getPlatformInfo = async () => ({ os: "android", arch: "aarch64" });
  }
}

let build: ReturnType<typeof otherBuild>;
let gpg: ReturnType<typeof gnupg>;
let hosts: Awaited<ReturnType<typeof startLoopbackHosts>>;
let firefox: Awaited<ReturnType<typeof startFirefox>>;

test.beforeAll(async () => {
  build = otherBuild(() => ({}), join(ROOT, "dist/firefox"));
  for (const name of ["background", "popup", "manager", "prompt", "confirm"]) {
    const path = build.path(`${name}.js`);
    writeFileSync(path, `"use strict";(${likeAndroid})();\n${readFileSync(path, "utf8")}`);
  }
  gpg = gnupg();
  hosts = await startLoopbackHosts(GMAIL_HOSTS);
  firefox = await startFirefox(hosts.port, {}, build.folder);
});
test.afterAll(() => Promise.all([firefox?.stop(), hosts?.stop(), gpg.close()]).finally(() => build.remove()));

test("without windows, shortcuts and policies, prompts open as tabs and return to the mail", async () => {
  test.slow();
  const alice = await gpg.generate(`Alice <${ALICE.address}>`, { passphrase: PASSPHRASE });
  const bob = await gpg.generate(`Bob <${BOB.address}>`);
  const keys = (await gpg.exportSecret(alice, { passphrase: PASSPHRASE })) + (await gpg.exportPublic(bob));
  const args = ["--armor", "--trust-model", "always", "--local-user", bob, "--sign", "--encrypt", "--recipient", alice];
  const messages = [{ from: BOB, subject: "Hallo", text: (await gpg.run(args, { input: "On the road" })).text }];
  const { context, posted, ...server } = routesOn(hosts, firefox.browser);
  const { url } = await serveGmail(context, { account: ALICE.address, messages, ...server });

  const [tab] = await firefox.browser.pages();
  const page = tab.mainFrame();
  await tab.setViewport(PHONE);
  const manager = await firefox.open("manager");
  await manager.page().setViewport(PHONE);
  const front = () => manager.evaluate(async () => (await browser.tabs.query({ active: true })).map(({ url }) => url));
  async function inTab(name: string) {
    const dialog = await firefox.showing(name);
    await dialog.page().setViewport(PHONE);
    expect(await front()).toEqual([expect.stringContaining(`/${name}.html`)]);
    return dialog;
  }
  const expectMailInFront = () => expect.poll(front).toEqual([expect.stringContaining("mail.google.com")]);

  await test.step("the worker starts, and the manager imports keys and offers nothing that cannot work", async () => {
    await (await control(manager, "Import keys")).uploadFile(gpg.home.write(keys, "keys.asc"));
    await click(manager, "Import");
    await expectText(manager, "2 keys added");
    expect(await textOf(manager)).not.toContain("Use keys from GnuPG");
    const present = await manager.evaluate(async () => {
      const { windows, commands, storage } = (await browser.runtime.getBackgroundPage()).browser;
      return [windows, commands, storage.managed].map(Boolean);
    });
    expect(present).toEqual([false, false, false]);
    await click(manager, "Settings");
    await expectText(manager, "Keys lock again after");
    expect(await textOf(manager)).not.toMatch(/passkey|screen locks/i);
  });

  await test.step("the passphrase is typed in a tab, which outlasts the worker", async () => {
    await tab.bringToFront();
    await tab.goto(url);
    await tab.locator(".list > a").click();
    const reader = await firefox.showing("reader");
    await click(reader, "Unlock");
    const prompt = await inTab("prompt");
    await firefox.suspend();
    await type(prompt, "Passphrase", PASSPHRASE);
    await click(prompt, "Unlock");
    await expectMailInFront();
    await expectText(reader, "On the road");
  });

  await test.step("so is a shared password, and GnuPG opens what was sent", async () => {
    await tab.goto(url);
    await click(page, "Schreiben");
    await type(page, "Empfänger", `${CAROL.address},`);
    await click(page, "Write privately");
    const composer = await firefox.showing("composer");
    await type(composer, "Message", "Vogelbeere");
    await click(composer, "Use a shared password");
    const confirm = await inTab("confirm");
    await type(confirm, "Shared password", "a shared password");
    await type(confirm, "Type it again", "a shared password");
    await click(confirm, "Confirm");
    await expectMailInFront();
    await expectText(composer, "Encrypted and signed");
    await click(page, "Senden");
    const sent = () => posted.find(({ path }) => path === "/api/send");
    await expect.poll(sent).toBeDefined();
    const { text } = await gpg.run(["--decrypt"], { input: JSON.parse(sent().body).text, passphrase: PASSPHRASE });
    expect(text).toContain("Vogelbeere");
  });

  expect(await firefox.errors()).toEqual([]);
});
