/** `npm run bench:backup` prints the table of bench/README.md: importing, saving and restoring Debian's keyring. */
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { launch, openExtensionPage } from "../scripts/lib/browser.js";
import { timedRequest } from "./contacts/in-page.js";
import { watch } from "./engine/hosts.js";

/** Both are in the package debian-keyring. */
const KEYRINGS = ["debian-nonupload.gpg", "debian-keyring.gpg"];
const passphrase = "bench";

const number = (value) => Number(value.toPrecision(2)).toLocaleString("en");
const megabytes = (bytes) => `${number(bytes / 1e6)} MB`;
const button = (page, name) => page.getByRole("button", { name, exact: true });

/** Runs in the popup, which shares a thread with the manager: so a wait counts from when the request was due. */
async function askUntilStopped() {
  const waits = [];
  for (globalThis.isStopped = false; !globalThis.isStopped; ) {
    const due = performance.now() + 100;
    await new Promise((resolve) => setTimeout(resolve, 100));
    await globalThis.timedRequest(["overview"]);
    waits.push(performance.now() - due);
  }
  return waits.sort((a, b) => a - b);
}

/** A browser with a profile on the disk, its manager and its popup. */
async function* inBrowser(profile, jobs) {
  const context = await launch(profile);
  context.setDefaultTimeout(300_000);
  try {
    const [popup, manager] = [await openExtensionPage(context, "popup"), await openExtensionPage(context, "manager")];
    await popup.evaluate(`globalThis.timedRequest = ${timedRequest}; undefined`);
    // A browser that has only just started takes a second to give its managed policy.
    await manager.evaluate(timedRequest, ["settings.get"]);
    const session = await context.browser().newBrowserCDPSession();
    const renderers = async () =>
      (await session.send("SystemInfo.getProcessInfo")).processInfo.filter(({ type }) => type === "renderer");
    const processorTime = async () => (await renderers()).reduce((sum, { cpuTime }) => sum + cpuTime, 0);

    async function* measured(name, job) {
      const peak = watch((await renderers()).map(({ id }) => id));
      const [asking, used, start] = [popup.evaluate(askUntilStopped), await processorTime(), performance.now()];
      await job();
      const seconds = (performance.now() - start) / 1000;
      await popup.evaluate("globalThis.isStopped = true");
      const waits = await asking;
      yield [`${name}: time (of the processor)`, `${number(seconds)} s (${number((await processorTime()) - used)})`];
      yield [`${name}: rise in memory`, peak ? megabytes(peak()) : "–"];
      yield [
        `${name}: the popup's request (worst)`,
        `${number(waits[waits.length >> 1])} ms (${number(waits.at(-1))})`,
      ];
    }
    yield* jobs(manager, measured);
    version = context.browser().version();
  } finally {
    await context.close();
  }
}

async function* movingOn(keyring, folder) {
  const backup = join(folder, "backup.asc");
  let contacts;
  yield* inBrowser(join(folder, "old"), async function* (manager, measured) {
    await manager.evaluate(timedRequest, ["key.create", { name: "", address: "me@example.org", passphrase }]);
    yield* measured("Importing", async () => {
      await manager.getByLabel("Import keys").setInputFiles(keyring);
      await button(manager, "Import").click();
      contacts = (await manager.getByText(/^[\d,]+ contacts$/).innerText()).split(" ")[0];
    });
    await manager.getByRole("link", { name: "Backup", exact: true }).click();
    await manager.getByLabel("Passphrase").fill(passphrase);
    yield* measured("Saving", async () => {
      const [download] = await Promise.all([
        manager.waitForEvent("download"),
        button(manager, "Save everything").click(),
      ]);
      await download.saveAs(backup);
    });
  });
  yield ["Contacts, and their backup", `${contacts}, ${megabytes(statSync(backup).size)}`];
  yield* inBrowser(join(folder, "new"), async function* (manager, measured) {
    await manager.getByRole("link", { name: "Backup", exact: true }).click();
    yield* measured("Restoring", async () => {
      await manager.getByLabel("Choose a backup").setInputFiles(backup);
      await manager.getByRole("dialog").getByLabel("Passphrase").fill(passphrase);
      await button(manager, "Restore").click();
      await manager.getByText(`It held ${contacts} contacts.`).waitFor();
    });
  });
}

const rows = new Map();
let version;
for (const name of KEYRINGS) {
  const folder = mkdtempSync(join(tmpdir(), "sealwax-bench-"));
  try {
    for await (const [row, value] of movingOn(join("/usr/share/keyrings", name), folder))
      rows.set(row, [...(rows.get(row) ?? []), value]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
console.log(`Chromium ${version}, ${cpus().length} cores of ${cpus()[0].model}\n`);
const head = ["Keyring", ...KEYRINGS];
for (const cells of [head, head.map(() => "---"), ...[...rows].map((row) => row.flat())])
  console.log(`| ${cells.join(" | ")} |`);
