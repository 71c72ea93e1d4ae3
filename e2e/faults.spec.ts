import { fileURLToPath } from "node:url";
import { extensionUrl, openExtensionPage } from "../scripts/lib/browser.js";
import { SecretKey } from "../src/index.ts";
import { readColons } from "../test/certificates/colons.ts";
import { makeKey } from "../test/certificates/make.ts";
import { ALICE, BOB, expect, test } from "./fixtures.ts";
import { otherBuild } from "./other-build.ts";
import { asFile, button, contactRow, PASSPHRASE, stopWorker } from "./sealwax.ts";

const BACKUP = fileURLToPath(new URL("../background/features/backup/version-1/backup.asc", import.meta.url));
const ADDRESSES = ["dan@example.org", "eve@example.org"];
const NEWCOMERS = await Promise.all(
  ADDRESSES.map(async (address) => asFile((await makeKey({ userIds: [address] })).certificate.armor())),
);

/** All that the database holds, read past the worker. */
const contents = (page) =>
  page.evaluate(async () => {
    const done = (request) =>
      new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
    const database = await done(indexedDB.open("sealwax"));
    const transaction = database.transaction(["keys", "settings"]);
    const [keys, settings] = await Promise.all(
      ["keys", "settings"].map((name) => done(transaction.objectStore(name).getAll())),
    );
    database.close();
    return { settings, keys: Object.fromEntries(keys.map(({ addresses, bytes }) => [addresses[0], [...bytes]])) };
  });

/**
 * Runs in the worker, and halts its next write of a key: `uncommitted` with all records put into a transaction that
 * never ends, or `unannounced` after the commit, of which the worker's own code then never hears.
 */
function haltAt(moment) {
  const { put } = IDBObjectStore.prototype;
  const { addEventListener } = IDBTransaction.prototype;
  const halted = new WeakSet();
  IDBTransaction.prototype.addEventListener = function (type, listener) {
    addEventListener.call(this, type, (event) => {
      if (halted.has(this)) globalThis.isHalted = true;
      else listener(event);
    });
  };
  IDBObjectStore.prototype.put = function (...args) {
    const stall = (round) => {
      globalThis.isHalted = round > 10;
      this.count().onsuccess = () => stall(round + 1);
    };
    if (this.name === "keys" && !halted.has(this.transaction)) {
      halted.add(this.transaction);
      if (moment === "uncommitted") stall(0);
    }
    return put.apply(this, args);
  };
}

async function killBrowser(context) {
  const session = await context.browser().newBrowserCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  const closed = context.waitForEvent("close");
  process.kill(processInfo.find(({ type }) => type === "browser").id, "SIGKILL");
  await closed;
}

async function startPassphraseChange(manager, next) {
  await manager.getByText("Addresses, expiry and more").first().click();
  await button(manager, "Change passphrase").click();
  await manager.getByLabel("Current passphrase").fill(PASSPHRASE);
  for (const label of ["New passphrase", "Type it again"]) await manager.getByLabel(label).fill(next);
  await button(manager.getByRole("dialog"), "Save").click();
}

const aliceIn = async ({ keys }) => (await SecretKey.parseAll(Uint8Array.from(keys[ALICE.address])))[0];
const myKeys = (manager) => manager.getByRole("region", { name: "My keys" });
const saysInterrupted = (manager) => expect(manager.getByRole("alert")).toContainText("Sealwax was interrupted");

/** How each change is started, the addresses that it adds, and what shows that it is whole once the worker has stopped. */
const CHANGES = {
  "key creation": {
    async start(manager) {
      await button(manager, "New key").click();
      await manager.getByLabel("Email address").fill("new@example.org");
      await manager.getByLabel("Passphrase", { exact: true }).fill("for the new key");
      await button(manager, "Create key").click();
    },
    adds: ["new@example.org"],
    recovered: (manager) => expect(myKeys(manager)).toContainText("new@example.org"),
  },
  import: {
    async start(manager) {
      await manager.getByLabel("Import keys").setInputFiles(NEWCOMERS);
      await button(manager, "Import").click();
    },
    adds: ADDRESSES,
    async recovered(manager) {
      await expect(manager.getByText("2 keys added")).toBeVisible();
      await expect(contactRow(manager, "")).toHaveCount(3);
    },
  },
  "passphrase change": {
    start: (manager) => startPassphraseChange(manager, "the next one"),
    adds: [],
    async recovered(manager) {
      await saysInterrupted(manager);
      expect((await (await aliceIn(await contents(manager))).unlock("the next one")).stillLocked).toEqual([]);
    },
  },
  restore: {
    async start(manager) {
      await manager.getByRole("link", { name: "Backup", exact: true }).click();
      await manager.getByLabel("Choose a backup").setInputFiles(BACKUP);
      await manager.getByRole("dialog").getByLabel("Passphrase").fill("grüne Tür");
      await button(manager.getByRole("dialog"), "Restore").click();
    },
    adds: ["greta@example.org", "hans@example.org"],
    async recovered(manager) {
      await expect(manager.getByText("The backup is restored")).toBeVisible();
      expect((await contents(manager)).settings).toContainEqual(["http://127.0.0.1:8001"]);
    },
  },
};

