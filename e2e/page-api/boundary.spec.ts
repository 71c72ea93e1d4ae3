/** What a page that is offered the API still cannot do. */
import { enableSite, openExtensionPage, openPopup } from "../../scripts/lib/browser.js";
import { composerIn, expectMessage, expectRecipients, messageIn } from "../composer.ts";
import { ALICE, CAROL, expect, test } from "../fixtures.ts";
import { button, clickInFrame, expectStatus, importKeys, lock, opened, readerIn, unlock } from "../sealwax.ts";
import { askToEncrypt, OFFER, offerApi, openEditor, openSite, resultOf } from "./site.ts";

const SECRET = "Vogelbeerbaum";
const SITE = "https://mail.example/";

const display = (page, armor) =>
  page.evaluate((text) => outcome(mailvelope.createDisplayContainer("#display", text)), armor);
const createDraft = (page) => page.evaluate("editor.createDraft()");

/** Notes all that is sent to the page's world, and all that enters its document. */
function listenToAll() {
  window.overheard = [];
  addEventListener("message", ({ data }) => overheard.push(JSON.stringify(data)), true);
  document.addEventListener("sealwax-api-result", ({ detail }) => overheard.push(detail));
  new MutationObserver(() => overheard.push(document.body.outerHTML)).observe(document, {
    childList: true,
    subtree: true,
  });
}

test("a page gets no old mail for a new recipient, no signature on its own text, and no plaintext", async ({
  context,
  page,
  gpg,
  hosts,
}) => {
  test.slow();
  await importKeys(context, [await gpg.exportPublic(gpg.keys.carol)]);
  await openSite(page, SITE);
  await offerApi(page);
  await page.evaluate(listenToAll);
  const composer = composerIn(page);
  const old = await gpg.fromBob(SECRET);
  const toAlice = (text) => gpg.armored(["--encrypt", "--recipient", gpg.keys.alice], text);

  async function expectQuestionForCarol(options) {
    await openEditor(page, options);
    await expectMessage(composer, new RegExp(SECRET));
    await askToEncrypt(page, [CAROL.address]);
    await expectRecipients(composer, [/carol@example.org/]);
    const draft = await createDraft(page);
    const window = await opened(context, button(composer, "Encrypt"));
    await expect(window.getByText(`This text was not written for ${CAROL.address}`)).toBeVisible();
    expect(await page.evaluate("settled")).toEqual({});
    await window.close();
    expect(await resultOf(page, "encrypt")).toEqual({ code: "PWD_DIALOG_CANCEL" });
    return draft;
  }

  await test.step("neither a quote, nor a draft of it that was saved for the stranger, goes without a question", async () => {
    const draft = await expectQuestionForCarol({ quotedMail: old });
    await expectQuestionForCarol({ armoredDraft: draft });
    await expectQuestionForCarol({ quotedMail: draft });
  });

  await test.step("a draft of the page's text is for the user alone, and is no signed mail", async () => {
    await openEditor(page, { predefinedText: "I owe you 1000", signMsg: true });
    await askToEncrypt(page, [CAROL.address]);
    await button(composer, "Cancel").waitFor();
    const draft = await createDraft(page);
    expect(await page.evaluate("settled")).toEqual({});
    const { text, status } = await gpg.open(draft);
    expect(text).toContain("I owe you 1000");
    expect([status.match(/ENC_TO/g).length, /NEWSIG/.test(status)]).toEqual([1, false]);
    await display(page, draft);
    await expectStatus(readerIn(page), /^Encrypted, not signed/);
    await messageIn(composer).fill("I owe you nothing, and never have");
    expect(await createDraft(page)).toHaveLength(draft.length);

    for (const armoredDraft of [old, await toAlice(text.replace("1000", "9000"))]) {
      await openEditor(page, { armoredDraft });
      await expect(composer.getByText("An encrypted part of the webmail's text is left out")).toBeVisible();
      await expectMessage(composer, "");
    }
  });

  await test.step("only a click starts a look-up", async () => {
    const asked = [];
    hosts.handle("keys.openpgp.org", ({ url }, response) => {
      asked.push(decodeURIComponent(url));
      response.writeHead(404, { "access-control-allow-origin": "*" }).end();
    });
    const manager = await openExtensionPage(context, "manager", "#settings");
    await manager.getByLabel("Look up recipients who have no key").click();
    await expect(manager.getByLabel("Look up recipients who have no key")).toBeChecked();
    await manager.close();
    for (const address of ["planted@example.org", "wanted@example.org"]) {
      await messageIn(composer).focus();
      await askToEncrypt(page, [address]);
      expect(await resultOf(page, "encrypt")).toEqual({ code: "NO_KEY_FOR_RECIPIENT" });
      await expectRecipients(composer, [`${address}No key`]);
    }
    await clickInFrame(button(composer, "Look up"));
    await expect.poll(() => asked).toEqual([expect.stringContaining("wanted@example.org")]);
  });

  await test.step("a mail that opens, one for another key and a locked one all give the same result", async () => {
    const same = { value: {} };
    expect(await display(page, old)).toEqual(same);
    await expect(readerIn(page).getByText(SECRET)).toBeVisible();
    expect(await display(page, await gpg.armored(["--encrypt", "--recipient", gpg.keys.bob], SECRET))).toEqual(same);
    await lock(context);
    expect(await display(page, old)).toEqual(same);
    await expect(readerIn(page).getByText("Your key is locked")).toBeVisible();
  });

  await test.step("a locked key raises no prompt, and its draft still comes back", async () => {
    await openEditor(page, {});
    await messageIn(composer).fill(`${SECRET}, typed while locked`);
    await composer.getByText("Draft saved").waitFor();
    const armoredDraft = await createDraft(page);
    await askToEncrypt(page, [ALICE.address]);
    await button(composer, "Cancel").waitFor();
    expect(context.pages()).toEqual([page]);
    await unlock(context);
    await openEditor(page, { armoredDraft });
    await expectMessage(composer, `${SECRET}, typed while locked`);
  });

  const overheard = (await page.evaluate("overheard")).join("\n");
  expect(overheard).toContain("PWD_DIALOG_CANCEL");
  expect(overheard).not.toContain(SECRET);
});

