import { randomBytes } from "node:crypto";
import { openExtensionPage } from "../scripts/lib/browser.js";
import { expectAccessible } from "./accessibility.ts";
import { BOB, expect, test } from "./fixtures.ts";
import { asFile, button, downloaded, lock, PASSPHRASE } from "./sealwax.ts";

test("files and text are encrypted, decrypted, signed and verified, as GnuPG confirms", async ({ context, gpg }) => {
  const page = await openExtensionPage(context, "manager", "#files");
  const results = page.getByRole("group", { name: "Results" });
  const choose = (name) => page.getByRole("radio", { name, exact: true }).check();
  const give = (...files) => page.getByLabel("Choose files").setInputFiles(files);
  const saved = (name) => downloaded(page, button(results, `Save ${name}`));
  // More than one piece.
  const data = randomBytes(2_200_000);
  const file = asFile(data, "Q3 <b>.bin");

  await test.step("a file is encrypted to a contact and to oneself, and signed", async () => {
    await give(asFile(data, "report.bin"));
    await page.getByRole("checkbox", { name: BOB.address }).check();
    await button(page, "Encrypt").click();
    const encrypted = await saved("report.bin.gpg");
    const { stdout, stderr } = await gpg.run(["--decrypt"], { input: encrypted.data, passphrase: PASSPHRASE });
    expect([encrypted.name, data.equals(stdout)]).toEqual(["report.bin.gpg", true]);
    expect(stderr).toContain(`VALIDSIG ${gpg.keys.alice}`);
    expect(stderr.match(/ENC_TO/g)).toHaveLength(2);
    await expectAccessible(page);
  });

  await test.step("a file is checked against its signature", async () => {
    const signature = await gpg.armored(["--detach-sign", "--local-user", gpg.keys.bob], data);
    await choose("Verify");
    await give(asFile(signature, "download.asc"), file);
    await button(page, "Verify").click();
    await expect(results).toContainText(/Q3 <b>.bin.*signed by .?Bob/);
    await button(page, `Remove ${file.name}`).click();
    await give({ ...file, buffer: data.subarray(1) });
    await expect(results).toBeHidden();
    await button(page, "Verify").click();
    await expect(results.getByRole("alert")).toContainText("bad signature");
  });

  await test.step("text is signed in readable form", async () => {
    await choose("Sign");
    await choose("Text");
    await page.getByLabel("Type or paste here").fill("- Grüße\n");
    await button(page, "Sign").click();
    const signed = await results.getByRole("textbox", { name: "Result" }).inputValue();
    expect(await gpg.open(signed)).toMatchObject({
      text: expect.stringContaining("- Grüße\n"),
      signer: gpg.keys.alice,
    });
  });

  await test.step("decrypted text goes at a lock, and comes back after unlocking", async () => {
    await choose("Decrypt");
    await page.getByLabel("Type or paste here").fill(await gpg.fromBob("For Alice"));
    await button(page, "Decrypt").click();
    await expect(results.getByRole("textbox")).toHaveValue("For Alice");
    await expectAccessible(page);
    await lock(context);
    await expect(results.getByRole("textbox")).toBeHidden();
    await button(page, "Decrypt").click();
    await page.getByRole("dialog").getByLabel("Passphrase").fill(PASSPHRASE);
    await button(page, "Unlock").click();
    await expect(results.getByRole("textbox")).toHaveValue("For Alice");
  });

  await test.step("a large file shows its progress, and can be cancelled", async () => {
    await choose("Encrypt");
    await choose("Files");
    // The browser reads a blob that is made of one part many times over without holding more than that part.
    await page.getByLabel("Choose files").evaluate((input) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(Array(2000).fill(new Blob([new Uint8Array(1e6)])), "video.mp4"));
      input.files = transfer.files;
      input.dispatchEvent(new Event("change", { bubbles: true }));
    });
    await button(page, "Encrypt").click();
    await expect(page.getByText(/MB of 2 GB/)).toBeVisible();
    await button(page, "Cancel").click();
    await expect(results).toHaveText(/^Cancelled/);
    await expect(page.getByRole("progressbar")).toBeHidden();
  });
});
