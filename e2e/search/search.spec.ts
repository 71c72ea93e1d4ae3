import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { enableSite, openExtensionPage } from "../../scripts/lib/browser.js";
import { Certificate, encrypt as encryptTo } from "../../src/index.ts";
import { encryptedPart, entity, filePart, mail, multipart, textPart } from "../../test/support/mime.ts";
import { scratch } from "../../test/support/process.ts";
import { expectAccessible } from "../accessibility.ts";
import { encrypt, writePrivately } from "../composer.ts";
import { ALICE, BOB, expect, test } from "../fixtures.ts";
import { compose, logIn, openMessage, send } from "../roundcube/pages.ts";
import { asFile, button, lock, opened, protectDraft, readerIn, unlock, unlockIn } from "../sealwax.ts";
import { SITES } from "../sites.ts";
import { countIn, expectHits, hitsIn, mboxOf, rememberingIn, turnOn } from "./pages.ts";

const FROM = "Wilhelmina <wilhelmina@quittenhof.example>";
const dated = (hour) => [`Date: ${new Date(Date.UTC(2024, 0, 1, hour)).toUTCString()}`];
const inner = (subject, text) => entity(["Content-Type: text/plain; charset=utf-8", `Subject: ${subject}`], text);

/** Mail number `i` has the subject "Obstgarten i" and the word "Zwetschge" with `i` and an x. */
async function mailsTo(gpg, count, filling = "") {
  const to = await Certificate.parseAll(await gpg.exportPublic(gpg.keys.alice));
  const mails: string[] = [];
  for (let i = 0; i < count; i++) {
    const armor = await encryptTo(inner(`Obstgarten ${i}`, `Hello,\nZwetschge${i}x\n${filling}`), { to, armor: true });
    mails.push(mail(encryptedPart(armor), { from: FROM, subject: "...", headers: dated(i) }));
  }
  return mails;
}

/** Those of the words that some file of the profile has, in any case, as bytes or as UTF-16. */
function wordsOnDisk(folder, words) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const texts = files.map(({ parentPath, name }) => {
    try {
      return readFileSync(join(parentPath, name), "latin1").replaceAll("\0", "").toLowerCase();
    } catch (error) {
      // A running browser deletes files of its own.
      if (error.code !== "ENOENT") throw error;
      return "";
    }
  });
  return words.filter((word) => texts.some((text) => text.includes(word.toLowerCase())));
}