test("a killed browser leaves the keyring wholly old, and a worker stopped after its commit wholly new", async ({
  installation,
}) => {
  test.slow();
  async function halt(manager, start, moment) {
    await installation.inWorker(haltAt, moment);
    await start(manager);
    await expect.poll(() => installation.inWorker(() => globalThis.isHalted)).toBe(true);
  }
  async function openManager() {
    const [page] = installation.context.pages();
    await page.goto(extensionUrl("manager.html"));
    await expect(contactRow(page, BOB.address)).toBeVisible();
    await expect(myKeys(page)).toContainText(ALICE.address);
    return page;
  }
  for (const [name, { start, adds, recovered }] of Object.entries(CHANGES)) {
    await test.step(name, async () => {
      let manager = await openManager();
      const before = await contents(manager);
      await halt(manager, start, "uncommitted");
      await killBrowser(installation.context);
      await installation.start();
      manager = await openManager();
      expect(await contents(manager)).toEqual(before);

      await halt(manager, start, "unannounced");
      await stopWorker(installation.context);
      await recovered(manager);
      expect(Object.keys((await contents(manager)).keys).sort()).toEqual([...Object.keys(before.keys), ...adds].sort());
    });
  }

  await test.step("a write beyond the quota is reported, changes nothing, and succeeds once there is room", async () => {
    // With its permission, the extension's only quota is the disk.
    const build = otherBuild(({ permissions }) => ({
      permissions: permissions.filter((one) => one !== "unlimitedStorage"),
    }));
    const context = await installation.start({ extension: build.folder });
    const session = await context.newCDPSession(context.pages()[0]);
    const origin = extensionUrl("").slice(0, -1);
    await session.send("Storage.overrideQuotaForOrigin", { origin, quotaSize: 1 });
    const manager = await openManager();
    const before = await contents(manager);
    await manager.getByLabel("Import keys").setInputFiles(asFile((await makeKey()).certificate.armor()));
    await button(manager, "Import").click();
    await expect(manager.getByRole("alert")).toContainText("The browser could not store this");
    expect(await contents(manager)).toEqual(before);
    await session.send("Storage.overrideQuotaForOrigin", { origin });
    await button(manager, "Import").click();
    await expect(manager.getByText("1 key added")).toBeVisible();
    build.remove();
  });
});

test("a worker stopped in mid-write changes nothing, and two windows lose neither change", async ({
  context,
  installation,
  gpg,
}) => {
  const manager = await openExtensionPage(context, "manager");
  await expect(contactRow(manager, BOB.address)).toBeVisible();
  const other = await openExtensionPage(context, "manager");
  await test.step("the worker stops before its commit", async () => {
    const { keys } = await contents(manager);
    await other.getByText("Addresses, expiry and more").click();
    await button(other, "Add an address").click();
    await other.getByLabel("Email address").fill("alice@work.example");
    await installation.inWorker(haltAt, "uncommitted");
    await button(other, "Add").click();
    await expect.poll(() => installation.inWorker(() => globalThis.isHalted)).toBe(true);
    await stopWorker(context);
    await saysInterrupted(other);
    expect((await contents(manager)).keys).toEqual(keys);
  });

  await test.step("two windows edit one key at once", async () => {
    // Holding the keyring makes sure that both requests have begun before either is stored.
    await manager.evaluate(
      () => void navigator.locks.request("keys", () => new Promise((end) => (globalThis.release = end))),
    );
    await button(other, "Add").click();
    await startPassphraseChange(manager, "the next one");
    await expect.poll(() => manager.evaluate(async () => (await navigator.locks.query()).pending.length)).toBe(2);
    await manager.evaluate(() => globalThis.release());
    for (const page of [manager, other]) await expect(page.getByRole("dialog")).toBeHidden();
    const { certificate } = await (await aliceIn(await contents(manager))).unlock("the next one");
    const { text } = await gpg.run(["--with-colons", "--show-keys"], { input: certificate.toBytes() });
    expect(readColons(text)[0].userIds).toMatchObject([{ status: "valid" }, { status: "valid" }]);
  });
});
