import { t } from "../../../src/i18n/i18n.ts";
import type { ContactsProblem } from "../../../src/protocol/rpc/errors.ts";
import type { Sentences } from "./sentences.ts";

export const contacts = (): Sentences<ContactsProblem> => ({
  "passphrase-needed": [t("Choose a passphrase"), t("Sealwax stores no secret key without one.")],
  "key-gone": [t("That key is no longer in your keyring"), t("It may have been deleted in another window.")],
  "key-is-own": [t("This is one of your own keys now"), t("Its secret was added meanwhile, so it was not deleted.")],
  "wrong-code": [t("That does not open the file"), t("Compare it with what your other program showed, and try again.")],
  "not-a-domain": [t("That is not a domain"), t("Enter what follows the @ in an address, such as example.org.")],
  "not-verified": [t("Verify this key first"), t("An introducer's word is only as good as its key.")],
  "not-a-target": [
    t("That is neither an address nor a domain"),
    t("Enter one, such as team@example.org or example.org."),
  ],
  "no-key-chosen": [t("No key is ticked"), t("Tick everyone who should be able to read this mail.")],
  "already-chosen": [t("You have already chosen keys for this"), t("Use “Change keys” beside it in the list.")],
  "chosen-unusable": [t("A ticked key cannot be used"), t("Untick those that are deleted, revoked or expired.")],
  storage: [t("The browser could not store this"), t("Nothing was changed. Free some disk space and try again.")],
});
