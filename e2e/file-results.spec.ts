import { openExtensionPage } from "../scripts/lib/browser.js";
import { mail, signedPart, textPart } from "../test/support/mime.ts";
import { expectAccessible } from "./accessibility.ts";
import { expect, test } from "./fixtures.ts";
import { asFile, button, downloaded, PASSPHRASE } from "./sealwax.ts";

/** Adds the files one by one, and gives the page with its results. */
async function work(context, operation, ...files) {
  const page = await openExtensionPage(context, "manager", "#files");
  await page.getByRole("radio", { name: operation, exact: true }).check();
  for (const [name, content] of files) await page.getByLabel("Choose files").setInputFiles(asFile(content, name));
  await button(page, operation).click();
  return { page, results: page.getByRole("group", { name: "Results" }).getByRole("listitem") };
}

const saved = (page, result) => downloaded(page, result.getByRole("button", { name: /^Save/ }));

test("two files of one name are both encrypted", async ({ context, gpg }) => {
  const { page, results } = await work(context, "Encrypt", ["report.txt", "One"], ["report.txt", "Two"]);
  await expect(results).toHaveCount(2);
  for (const [i, text] of ["One", "Two"].entries()) {
    const { data } = await saved(page, results.nth(i));
    expect((await gpg.run(["--decrypt"], { input: data, passphrase: PASSPHRASE })).text).toBe(text);
  }
});

test("each signature is checked against its own file, and named", async ({ context, gpg }) => {
  const sign = (text) => gpg.armored(["--detach-sign", "--local-user", gpg.keys.bob], text);
  const signatures = [
    ["a.txt.sig", await sign("New")],
    ["a.txt (1).sig", await sign("Old")],
  ];
  const { results } = await work(context, "Verify", ["a.txt", "Old"], ["a (1).txt", "New"], ...signatures);
  await expect(results).toHaveText([
    /^a \(1\)\.txtSignature file: a\.txt\.sig.*signed by .?Bob/,
    /^a\.txtSignature file: a\.txt \(1\)\.sig.*signed by .?Bob/,
  ]);
});

test("a decrypted file keeps its type, and a dot that the browser drops is mentioned", async ({ context, gpg }) => {
  const scan = await gpg.fromBob("%PDF", "--set-filename", "Scan 24.12.2026.pdf");
  const { page, results } = await work(
    context,
    "Decrypt",
    ["Scan 24.12.2026.gpg", scan],
    [".env.gpg", await gpg.fromBob("A=1")],
  );
  await expect(results.getByRole("heading")).toHaveText(["Scan 24.12.2026.pdf", ".env"]);
  expect((await saved(page, results.first())).name).toBe("Scan 24.12.2026.pdf");
  expect((await saved(page, results.last())).name).toBe("env");
  await expect(results.last()).toContainText("drop the dot");
  await expect(results.first()).not.toContainText("drop the dot");
});

test("every message of a file is opened, and what is left out is named", async ({ context, gpg }) => {
  const notes = `Read both.\n${await gpg.fromBob("One")}${await gpg.fromBob("Two")}`;
  const part = textPart("Signed");
  const signed = mail(signedPart(part, await gpg.armored(["--detach-sign", "--local-user", gpg.keys.bob], part)));
  const { page, results } = await work(context, "Decrypt", ["notes.txt.asc", notes], ["signed.eml", signed]);
  await expect(results).toHaveText([/Message 1 of 2.*is left out/, /Message 2 of 2/, /This is a saved mail/]);
  expect(String((await saved(page, results.nth(1))).data)).toBe("Two");
  await expectAccessible(page);
});
