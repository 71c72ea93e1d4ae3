import { ACCESS } from "../../background/rpc/access.ts";
import { extensionUrl } from "../../scripts/lib/browser.js";
import { closeWith, composerIn, writePrivately } from "../composer.ts";
import { BOB, expect, test } from "../fixtures.ts";
import { PASSPHRASE, readerIn } from "../sealwax.ts";
import { frameAt, inContentScript, request, wiretap } from "./probes.ts";

const SECRET = "Vogelbeerbaum";
const FORBIDDEN = { problem: { code: "forbidden" } };
const SEARCH = "search.state search.setOn search.openWithGnupg search.find";
const MAIL = `mail.askPassphrase mail.askPassword mail.canFetch mail.import mail.lookUp mail.openWithGnupg mail.read mail.session
  preview.file preview.print save.mail save.files`;
/** Spelled out, so that no request reaches a part unnoticed. */
const ALLOWED = {
  content: `pageApi.start pageApi.keysFor pageApi.hasOwnKey pageApi.ownPublicKey pageApi.planImport pageApi.openSettings
    content.examine content.hasDraft content.hello content.keepDownload content.load content.sent
    content.watchDownloads content.habit`,
  reader: `${MAIL} downloads.list downloads.original`,
  composer: `composer.draftForSite
    composer.import composer.openManager composer.prepare composer.save composer.protect composer.sender
    composer.removeCopies composer.setHidesNames composer.setSendsKey composer.start discovery.find draft.recipients mail.askPassphrase
    draft.complete draft.chooseKeys`,
  popup: `pageApi.sites pageApi.offer pageApi.inspect
    ${SEARCH} search.continueInManager
    key.list import.plan import.pasted
    overview unlock lock key.openPrompt key.isStoragePersistent key.create key.renew key.exportPublic
    key.exportMissingBackup key.noteBackup setup.noteStep site.isEnabled site.enable tab.address tab.messages
    draft.review draft.recipients draft.protect draft.undo draft.writePrivately discovery.find site.check
    draft.complete draft.chooseKeys`,
  prompt: "overview unlock prompt.answer",
  consent: "consent.settings consent.give consent.resume",
  preview: "preview.take mail.session",
  confirm: "confirm.question confirm.answer",
  manager: `pageApi.sites pageApi.offer
    ${SEARCH} search.mail search.sites search.forget search.forgetAll search.add search.takeOver
    ${MAIL} overview unlock key.isStoragePersistent key.create key.parts key.makeDefault key.edit key.renew
    key.rotate key.changePassphrase key.unite key.exportPublic key.exportSecret key.exportMissingBackup
    key.exportRevocation key.noteBackup key.noteRevocation key.delete key.list gnupg.list gnupg.link setup.noteStep
    setup.suggestMarks setup.chooseMark setup.practice contact.details contact.verify contact.unverify
    contact.addIntroducer contact.removeIntroducer contact.choose contact.delete contact.verifiedBy contact.history
    contact.standing import.plan import.run import.pending discovery.find discovery.settings discovery.choose
    discovery.publish discovery.refresh discovery.forgetSeen file.start file.write file.read file.cancel file.identify
    backup.make backup.restore backup.adoptPreferences backup.setupMessage settings.get settings.setLockMinutes
    settings.setHabit site.isEnabled site.enable
    keyRule.list keyRule.set keyRule.remove site.disable`,
};
const UNLOCKING = {
  popup: "passkey.list key.openPasskeyPrompt",
  prompt: "passkey.list",
  manager: `passkey.list passkey.check passkey.add passkey.addKeys passkey.rename passkey.remove
    settings.setLocksWithScreen`,
};
const allowedFrom = (part) =>
  `${ALLOWED[part]} ${UNLOCKING[part] ?? ""} ${part === "content" ? "" : "lock.noteActivity"}`.trim().split(/\s+/);
const REQUESTS = [...new Set(Object.keys(ALLOWED).flatMap(allowedFrom))];

const tokenOf = (frame) =>
  frame.evaluate(() => JSON.parse(tapped.find((text) => text.includes('"token"'))).input.token);

test.beforeEach(async ({ page, gpg, gmail }) => {
  await page.addInitScript(wiretap);
  const site = await gmail([await gpg.fromBob(SECRET)]);
  await site.open(page, 0);
  await expect(readerIn(page).getByText(SECRET)).toBeVisible();
  await site.compose(page, { to: BOB.address });
  await writePrivately(page);
});

