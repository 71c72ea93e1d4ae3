/** Writing in each of the three sites alike, and the mail that leaves it. */
import { enableSite } from "../scripts/lib/browser.js";
import { filePart, mail, multipart, textPart } from "../test/support/mime.ts";
import { ALICE } from "./fixtures.ts";
import { serveGmail } from "./replicas/gmail.ts";
import { serveOutlook } from "./replicas/outlook.ts";
import { compose, logIn, send } from "./roundcube/pages.ts";

async function inRoundcube({ page, roundcube }) {
  await logIn(page, roundcube, ALICE.address);
  await enableSite(page);
  return {
    compose: (to, subject = "Hallo") => compose(page, roundcube, { to, subject, text: "" }),
    sendButton: () => page.locator(".formbuttons button.send"),
    send: () => send(page).then(async () => (await roundcube.nextSent()).raw),
  };
}

/** A replica has no mail server, so its mail is put together here: both alternatives, and then the files. */
const inReplica =
  (serve) =>
  async ({ context, page }) => {
    const site = await serve(context, { account: ALICE.address, messages: [] });
    return {
      compose: (to, subject = "Hallo") => site.compose(page, { to, subject }),
      sendButton: () => site.sendButton(site.form(page)),
      async send() {
        const { to, subject, text, files } = await site.send(page);
        const { html } = JSON.parse(site.requests.findLast(({ url }) => url.endsWith("/api/send")).body);
        const body = multipart("alternative", [textPart(text), textPart(html, "text/html")]);
        const attached = files.map(({ name, data }) => filePart(name, data));
        const raw = mail(files.length > 0 ? multipart("mixed", [body, ...attached]) : body, {
          from: `Alice <${ALICE.address}>`,
          subject,
          headers: [`Date: ${new Date().toUTCString()}`, `Message-ID: <${crypto.randomUUID()}@example.org>`],
        });
        return Buffer.from(raw.replace(/^To: .*/m, `To: ${to.join(", ")}`));
      },
    };
  };

export const SITES = { Roundcube: inRoundcube, Gmail: inReplica(serveGmail), Outlook: inReplica(serveOutlook) };