test("only the site that is offered the API sees it, and Mailvelope's own stays", async ({ context, page, gpg }) => {
  const armor = await gpg.fromBob(SECRET);
  const withMail = `<pre>${armor}</pre>`;
  const expectNoApi = async (tab) => {
    // The scanner starts only once the API is ruled out.
    await expect(readerIn(tab).getByText(SECRET)).toBeVisible();
    expect(
      await tab.evaluate("[heard, Object.keys(window).filter((name) => /mailvelope|sealwax/i.test(name))]"),
    ).toEqual([[], []]);
  };
  await openSite(page, SITE, withMail);
  await enableSite(page);
  await expectNoApi(page);
  await offerApi(page);
  await expect(page.locator("iframe")).toHaveCount(0);

  await test.step("another port of the host has none", async () => {
    const other = await context.newPage();
    await openSite(other, "https://mail.example:8443/", withMail);
    await enableSite(other);
    await other.reload();
    await expectNoApi(other);
    await other.close();
  });

  await test.step("Mailvelope's object is left alone", async () => {
    await openSite(page, SITE, `${withMail}<script nonce="own">var theirs = (window.mailvelope = {})</script>`);
    await expect(readerIn(page).getByText(SECRET)).toBeVisible();
    expect(await page.evaluate("[mailvelope === theirs, heard]")).toEqual([true, []]);
    const popup = await openPopup(page);
    await expect(popup.getByText("Mailvelope is active here too")).toBeVisible();
    await popup.close();
  });

  await test.step("disabling the site turns it off", async () => {
    const manager = await openExtensionPage(context, "manager", "#settings");
    const row = manager.getByRole("listitem").filter({ hasText: "Mailvelope API" });
    await button(row, "Disable").click();
    await expect(row).toHaveCount(0);
    await manager.close();
    await openSite(page, SITE, withMail);
    await enableSite(page);
    await expectNoApi(page);
    await expect((await openPopup(page)).getByLabel(OFFER)).not.toBeChecked();
  });
});
