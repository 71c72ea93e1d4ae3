/** Real Roundcube, through its own code for Mailvelope. */
import PostalMime from "postal-mime";
import { openPopup } from "../../scripts/lib/browser.js";
import { encryptedPart, filePart, mail, multipart, textPart } from "../../test/support/mime.ts";
import { expectAccessible } from "../accessibility.ts";
import {
  composerIn,
  confirmIn,
  expectMessage,
  expectRecipients,
  expectSealed,
  messageIn,
  typeSharedPassword,
} from "../composer.ts";
import { ALICE, BOB, CAROL, expect, test } from "../fixtures.ts";
import { compose, logIn, openMessage, selectMessage } from "../roundcube/pages.ts";
import { asFile, button, clickInFrame, expectStatus, opened, readerIn } from "../sealwax.ts";
import { armorIn } from "../sites.ts";
import { OFFER, offerApi } from "./site.ts";

const WAITING = "The webmail is waiting for this mail";

async function nextMail({ page, roundcube, gpg }) {
  const { raw, to } = await roundcube.nextSent();
  await expect(page.locator("#messagelist")).toBeAttached();
  expect(String(raw)).toMatch(/^Content-Type: multipart\/encrypted/im);
  const { bytes, signer } = await gpg.open(armorIn(String(raw)));
  expect(signer).toBe(gpg.keys.alice);
  return { envelope: to, outer: await PostalMime.parse(raw), inner: await PostalMime.parse(bytes) };
}

