import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { extensionUrl, openExtensionPage } from "../scripts/lib/browser.js";
import { expectAccessible } from "./accessibility.ts";
import { authenticatorsOf } from "./authenticator.ts";
import { request } from "./boundary/probes.ts";
import { expect, test } from "./fixtures.ts";
import { button, lock, PASSPHRASE, readerIn, stopWorker, unlock } from "./sealwax.ts";

const NEXT = "another passphrase altogether";
const TOUCH = "Unlock with a passkey";

async function add(manager, passphrase, name = "") {
  await button(manager, "Add a passkey").click();
  await manager.getByLabel("Passphrase").fill(passphrase);
  await manager.getByLabel("Name", { exact: true }).fill(name);
  await button(manager, "Confirm").click();
}

/** Runs in a page, and keeps what the authenticators answer. */
function recordPrfOutputs() {
  const { getClientExtensionResults } = PublicKeyCredential.prototype;
  PublicKeyCredential.prototype.getClientExtensionResults = function () {
    const results = getClientExtensionResults.call(this);
    if (results.prf?.results) globalThis.prf = new Uint8Array(results.prf.results.first).toBase64();
    return results;
  };
}

/** The bytes as they are, and as the texts in which a browser would store them. */
function spellings(bytes: Buffer) {
  const texts = [bytes.toString("utf8"), bytes.toString("base64").slice(0, 24), bytes.toString("hex")];
  return [bytes, ...texts.flatMap((text) => ["utf8", "latin1", "utf16le"].map((as) => Buffer.from(text, as)))];
}

test("a passkey unlocks through restarts, a new subkey and a new passphrase, until it is removed", async ({
  installation,
  context,
  page,
  gpg,
  gmail,
}) => {
  test.slow();
  const manager = await openExtensionPage(context, "manager", "#settings");
  const visit = (address) => manager.goto(extensionUrl(address));
  const plugIn = await authenticatorsOf(manager);
  let prfOutput: Buffer;

  await test.step("a wrong passphrase, a device without PRF and Cancel each add nothing", async () => {
    const old = await plugIn({ hasPrf: false });
    await add(manager, "wrong");
    await expect(manager.getByRole("alert")).toContainText("Wrong passphrase");
    expect(await old.credentials()).toEqual([]);
    await manager.getByLabel("Passphrase").fill(PASSPHRASE);
    await button(manager, "Confirm").click();
    await expect(manager.getByRole("alert")).toContainText("This passkey cannot protect a key");
    await expectAccessible(manager);
    await old.setTouched(false);
    await button(manager, "Confirm").click();
    await button(manager, "Cancel").click();
    await expect(manager.getByRole("dialog")).toBeHidden();
    await expect(button(manager, "Remove")).toHaveCount(0);
    await old.unplug();
  });

  const device = await plugIn({ transport: "internal" });
  await test.step("it is added under a name, with Sealwax itself as the relying party", async () => {
    await manager.evaluate(`(${recordPrfOutputs})()`);
    await add(manager, PASSPHRASE, "Laptop");
    await expect(manager.getByText("Laptop", { exact: true })).toBeVisible();
    prfOutput = Buffer.from(await manager.evaluate(() => globalThis.prf), "base64");
    expect(prfOutput).toHaveLength(32);
    expect(await device.credentials()).toMatchObject([{ rpId: extensionUrl("").slice(0, -1) }]);
    await button(manager, "Rename").click();
    await manager.getByLabel("Name", { exact: true }).fill("Work <laptop>");
    await button(manager, "Save").click();
    await expect(manager.getByText("Work <laptop>")).toBeVisible();
  });

  await test.step("Settings unlocks with it after the worker has stopped", async () => {
    await (await gmail([await gpg.fromBob("Opened by a touch")])).open(page, 0);
    await lock(context);
    await stopWorker(context);
    await expect(button(readerIn(page), "Unlock")).toBeVisible();
    await expectAccessible(manager);
    await button(manager, TOUCH).click();
    await expect(readerIn(page).getByText("Opened by a touch")).toBeVisible();
  });

  await test.step("the popup unlocks with it after a new subkey and a new passphrase", async () => {
    await visit("manager.html");
    const ask = (name, input) => manager.evaluate(request, [name, { fingerprint: gpg.keys.alice, ...input }]);
    expect(await ask("key.rotate", { passphrase: PASSPHRASE })).toEqual({});
    expect(await ask("key.changePassphrase", { passphrase: PASSPHRASE, next: NEXT })).toEqual({});
    await visit("popup.html");
    await button(manager, "Lock").click();
    await expect(button(manager, TOUCH)).toBeVisible();
    await expectAccessible(manager);
    await button(manager, TOUCH).click();
    await expect(button(manager, "Lock")).toBeVisible();
    await expect(manager.getByLabel("Passphrase")).toBeHidden();
  });

  await test.step("the window that the toolbar's popup opens asks for the touch by itself", async () => {
    await button(manager, "Lock").click();
    await expect(button(readerIn(page), "Unlock")).toBeVisible();
    await manager.addInitScript(() => Object.assign(globalThis, { close() {} }));
    await visit("prompt.html?passkey");
    await expect(readerIn(page).getByText("Opened by a touch")).toBeVisible();
  });

  await test.step("another device does not unlock, and nor does a removed passkey", async () => {
    await visit("manager.html#settings");
    await lock(context);
    const elsewhere = await openExtensionPage(context, "manager", "#settings");
    await (await authenticatorsOf(elsewhere))({ transport: "internal" });
    await button(elsewhere, TOUCH).click();
    await expect(elsewhere.getByRole("alert")).toContainText("No passkey was used");
    await add(elsewhere, NEXT);
    await expect(elsewhere.getByText("Passkey 1")).toBeVisible();
    await button(elsewhere, "Remove").first().click();
    await expect(manager.getByText("Work <laptop>")).toBeHidden();
    await manager.bringToFront();
    await button(manager, TOUCH).click();
    await expect(manager.getByRole("alert")).toContainText("No passkey was used");
    await expect(button(readerIn(page), "Unlock")).toBeVisible();
  });

  await test.step("the profile's files hold a passkey's name, and no passphrase or PRF output", async () => {
    await context.close();
    const files = readdirSync(installation.folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ parentPath, name }) => ({ name, bytes: readFileSync(join(parentPath, name)) }));
    const holding = (secret) =>
      spellings(secret).flatMap((one) => files.filter(({ bytes }) => bytes.includes(one)).map(({ name }) => name));
    expect(holding(Buffer.from("Passkey 1"))).not.toEqual([]);
    expect([Buffer.from(PASSPHRASE), Buffer.from(NEXT), prfOutput].flatMap(holding)).toEqual([]);
  });
});

test("a browser that is killed while it stores a passkey leaves the key usable", async ({ installation, context }) => {
  const manager = await openExtensionPage(context, "manager", "#settings");
  await (await authenticatorsOf(manager))();
  await installation.inWorker(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (value, name) {
      const holdOpen = () => this.count().addEventListener("success", holdOpen);
      if (name === "passkeys") globalThis.isWriting = !holdOpen();
      return put.call(this, value, name);
    };
  });
  await add(manager, PASSPHRASE);
  await expect.poll(() => installation.inWorker(() => globalThis.isWriting)).toBe(true);
  await installation.kill();

  const restarted = await installation.start();
  await unlock(restarted);
  const settings = await openExtensionPage(restarted, "manager", "#settings");
  await expect(button(settings, "Add a passkey")).toBeVisible();
  await expect(button(settings, "Remove")).toHaveCount(0);
});
