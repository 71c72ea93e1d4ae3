/** What "Check this site" calls each thing, what is lost without it, and how to let it be tried. */
import { t } from "../../../src/i18n/i18n.ts";
import type { CheckItem, Need } from "../../../src/protocol/model/site-check.ts";

const NOT_CAUGHT = t("An attachment that you download may not open by itself. Drop the saved file on Sealwax's frame.");

export const ITEMS: Record<CheckItem, { readonly name: string; readonly loss: string }> = {
  "content script": {
    name: t("Sealwax runs in the page"),
    loss: t("Nothing works in this tab. Reload it."),
  },
  "host access": {
    name: t("Access to the site's servers"),
    loss: t("PGP/MIME and attachments may not open. Allow all of Sealwax's sites in the browser's extension settings."),
  },
  "site recognised": {
    name: t("Recognising the webmail"),
    loss: t(
      "Sealwax does not know a mail's sender here, and you start writing from this popup, without attachments. If this is not the mailbox, open that and check again.",
    ),
  },
  "reader and composer": {
    name: t("Showing Sealwax's frames"),
    loss: t("You cannot read or write privately in the page. Downloaded mail still opens under “Manage keys”."),
  },
  "inner frames": {
    name: t("Reaching the page's own frames"),
    loss: t("Some are closed to Sealwax. If the site shows mail in one of those, it does not open in the page."),
  },
  "inline OpenPGP": {
    name: t("Finding OpenPGP text"),
    loss: t("Such mail does not open in the page. Downloaded mail still opens under “Manage keys”."),
  },
  "mail body": {
    name: t("Finding the mail"),
    loss: t("OpenPGP text still opens, but a status cannot warn of other text in the same mail."),
  },
  sender: {
    name: t("The mail's sender"),
    loss: t("A signature may not be compared with the sender. Check yourself who has signed."),
  },
  attachments: {
    name: t("The mail's attachments"),
    loss: t("Encrypted files and keys may go unnoticed."),
  },
  source: {
    name: t("Fetching the mail's source"),
    loss: t("PGP/MIME, attached files and keys open only after a click that downloads them."),
  },
  "Navigation API": { name: t("Catching downloads by a link"), loss: NOT_CAUGHT },
  webRequest: { name: t("Catching downloads by an address"), loss: NOT_CAUGHT },
  "script in the page's world": { name: t("Catching downloads by the site's script"), loss: NOT_CAUGHT },
  "compose window": {
    name: t("Finding the compose window"),
    loss: t("It gets no button “Write privately”. Click into the text, and use the one in this popup."),
  },
  editor: {
    name: t("The draft's text"),
    loss: t("Sealwax cannot put encrypted or signed text into the draft."),
  },
  from: {
    name: t("The draft's sender"),
    loss: t("Sealwax cannot choose your key by the address that you write from."),
  },
  recipients: {
    name: t("The draft's recipients"),
    loss: t("You have to type their addresses again for Sealwax."),
  },
  subject: {
    name: t("The draft's subject"),
    loss: t("Sealwax cannot read or fill in the subject."),
  },
  "send button": {
    name: t("The Send button"),
    loss: t("Sealwax cannot hold back a mail that is not encrypted yet, or whose recipients have changed."),
  },
  "file input": {
    name: t("Attaching files"),
    loss: t("You cannot attach files to a private mail. Encrypt them under “Manage keys” instead."),
  },
  "files in draft": {
    name: t("Files in the draft"),
    loss: t("Sealwax cannot warn of files that would be sent unencrypted, such as those of a forward."),
  },
};

export const NEEDS: Record<Need, string> = {
  reload: t("Reload the tab, and check again."),
  mail: t("Open a mail, and check again."),
  attachment: t("Open a mail with an attachment, and check again."),
  armor: t("Open a mail with “BEGIN PGP” in its text, and check again."),
  draft: t("Open a draft, click into its text, and check again."),
  recipient: t("Add a recipient to the draft, and check again."),
  "new draft": t("Start a new mail, not a reply, and check again."),
  "draft file": t("Attach a harmless file with the site's own button, and check again."),
};