test("Roundcube shows mail, replies, keeps a draft and sends PGP/MIME through the API", async ({
  page,
  roundcube,
  gpg,
}) => {
  test.slow();
  await logIn(page, roundcube, ALICE.address);
  const inline = await roundcube.deliver(
    ALICE.address,
    mail(textPart(`Words above\n\n${await gpg.fromBob("Inline Grüße")}\nA list's footer`)),
  );
  const body = multipart("mixed", [textPart("Meet at the mill"), filePart("map.txt", "north")]);
  const mime = await roundcube.deliver(ALICE.address, mail(encryptedPart(await gpg.fromBob(body))));
  // Roundcube's session then holds that the browser cannot show PGP/MIME.
  await openMessage(page, roundcube, inline);
  await offerApi(page);
  const composer = composerIn(page);

  await test.step("each mail shows once, with the words around it", async () => {
    const preview = await openMessage(page, roundcube, inline);
    await expect(readerIn(preview).getByText("Inline Grüße")).toBeVisible();
    await expect(preview.locator("#messagebody.mailvelope iframe")).toHaveCount(1);
    await expect(preview.locator("#messagebody")).toHaveText(/^\s*Words above\s*A list's footer\s*$/, {
      useInnerText: true,
    });
    await selectMessage(page, mime);
    await expect(readerIn(preview).getByText("Meet at the mill")).toBeVisible();
    await expect(readerIn(preview).getByText("map.txt")).toBeVisible();
    await expectStatus(readerIn(preview), /^Encrypted, signed by Bob/);
    await expect(preview.locator("#messagebody.mailvelope iframe")).toHaveCount(1);
  });

  await test.step("a reply has the quote, and saving it asks nothing", async () => {
    await page.locator("#toolbar-menu a.reply").click();
    await expectMessage(composer, /wrote:\n> Meet at the mill$/);
    await expectRecipients(composer, [/bob@example.org/]);
    await expect(button(page, "Write privately")).toHaveCount(0);
    await messageIn(composer).focus();
    await page.keyboard.type("At noon");
    await composer.getByLabel("Attach files").setInputFiles(asFile("Öl und Brot", "list.txt"));
    await composer.getByText("list.txt").waitFor();
    // As its timer for autosaving does.
    const [request] = await Promise.all([
      page.waitForRequest((one) => !!one.postData()?.includes("_pgpmime")),
      page.evaluate("rcmail.command('savedraft')"),
    ]);
    await expect(page.getByText("Message saved to Drafts")).toBeVisible();
    await expect(composer.getByText(WAITING)).toBeHidden();
    const { text, signer, status } = await gpg.open(new URLSearchParams(request.postData()).get("_pgpmime"));
    expect(text).toContain("At noon");
    expect(signer).toBeUndefined();
    expect(status.match(/ENC_TO/g)).toHaveLength(1);
  });

  await test.step("the draft reopens from Roundcube's copy, and goes with one click", async () => {
    await button(composer, "Discard").click();
    await button(composer, "Delete this draft for good").click();
    await expectMessage(composer, /^\s*On .*wrote:\n> Meet at the mill$/);
    await page.evaluate("rcmail.compose_skip_unsavedcheck = true");
    await page.goto(`${roundcube.url}?_task=mail&_mbox=Drafts`);
    await page.locator("#messagelist td.subject").first().dblclick();
    await expectMessage(composer, /^At noon\n.*wrote:\n> Meet at the mill$/s);
    await clickInFrame(button(composer, "Encrypt and send"));
    const { envelope, outer, inner } = await nextMail({ page, roundcube, gpg });
    expect(envelope).toEqual([BOB.address]);
    expect([outer.subject, inner.subject]).toEqual(["...", expect.stringMatching(/^Re: /)]);
    expect(inner.text).toMatch(/^At noon.*> Meet at the mill/s);
    expect(Buffer.from(inner.attachments[0].content).toString()).toBe("Öl und Brot");
  });

  await test.step("an inline mail is quoted, and a forward carries the files", async () => {
    await openMessage(page, roundcube, inline);
    await page.locator("#toolbar-menu a.reply").click();
    await expectMessage(composer, /wrote:\n> Words above\n>\s*\n> Inline Grüße\n/);
    await page.evaluate("rcmail.compose_skip_unsavedcheck = true");
    await openMessage(page, roundcube, mime);
    await page.locator("#toolbar-menu a.forward").click();
    await expectMessage(composer, /Original Message.*\nMeet at the mill$/s);
    await expect(composer.getByRole("list", { name: "Attachments" })).toContainText("map.txt");
    await page.evaluate("rcmail.compose_skip_unsavedcheck = true");
  });

  await test.step("Roundcube's own Send waits for a click in the composer", async () => {
    await compose(page, roundcube, { to: BOB.address, subject: "Neu", text: "Begun outside" });
    await page.locator(".toolbar a.encrypt").click();
    await expectMessage(composer, "Begun outside");
    // The sent draft is gone.
    await expect(composer.getByLabel("Saved drafts")).toBeHidden();
    await page.locator(".formbuttons button.send").click();
    await expect(composer.getByText(WAITING)).toBeVisible();
    await expectAccessible(composer);
    await clickInFrame(button(composer, "Encrypt"));
    const { inner } = await nextMail({ page, roundcube, gpg });
    expect([inner.text.trim(), inner.to[0].address]).toEqual(["Begun outside", BOB.address]);
  });

  await test.step("a new recipient ends the wait, and without a key gets a shared password", async () => {
    const send = page.locator(".formbuttons button.send");
    await compose(page, roundcube, { to: BOB.address, subject: "Neu", text: "For two" });
    await page.locator(".toolbar a.encrypt").click();
    await expectMessage(composer, "For two");
    await send.click();
    await expect(composer.getByText(WAITING)).toBeVisible();
    await page.locator("#compose_to .recipient-input input").pressSequentially(`${CAROL.address},`);
    await expectRecipients(composer, [/bob/, /carol/]);
    await expect(composer.getByText(WAITING)).toBeHidden();
    const window = await opened(page.context(), button(composer, "Use a shared password"));
    await typeSharedPassword(window, "tell it by phone");
    await confirmIn(window);
    await expectSealed(composer);
    await send.click();
    expect((await roundcube.nextSent()).to).toEqual([BOB.address, CAROL.address]);
    await expect(page.locator("#messagelist")).toBeAttached();
  });

  await test.step("with the API off again, Sealwax finds the mail by itself", async () => {
    const popup = await openPopup(page);
    await popup.getByLabel(OFFER).uncheck();
    await expect.poll(() => page.evaluate("'mailvelope' in window")).toBe(false);
    await popup.close();
    await expect(readerIn(await openMessage(page, roundcube, mime)).getByText("Meet at the mill")).toBeVisible();
  });
});

test("a private mail that Roundcube has forgotten in a reload does not leave in the clear unasked", async ({
  page,
  roundcube,
}) => {
  await logIn(page, roundcube, ALICE.address);
  await offerApi(page);
  await compose(page, roundcube, { to: BOB.address, subject: "Hallo", text: "" });
  await page.locator(".toolbar a.encrypt").click();
  const composer = composerIn(page);
  await messageIn(composer).fill("Private");
  await composer.getByText("Draft saved").waitFor();
  const [window] = await Promise.all([page.waitForEvent("popup"), page.locator(".formbuttons a.extwin").click()]);
  await window.locator("#composebody").fill("In the clear");
  await window.waitForFunction("window.mailvelope && rcmail.mailvelope_keyring");
  const questions = [];
  window.on("dialog", (one) => questions.push(one.message()) && one.dismiss());
  await window.locator(".formbuttons button.send").click();
  expect(questions).toEqual([expect.stringContaining("Your private draft is not in this mail")]);
  await window.locator(".toolbar a.encrypt").click();
  await expectMessage(composerIn(window), /^Private/);
});
