import { t } from "../../../src/i18n/i18n.ts";
import type { FilesProblem } from "../../../src/protocol/rpc/errors.ts";
import type { Sentences } from "./sentences.ts";

export const files = (): Sentences<FilesProblem> => ({
  "unreadable-file": [
    t("The file cannot be read"),
    t(
      "It may have been changed or moved since you chose it. Choose it again. For a folder, pack it into one file first.",
    ),
  ],
  "no-room": [t("The browser has no room for the result"), t("Free some disk space, or use the sealwax command.")],
  "signature-alone": [
    t("This is only a signature"),
    t("Under “Verify”, choose it together with the file that it is for."),
  ],
  "saved-mail": [
    t("This is a saved mail"),
    t("To see all of it and check its sender, open it under “Read a downloaded mail”."),
  ],
  "nobody-chosen": [t("Nobody could open the result"), t("Choose a recipient, or enter a password.")],
});
