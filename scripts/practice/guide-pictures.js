/** Walks the path of docs/guide.md and docs/keys.md with made-up keys, and saves their pictures. */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { generateKey } from "sealwax";
import { launch, openExtensionPage } from "../lib/browser.js";
import { ROOT } from "../lib/run.js";

const CONTACTS = ["Bob <bob@example.org>", "Carol <carol@example.net>"];

const button = (where, name) => where.getByRole("button", { name, exact: true });

async function save(name, part, margin = 12) {
  await part.page().bringToFront();
  const { x, y, width, height } = await part.boundingBox();
  const clip = { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
  await part.page().mouse.move(0, 0);
  await part.page().screenshot({ clip, path: join(ROOT, "docs/pictures", `${name}.png`) });
}

async function firstRun(context) {
  const popup = await openExtensionPage(context, "popup");
  await popup.getByLabel("Name").fill("Alice");
  await popup.getByLabel("Email address").fill("alice@example.org");
  await button(popup, "Suggest words").click();
  await popup.getByText("Looks strong").waitFor();
  await save("create", popup.locator("body"), 0);
  await button(popup, "Create key").click();
  await popup.getByText("Your key is ready").waitFor();
  await save("ready", popup.locator("body"), 0);

  const steps = await openExtensionPage(context, "manager", "#start");
  await button(steps, "Open it").click();
  await steps.getByText("It works.").waitFor();
  await save("practice", steps.getByRole("listitem").filter({ hasText: "practice message" }));
}

async function keys(context) {
  const manager = await openExtensionPage(context, "manager");
  const armor = await Promise.all(
    CONTACTS.map(async (id) => (await generateKey({ userIds: [id] })).certificate.armor()),
  );
  const file = { name: "friends.asc", mimeType: "text/plain", buffer: Buffer.from(armor.join("")) };
  await manager.getByLabel("Import keys").setInputFiles(file);
  const heading = manager.getByRole("heading", { name: "Found 2 keys" });
  await heading.blur();
  await save("import", heading.locator(".."));
  await button(manager, "Import").click();

  const contacts = manager.getByRole("region", { name: "Contacts" });
  await contacts
    .getByRole("button", { name: /^Verify/ })
    .first()
    .click();
  await button(manager, "They match").click();
  await contacts.getByText("Verified", { exact: true }).waitFor();
  await save("contacts", contacts);

  const myKeys = manager.getByRole("region", { name: "My keys" });
  await myKeys.getByText("Addresses, expiry and more").click();
  await button(myKeys, "Revoke key").waitFor();
  await save("my-keys", myKeys.getByRole("listitem").first());
}

export async function drawGuidePictures() {
  const profile = mkdtempSync(join(tmpdir(), "sealwax-guide-"));
  const context = await launch(profile, { viewport: { width: 820, height: 1400 } });
  try {
    await firstRun(context);
    await keys(context);
  } finally {
    await context.close();
    rmSync(profile, { recursive: true, force: true });
  }
}
