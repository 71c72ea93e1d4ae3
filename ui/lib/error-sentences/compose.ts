import { t } from "../../../src/i18n/i18n.ts";
import type { ComposeProblem } from "../../../src/protocol/rpc/errors.ts";
import type { Sentences } from "./sentences.ts";

export const writing = (): Sentences<ComposeProblem> => ({
  "no-page": [t("Sealwax is not running in this tab"), t("Reload the page and try again.")],
  "no-draft": [t("No draft found"), t("Click into the text of your message, and try again.")],
  "empty-draft": [t("The draft is empty"), t("Write your message first.")],
  "draft-changed": [t("The draft has changed in the meantime"), t("Sealwax left it as it is. Go back and try again.")],
  "already-encrypted": [
    t("This draft is already encrypted"),
    t("To change its text or its recipients, undo the encryption first."),
  ],
  "no-undo": [
    t("The earlier text cannot be brought back"),
    t("The draft was changed, or the page was reloaded, after it was encrypted or signed."),
  ],
  "not-inserted": [
    t("This editor changed the text as Sealwax inserted it"),
    t("Your draft is back as it was. Try the webmail's plain-text mode."),
  ],
  "composer-open": [t("This mail is being written privately"), t("Use the buttons under your text, in the page.")],
  "recipients-changed": [t("The recipients have just changed"), t("Check them, and try again.")],
  "no-files": [
    t("Sealwax cannot attach files in this webmail"),
    t("Remove them here. Encrypt them under “Manage keys”, “Files”, and attach the results yourself."),
  ],
  "too-large": [t("This is too large for the webmail")],
  "site-files": [
    t("The webmail's own attachments would be lost, a forward's too"),
    t("Remove them there, and attach them in Sealwax instead."),
  ],
  "no-recipient": [t("A recipient's address is missing"), t("Sealwax needs every address, to find the keys.")],
  keyless: [
    t("Nothing was encrypted"),
    t("Every recipient needs a key or a shared password. Your draft stays as it is."),
  ],
  "not-saved": [
    t("This draft is not being saved"),
    t("Drafts are encrypted to your own key, and you have no usable one. Renew it under “Manage keys”."),
  ],
  "clock-behind": [
    t("This computer's clock may be wrong"),
    t("It shows a time before the key was made or changed. Correct the clock, and try again."),
  ],
  "not-their-key": [
    t("This file holds no key for that address"),
    t("Ask them for the public key that carries this very address."),
  ],
  "passwords-differ": [t("The two passwords differ"), t("Type the same one in both fields.")],
  "not-confirmed": [t("Nothing was done"), t("You did not confirm it. Your draft is as it was.")],
});
