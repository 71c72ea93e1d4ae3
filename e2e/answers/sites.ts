/** Roundcube and the two replicas behind one set of steps. */
import PostalMime from "postal-mime";
import { enableSite } from "../../scripts/lib/browser.js";
import { encryptedPart, filePart, mail, multipart, textPart } from "../../test/support/mime.ts";
import { withoutKey } from "../composer.ts";
import { PAYLOAD } from "../downloads/outlook.ts";
import { ALICE, BOB, test as base, expect } from "../fixtures.ts";
import { serveGmail } from "../replicas/gmail.ts";
import { serveOutlook } from "../replicas/outlook.ts";
import { compose, logIn, openMessage, send } from "../roundcube/pages.ts";
import { button, readerIn } from "../sealwax.ts";

export const SITES = ["Roundcube", "Gmail", "Outlook"];

export const pgpMime = (armor) => ({
  subject: "...",
  raw: mail(encryptedPart(armor), { subject: "..." }),
  payload: armor,
});

/** `files` has the content under each name. */
export function inline(text, files = {}, subject = "Hallo") {
  const parts = Object.entries(files).map(([name, data]) => filePart(name, data));
  return {
    text,
    raw: mail(multipart("mixed", [textPart(text), ...parts]), { subject }),
    subject,
    attachments: Object.keys(files),
    files: Object.values(files),
  };
}

/** What GnuPG finds in a mail that Alice has signed and encrypted. */
async function opened(gpg, armor) {
  const result = await gpg.open(armor);
  expect(result).toMatchObject({ encrypted: true, signer: gpg.keys.alice });
  return result;
}

async function roundcubeSite({ page, gpg, roundcube }, messages, { signature }) {
  // A signature would stay with Alice's account for other tests.
  const account = signature ? `${crypto.randomUUID()}@example.org` : ALICE.address;
  await logIn(page, roundcube, account);
  await enableSite(page);
  const uids = [];
  for (const { raw } of messages) uids.push(await roundcube.deliver(account, raw));
  if (signature) {
    await page.goto(`${roundcube.url}?_task=settings&_action=identities`);
    await page.locator("#identities-table td").first().click();
    const form = page.frameLocator("#preferences-frame");
    await form.locator("[name=_signature]").fill(signature.join("\n"));
    await form.locator("button.submit").click();
    await page.locator("#messagestack .confirmation").waitFor();
  }
  const isIdle = () => page.waitForFunction("window.rcmail?.env.action === 'compose' && rcmail.loaded && !rcmail.busy");
  const command = (name) => page.evaluate(`void setTimeout(() => rcmail.command("${name}"))`).then(isIdle);
  return {
    editor: page.locator("#composebody"),
    async open(index) {
      await readerIn(await openMessage(page, roundcube, uids[index]))
        .owner()
        .waitFor();
    },
    compose: (to = []) => compose(page, roundcube, { to, subject: "Hallo", text: "" }),
    reply: () => command("reply"),
    forward: () => command("forward-inline"),
    forwardAsAttachment: () => command("forward-attachment"),
    addRecipient: (address) => page.locator("#compose_to .recipient-input input").fill(`${address},`),
    async newLogin() {
      await logIn(page, roundcube, account);
      await page.evaluate(() => localStorage.clear());
    },
    async reopenDraft() {
      await page.locator("#toolbar-menu a.save").click();
      const uid = await (await page.waitForFunction("rcmail.env.draft_id")).jsonValue();
      await page.goto(`${roundcube.url}?_task=mail&_action=compose&_mbox=Drafts&_draft_uid=${uid}`);
      await isIdle();
    },
    async send() {
      await send(page);
      const { raw } = await roundcube.nextSent();
      const { bytes } = await opened(gpg, /-----BEGIN.*END PGP MESSAGE-----/s.exec(raw)[0]);
      const { subject, text = "", html, attachments } = await PostalMime.parse(bytes, { rfc822Attachments: true });
      const own = attachments.filter(({ filename }) => !filename.startsWith("OpenPGP_0x"));
      const files = Object.fromEntries(own.map(({ filename, content }) => [filename, Buffer.from(content)]));
      return { subject, text: text.trimEnd(), html, files, outside: String(raw) };
    },
  };
}

async function replicaSite(name, { context, page, gpg, hosts }, mails, options) {
  const isOutlook = name === "Outlook";
  const cards = isOutlook ? ["PGPMIME version identification", PAYLOAD] : ["noname", "encrypted.asc"];
  const messages = mails.map(({ payload, ...one }) => ({
    from: BOB,
    subject: "Hallo",
    ...(payload && { attachments: cards, files: ["Version: 1\r\n", payload] }),
    ...one,
  }));
  const mailbox = { account: ALICE.address, messages, hosts, download: "link", ...options };
  const site = await (isOutlook ? serveOutlook : serveGmail)(context, mailbox);
  page.on("dialog", (dialog) => dialog.dismiss());
  async function answer(action) {
    await action(page);
    if (isOutlook && !options.thread) await page.locator("#divRplyFwdMsg").waitFor({ state: "attached" });
  }
  return {
    editor: site.form(page).locator("[role=textbox]"),
    /** In Outlook, `download` also opens the mail's encrypted files. */
    async open(index, download = true) {
      await site.open(page, index);
      const reader = page.locator("iframe[data-sealwax]").last().contentFrame();
      const count = messages[index].attachments?.filter((card) => /\.(asc|pgp)$/.test(card)).length;
      await reader.owner().waitFor();
      if (!isOutlook && count) await expect(reader.getByRole("status").first()).toContainText("Encrypted");
      if (!isOutlook || !count || !download) return;
      await button(reader, "Open").click();
      await expect(reader.getByRole("status").filter({ hasText: /^\W*Encrypted|Attached file/ })).toHaveCount(count);
    },
    compose: (to = []) => site.compose(page, { to }),
    reply: () => answer(site.reply),
    forward: () => answer(site.forward),
    forwardAsAttachment: () => site.forwardAsAttachment(page),
    addRecipient: (address) => site.addRecipient(page, address),
    removeFile: (file) => site.removeFile(page, file),
    newLogin: () => page.reload(),
    reopenDraft: () => site.reopenDraft(page),
    async send() {
      const sent = await site.send(page);
      const { text: whole } = await opened(gpg, sent.text);
      const [subject, text] = [/^Subject: (.*)/.exec(whole)?.[1], withoutKey(whole)];
      const files = {};
      for (const { name, data } of sent.files)
        files[name.replace(/\.pgp$/, "")] = Buffer.from((await opened(gpg, data)).bytes);
      const { "PGPexch.htm": html, ...rest } = files;
      return {
        subject,
        text: text.trimEnd(),
        html: html?.toString(),
        files: rest,
        outside: JSON.stringify(site.requests),
      };
    },
  };
}

export const test = base.extend({
  /** Serves a site with these mails from Bob. Its `send` gives the mail as GnuPG opens it, and what stood `outside`. */
  serve: ({ context, page, gpg, hosts, roundcube }, use) =>
    use((name, messages = [], options = {}) =>
      name === "Roundcube"
        ? roundcubeSite({ page, gpg, roundcube }, messages, options)
        : replicaSite(name, { context, page, gpg, hosts }, messages, options),
    ),
});
