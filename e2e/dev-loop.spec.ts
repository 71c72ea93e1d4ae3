import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, cpSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { chromium, expect, test } from "@playwright/test";
import { extensionUrl, LOOPBACK_ONLY, openExtensionPage } from "../scripts/lib/browser.js";
import { ROOT } from "../scripts/lib/run.js";
import { scratch } from "../test/support/process.ts";

const SOURCE = ["_locales", "background", "content-scripts", "scripts", "src", "ui"];
const FILES = ["LICENSE", "manifest.json", "package.json", "package-lock.json", "tsconfig.json", "tsconfig.types.json"];

test("npm run dev shows a change to the worker, a content script and a page, and outlasts a syntax error", async () => {
  const project = scratch();
  for (const name of [...SOURCE, ...FILES]) {
    cpSync(join(ROOT, name), project.path(name), { recursive: true, filter: (path) => !path.endsWith("node_modules") });
  }
  symlinkSync(join(ROOT, "node_modules"), project.path("node_modules"));
  const flags = ["--headless", "--remote-debugging-port=0", ...LOOPBACK_ONLY];
  const dev = spawn(process.execPath, [project.path("scripts/dev.js"), ...flags]);
  const ended = once(dev, "close");
  let output = "";
  for (const stream of [dev.stdout, dev.stderr]) stream.on("data", (chunk) => (output += chunk));
  const expectOutput = (text) => expect.poll(() => output, { timeout: 60_000 }).toContain(text);

  try {
    await expectOutput("Watching");
    const [port] = readFileSync(project.path(".dev/profile/DevToolsActivePort"), "utf8").split("\n");
    const [context] = (await chromium.connectOverCDP(`http://127.0.0.1:${port}`)).contexts();
    const [inbox] = context.pages();
    await openExtensionPage(context, "manager", "#settings");

    const worker = readFileSync(project.path("background/index.ts"), "utf8");
    appendFileSync(project.path("background/index.ts"), "const = ;");
    await expectOutput("Not reloaded");
    expect(output).toContain("background/index.ts");

    appendFileSync(project.path("content-scripts/entries/other.ts"), 'document.body.dataset.changed = "yes";');
    appendFileSync(project.path("ui/pages/manager/index.tsx"), 'document.body.dataset.changed = "yes";');
    writeFileSync(project.path("background/index.ts"), `${worker}globalThis.changed = "yes";`);
    await expectOutput("Reloaded at");
    await expect(inbox.locator("body")).toHaveAttribute("data-changed", "yes");
    const manager = () => context.pages().find((page) => page.url() === extensionUrl("manager.html#settings"));
    await expect.poll(manager).toBeDefined();
    await expect(manager().locator("body")).toHaveAttribute("data-changed", "yes");
    const running = () => context.serviceWorkers().at(-1);
    await expect.poll(() => running()?.evaluate(() => globalThis.changed)).toBe("yes");

    const map = readFileSync(project.path(".dev/chrome/background.js"), "utf8").split(";base64,").at(-1);
    expect(JSON.parse(Buffer.from(map, "base64")).sources).toContainEqual(
      expect.stringMatching(/background\/index.ts$/),
    );
  } finally {
    dev.kill();
    await ended;
    project.remove();
  }
});