test("each request is refused from every sender that is not meant to send it", async ({ context, page, gpg }) => {
  expect(Object.keys(ACCESS).sort()).toEqual(REQUESTS.toSorted());

  const tab = await context.newPage();
  // Some of the windows close when they have nothing to ask.
  await tab.addInitScript(() => Object.assign(globalThis, { close() {} }));
  const openAs = (part) => tab.goto(extensionUrl(`${part}.html`)).then(() => tab);
  for (const part of Object.keys(ALLOWED)) {
    const where = part === "content" ? page : (frameAt(page, part) ?? (await openAs(part)));
    const token = part === "reader" || part === "composer" ? await tokenOf(where) : undefined;
    const names = [...REQUESTS.filter((name) => !allowedFrom(part).includes(name)), "toString", "__proto__"];
    const input = { token, fingerprint: gpg.keys.alice, passphrase: PASSPHRASE };
    const all = `Promise.all(${JSON.stringify(names)}.map((name) => (${request})([name, ${JSON.stringify(input)}])))`;
    const answers = await (part === "content" ? inContentScript(page, all) : where.evaluate(all));
    expect(names.map((name, i) => [part, name, answers[i]])).toEqual(names.map((name) => [part, name, FORBIDDEN]));
  }
  expect(await inContentScript(page, `(${request})(["content.hello"])`)).toEqual({ output: { frameId: 0 } });
});

test("input of the wrong shape from a content script or a frame is refused, and the field is named", async ({
  page,
}) => {
  const invalid = (field) => ({ problem: { code: "bad-argument", detail: `${field} is not valid` } });
  const fromContent = (name, input) => inContentScript(page, `(${request})(${JSON.stringify([name, input])})`);
  expect(await fromContent("content.examine", { url: ["https://mail.google.com/"] })).toEqual(invalid("url"));
  expect(await fromContent("content.sent", null)).toEqual(invalid("The input"));
  for (const [part, name, input, field] of [
    ["reader", "mail.read", { channel: "a", position: { index: 0, count: -1 } }, "position.count"],
    ["composer", "draft.recipients", { addresses: [BOB.address, 7] }, "addresses.1"],
    ["composer", "composer.setSendsKey", { sendsKey: { stored: "anything" } }, "sendsKey"],
  ]) {
    const frame = frameAt(page, part);
    expect(await frame.evaluate(request, [name, { ...input, token: await tokenOf(frame) }])).toEqual(invalid(field));
  }
});

test("a reader or a composer that a page embeds itself opens nothing and signs nothing", async ({ page, gpg }) => {
  const [reader, composer] = [frameAt(page, "reader"), frameAt(page, "composer")];
  const [readerToken, composerToken] = await Promise.all([reader, composer].map(tokenOf));
  const file = { name: "x.asc", data: Buffer.from(await gpg.fromBob(SECRET)).toString("base64") };
  const draft = { id: "a", version: 1, recipients: [], text: "I owe you", subject: "", files: [] };
  const [headers, signer] = [{ to: [], cc: [], bcc: [] }, gpg.keys.alice];
  const signing = {
    action: "sign",
    attempt: 1,
    draft,
    signer,
    recipients: [],
    handedOver: [],
    headers,
    withKey: false,
  };

  await test.step("neither with a made-up token, nor with the token of the other kind of frame", async () => {
    await page.evaluate(
      async (urls) => {
        for (const src of urls) {
          const frame = document.body.appendChild(
            Object.assign(document.createElement("iframe"), { src, className: "own" }),
          );
          await new Promise((resolve) => frame.addEventListener("load", resolve));
          frame.contentWindow.postMessage({ token: { frameId: 0, secret: "1-2-3-4" }, dark: false }, "*", [
            new MessageChannel().port2,
          ]);
        }
      },
      Object.keys(ALLOWED)
        .slice(1)
        .map((part) => extensionUrl(`${part}.html`)),
    );
    for (const [name, input, other] of [
      ["mail.read", { file, channel: "a" }, composerToken],
      ["composer.protect", signing, readerToken],
    ]) {
      const own = frameAt(page, name === "mail.read" ? "reader" : "composer", 1);
      await expect(own.getByRole("alert")).toContainText("Sealwax is not active here");
      await expect(own.locator(".mark, textarea")).toHaveCount(0);
      for (const token of [undefined, { frameId: 0, secret: "1-2-3-4" }, other])
        expect(await own.evaluate(request, [name, { ...input, token }])).toEqual(FORBIDDEN);
    }
    const framed = page.frames().flatMap((frame) => /(\w+)\.html/.exec(frame.url())?.[1] ?? []);
    expect(new Set(framed)).toEqual(new Set(["reader", "composer"]));
  });

  await test.step("a script's click opens no composer", async () => {
    await page.evaluate(() => {
      for (const frame of document.querySelectorAll(".own")) frame.remove();
    });
    await closeWith(composerIn(page));
    await page.getByRole("button", { name: "Write privately" }).dispatchEvent("click");
    // The worker answers in order, so a composer would be there by now.
    await inContentScript(page, `(${request})(["content.hello"])`);
    await expect(composerIn(page).owner()).toHaveCount(0);
    await expect(page.locator(".Am.Al")).toHaveText("");
  });
});