test("in Roundcube, a word finds one of 200 mails with the subject “...”, and its link opens it", async ({
  context,
  page,
  roundcube,
  gpg,
}) => {
  test.slow();
  const account = "archive@example.org";
  const mails = await mailsTo(gpg, 199);
  const content = multipart(
    "mixed",
    [textPart("Hi,\nthe Mühle opens at nine.\n北京见"), filePart("floorplan.pdf", "x")],
    "Subject: Mill",
  );
  mails.splice(70, 0, mail(encryptedPart(await gpg.fromBob(content)), { subject: "...", headers: dated(70) }));
  const uids: number[] = [];
  for (const raw of mails) uids.push(await roundcube.deliver(account, raw));
  await logIn(page, roundcube, account);
  await enableSite(page);

  const manager = await test.step("it is off until the popup's offer is taken, which is then gone", async () => {
    await expect(readerIn(await openMessage(page, roundcube, uids[199])).getByText("Zwetschge198x")).toBeVisible();
    // A mail that is still open would be remembered.
    await page.goto(`${roundcube.url}?_task=mail&_mbox=INBOX`);
    const popup = await openExtensionPage(context, "popup");
    await expect(button(popup, "No, thanks")).toBeVisible();
    await expectAccessible(popup);
    await button(popup, "Remember mail").click();
    await expect(button(popup, "Remember mail")).toBeHidden();
    await popup.close();
    const manager = await openExtensionPage(context, "manager", "#mail");
    await expect(rememberingIn(manager)).toBeChecked();
    await expect(countIn(manager)).toHaveText("Mail that you open or send will be listed here.");
    return manager;
  });

  await test.step("a mail that is opened, and then added with the others, is there once", async () => {
    await page.bringToFront();
    await page.goto(`${roundcube.url}?_task=mail&_mbox=INBOX&_uid=${uids[70]}&_framed=1&_action=preview`);
    await expect(readerIn(page).getByText("the Mühle opens")).toBeVisible();
    await manager.bringToFront();
    await expect(countIn(manager)).toHaveText("1 mail");
    await manager.getByLabel("Add mail files").setInputFiles(asFile(mboxOf(mails), "Inbox"));
    await expect(manager.getByText("199 mails added. 1 was known already.")).toBeVisible({ timeout: 120_000 });
    await expect(countIn(manager)).toHaveText("200 mails");
    await expect(hitsIn(manager).first()).toContainText("Obstgarten 198");
    await button(manager, "Older").click();
    await expect(hitsIn(manager).first()).toContainText("Obstgarten 173");
  });

  await test.step("the hit has the line, the status and the link", async () => {
    for (const query of ["北京", "floorpl", '"opens at nine" from:bob', "muhl"]) {
      await expectHits(manager, "from:nobody", []);
      await expectHits(manager, query, [/^Mill/]);
    }
    const hit = hitsIn(manager);
    await expect(hit.locator("mark")).toHaveText("Mühle");
    await expect(hit).toContainText(/the Mühle opens at nine.Encrypted, signed by .Bob/);
    await expectAccessible(manager);
    const [tab] = await Promise.all([context.waitForEvent("page"), hit.getByRole("link").click()]);
    await expect(readerIn(tab).getByText("the Mühle opens at nine.")).toBeVisible();
    await expect(tab.locator("#taskmenu")).toBeVisible();
    await tab.close();
  });

  await test.step("the popup finds it too, and hands on to the manager without an address", async () => {
    const popup = await openExtensionPage(context, "popup");
    await expectHits(popup, "muhle", [/^Mill/]);
    await expectAccessible(popup);
    const whole = await opened(context, button(popup, "Mill"));
    await expect(hitsIn(whole)).toContainText([/北京见.*floorplan\.pdf/s]);
    expect(whole.url()).not.toContain("muhle");
    await expectAccessible(whole);
    await button(whole, "Forget this mail").click();
    await expect(countIn(whole)).toHaveText("No remembered mail matches.");
    await Promise.all([popup.close(), whole.close()]);
  });

  await test.step("a mail that is written is remembered once it has gone", async () => {
    await page.bringToFront();
    await compose(page, roundcube, { to: BOB.address, subject: "Harvest", text: "" });
    await encrypt(await writePrivately(page, "Bring the ladder"));
    await expectHits(manager, "zwetschge5x", [/Obstgarten 5/]);
    await expectHits(manager, "ladder", []);
    await send(page);
    const { raw } = await roundcube.nextSent();
    await expect(hitsIn(manager)).toContainText([/^Harvest.*Bring the ladder.*signed by/]);
    await manager.getByLabel("Add mail files").setInputFiles(asFile(raw, "sent.eml"));
    await expect(manager.getByText("0 mails added. 1 was known already.")).toBeVisible();
  });

  await test.step("a site is forgotten alone, and turning it off deletes the database", async () => {
    await manager.bringToFront();
    await button(
      manager.getByRole("listitem").filter({ hasText: new URL(roundcube.url).origin }),
      "Forget these",
    ).click();
    await expectAccessible(manager);
    await button(manager, "Forget").click();
    await expect(manager.getByRole("dialog")).toBeHidden();
    await manager.getByLabel("Search mail").fill("");
    await expect(countIn(manager)).toHaveText("199 mails");
    await rememberingIn(manager).uncheck();
    await expect(manager.getByText("Sealwax does not remember mail at present.")).toBeVisible();
    expect(JSON.stringify(await manager.evaluate(() => indexedDB.databases()))).not.toContain("sealwax-search");
  });
});

