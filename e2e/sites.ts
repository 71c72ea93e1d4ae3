/** Roundcube and both replicas behind one interface, for what has to work alike on all of them. */
import PostalMime from "postal-mime";
import { enableSite } from "../scripts/lib/browser.js";
import { encryptedPart, mail, textPart } from "../test/support/mime.ts";
import { ALICE, BOB, expect } from "./fixtures.ts";
import { serveGmail } from "./replicas/gmail.ts";
import { serveOutlook } from "./replicas/outlook.ts";
import { compose, logIn, openMessage } from "./roundcube/pages.ts";

export const armorIn = (text) => /-----BEGIN PGP MESSAGE.*END PGP MESSAGE-----/s.exec(text)[0];

/** Each opens a mailbox with at most one mail from Bob: `text`, or PGP/MIME with `armor`. */
async function roundcubeSite({ page, roundcube }, { text, armor } = {}) {
  let posts = 0;
  page.on("request", (request) => {
    if (request.postData()?.includes("_action=send")) posts++;
  });
  await logIn(page, roundcube, ALICE.address);
  await enableSite(page);
  const part = armor ? encryptedPart(armor) : text && textPart(text);
  if (part) await openMessage(page, roundcube, await roundcube.deliver(ALICE.address, mail(part)));
  return {
    origin: new URL(roundcube.url).origin,
    compose: (draft) => compose(page, roundcube, { subject: "Hallo", text: "", ...draft }),
    composeButton: page.locator("#taskmenu a.compose"),
    replyButton: page.locator("#toolbar-menu a.reply"),
    forwardButton: page.locator("#toolbar-menu a.forward"),
    to: page.locator("#compose_to .recipient-input input"),
    subject: page.locator("#compose-subject"),
    editor: page.locator("#composebody"),
    sendButton: page.locator(".formbuttons button.send"),
    sentCount: () => posts,
    /** `raw` is all that the provider gets. */
    async nextSent() {
      const { raw, to } = await roundcube.nextSent();
      await expect(page.locator("#messagelist")).toBeAttached();
      const { subject, text, attachments } = await PostalMime.parse(raw);
      const files = attachments.map(({ filename, content }) => ({ name: filename, data: Buffer.from(content) }));
      return { to, subject, text: text || String(raw), files, raw: String(raw) };
    },
  };
}

const replicaSite =
  (serve) =>
  async ({ context, page, hosts }, { text, armor } = {}) => {
    const attached = { raw: mail(encryptedPart(armor ?? "")), attachments: ["encrypted.asc"], files: [armor] };
    const messages = armor || text ? [{ from: BOB, subject: "Hallo", ...(armor ? attached : { text }) }] : [];
    const site = await serve(context, { account: ALICE.address, messages, hosts });
    await page.goto(site.url);
    if (messages.length > 0) await site.open(page, 0);
    if (armor) await page.getByText("encrypted.asc").first().waitFor();
    let taken = 0;
    return {
      origin: new URL(site.url).origin,
      compose: (draft) => site.compose(page, draft),
      composeButton: page.locator("button.write"),
      replyButton: page.locator("button.reply"),
      forwardButton: page.locator("button[value=forward]"),
      to: page.locator("[name=to] input,[id$=_TO] > [contenteditable=true]"),
      subject: page.getByLabel("Betreff"),
      editor: page.getByRole("textbox", { name: "Nachrichtentext" }),
      sendButton: site.sendButton(site.form(page)),
      sentCount: site.sentCount,
      async nextSent() {
        await expect.poll(site.sentCount).toBeGreaterThan(taken);
        const { body } = site.requests.filter(({ url }) => url.endsWith("/api/send"))[taken++];
        const sent = JSON.parse(body);
        const files = sent.files.map(({ name, data }) => ({ name, data: Buffer.from(data, "base64") }));
        return { ...sent, files, raw: body };
      },
    };
  };

export const SITES = { Roundcube: roundcubeSite, Gmail: replicaSite(serveGmail), Outlook: replicaSite(serveOutlook) };
