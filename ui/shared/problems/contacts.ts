import type { ContactsProblem } from "../../../src/protocol/api/contacts.ts";
import { t } from "../../../src/protocol/text.ts";
import type { Sentences } from "./index.ts";

export const CONTACTS: Sentences<ContactsProblem> = {
  "passphrase-needed": [t("Choose a passphrase"), t("Sealwax stores no secret key without one.")],
  "key-gone": [t("That key is no longer in your keyring"), t("It may have been deleted in another window.")],
  storage: [t("The browser could not store this"), t("Nothing was changed. Free some disk space and try again.")],
};