test("Gmail and Outlook link back to inline mail, and what the popup encrypts is remembered when sent", async ({
  context,
  page,
  hosts,
  gpg,
}) => {
  const manager = await turnOn(context);
  await page.bringToFront();
  for (const [name, link] of [
    ["Outlook", /^https:\/\/outlook\.live\.com\/mail\/inbox\/id\/AAQkAD0$/],
    ["Gmail", /^https:\/\/mail\.google\.com\/mail\/u\/0\/#all\/[0-9a-f]+$/],
  ]) {
    const site = await SITES[name]({ context, page, hosts }, { text: await gpg.fromBob(`Read in ${name}`) });
    await expect(readerIn(page).getByText(`Read in ${name}`)).toBeVisible();
    await expectHits(manager, `"read in ${name}" from:bob`, [`Read in ${name}`]);
    await expect(hitsIn(manager).getByRole("link")).toHaveAttribute("href", link);
    await expect(hitsIn(manager).getByRole("button", { name: "Hallo" })).toBeVisible();
    if (name !== "Gmail") continue;
    await site.compose({ to: BOB.address, text: "From the popup" });
    await protectDraft(page, "Encrypt");
    await site.sendButton.click();
    await expectHits(manager, `popup from:${ALICE.address}`, ["From the popup"]);
  }
});

test("the mail that is open when remembering is turned on is found, by an attached mail's subject too", async ({
  context,
  page,
  gmail,
  gpg,
}) => {
  const attached = `Content-Type: message/rfc822\r\n\r\n${mail(textPart("Older"), { subject: "Enclosed" })}`;
  const raw = mail(encryptedPart(await gpg.fromBob(multipart("mixed", [textPart("On the screen"), attached]))));
  await (await gmail([{ raw, attachments: ["encrypted.asc"] }])).open(page, 0);
  await expect(readerIn(page).getByText("On the screen")).toBeVisible();
  const manager = await turnOn(context);
  await expectHits(manager, "screen", ["On the screen"]);
  await expectHits(manager, "enclosed", ["Enclosed"]);
});

test("the profile has no word of a remembered mail, after a lock and after a kill in mid-write", async ({
  installation,
  context,
  page,
  gmail,
  gpg,
}) => {
  test.slow();
  const SECRETS = ["Zwetschge", "Obstgarten", "Wilhelmina", "quittenhof", "Mirabelle", "Kirschkern"];
  // A contact's address is stored in the clear, and shows that the search of the files works.
  const expectNothingOnDisk = () =>
    expect(wordsOnDisk(installation.folder, [...SECRETS, BOB.address])).toEqual([BOB.address]);
  const folder = scratch();
  const mails = await mailsTo(gpg, 300, "A line of an ordinary mail.\n".repeat(200));
  folder.write(mails[0], "first.eml");
  folder.write(
    mail(encryptedPart(await gpg.armored(["-e", "-r", gpg.keys.bob], "x")), { subject: "For Bob" }),
    "bob.eml",
  );
  folder.write("Not a mail", "notes.txt");
  const mbox = asFile(mboxOf(mails), "Inbox");
  let manager = await turnOn(context);

  await test.step("a folder is added, with an account of what was not", async () => {
    await manager.getByLabel("Add a folder").setInputFiles(folder.folder);
    await expect(manager.getByText("1 mail added. 1 mail could not be opened. 1 file was left out.")).toBeVisible();
    await manager.getByText("You don't have the key for this message (1)").click();
    await expect(manager.getByText(/bob\.eml · bob@example\.org · For Bob/)).toBeVisible();
    await expectAccessible(manager);
    folder.remove();
  });

  await test.step("locking clears the page, and pauses the adding of an mbox", async () => {
    await page.bringToFront();
    await (await gmail([await gpg.fromBob("Subject: Kirschkern\n\nMirabelle")])).open(page, 0);
    await expectHits(manager, "Mirabelle", [/Kirschkern/]);
    // The page gets no byte of the file until Sealwax has locked.
    await manager.evaluate(() => {
      const [{ arrayBuffer }, { promise, resolve }] = [Blob.prototype, Promise.withResolvers()];
      globalThis.letRead = resolve;
      Blob.prototype.arrayBuffer = function () {
        return promise.then(() => arrayBuffer.call(this));
      };
    });
    await manager.getByLabel("Add mail files").setInputFiles(mbox);
    await lock(context);
    await manager.evaluate(() => letRead());
    await expect(manager.getByText("Sealwax has locked. Unlock it above to go on.")).toBeVisible();
    await expect(manager.getByText("Unlock to search your mail.")).toBeVisible();
    await expect(manager.getByLabel("Search mail")).toHaveValue("");
    expect(await manager.content()).not.toMatch(/Kirschkern|Obstgarten/);
    await expectAccessible(manager);
    expectNothingOnDisk();
  });

  await test.step("what was stored before a kill is whole, and adding again completes it", async () => {
    await manager.bringToFront();
    await unlockIn(manager);
    await expect(manager.getByText(/^\d\d+ mails added/)).toBeVisible({ timeout: 60_000 });
    await installation.kill();
    expectNothingOnDisk();

    await unlock(await installation.start());
    manager = await openExtensionPage(installation.context, "manager", "#mail");
    await expect(countIn(manager)).toHaveText(/^\d\d+ mails$/);
    const before = Number.parseInt(await countIn(manager).innerText(), 10) - 1;
    await manager.getByLabel("Add mail files").setInputFiles(mbox);
    const tally = `${300 - before} mails added. ${before} were known already.`;
    await expect(manager.getByRole("status").getByText(tally)).toBeVisible({ timeout: 120_000 });
    await expect(countIn(manager)).toHaveText("301 mails");
    await expectHits(manager, "zwetschge7x", [/Obstgarten 7/]);
    await expectHits(manager, "Mirabelle", [/Kirschkern/]);
  });
});
