import type { BrowserContext } from "@playwright/test";
import { type DownloadOptions, serveDownloads } from "./outlook-downloads.ts";
import { type Mailbox, serveReplica } from "./replica.ts";

export const OUTLOOK_HOSTS = [
  "outlook.live.com",
  "outlook.office.com",
  "outlook.office365.com",
  "outlook.cloud.microsoft",
];

/**
 * Serves a replica of Outlook on the web at one of its real origins.
 *
 * A message at an even index has a div for each line, and one at an odd index is a `div.PlainText`.
 * A double click on a row shows its message in a window at about:blank.
 * A recipient typed as `Name <address>` becomes a chip with the name alone, and the address is nowhere in the DOM.
 */
export async function serveOutlook(
  context: BrowserContext,
  { host = OUTLOOK_HOSTS[0], hosts, ...mailbox }: Mailbox & DownloadOptions & { host?: string },
) {
  const replica = await serveReplica(context, mailbox, {
    url: `https://${host}/mail/`,
    document: "outlook.html",
    selectors: {
      form: "[id^=docking_InitVisiblePart],[data-app-section=Form_Content]",
      to: "[id$=_TO] > [contenteditable=true]",
      bcc: "[id$=_BCC] > [contenteditable=true]",
      subject: "input[type=text][autocomplete=off]",
      editor: "[id^=editorParent_] > [role=textbox]",
      send: "[data-testid=ComposeSendButton] [id$=__primaryActionButton]",
    },
  });
  return { ...replica, downloads: await serveDownloads(context, host, mailbox.messages, { hosts, ...mailbox }) };
}
