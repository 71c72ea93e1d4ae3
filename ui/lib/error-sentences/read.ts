import { t } from "../../../src/i18n/i18n.ts";
import type { ReaderProblem } from "../../../src/protocol/rpc/errors.ts";
import type { Sentences } from "./sentences.ts";

export const reading = (): Sentences<ReaderProblem> => ({
  password: [t("This message needs a password"), t("The sender chose it, and will have told you some other way.")],
  "wrong-password": [
    t("Wrong password"),
    t("Check it with the sender. If it is right, the message was changed on the way."),
  ],
  "key-elsewhere": [
    t("The key for this message is not in this browser"),
    t("It is offline or on a smart card. If GnuPG has it, choose “Use keys from GnuPG” under “Manage keys”."),
  ],
  clipped: [
    t("This message is cut off"),
    t("Use your webmail's link to the entire message, or download the mail and drop the file here."),
  ],
  download: [t("This mail has OpenPGP attachments"), t("Click the attachment to open it here.")],
  "download-mail": [
    t("Sealwax needs the whole mail"),
    t("Choose “Save” or “Download” (as .eml) in the mail's menu, and it opens here."),
  ],
  "no-source": [
    t("The webmail did not hand over this mail"),
    t("Reload the page, or download the mail and drop the file here."),
  ],
  "too-many-blocks": [t("This page has too many OpenPGP blocks")],
  "message-gone": [t("That message is no longer open"), t("Close this window, and open the message again.")],
});
