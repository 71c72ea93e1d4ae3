import type { WritingProblem } from "../../../src/protocol/api/writing.ts";
import { t } from "../../../src/protocol/text.ts";
import type { Sentences } from "./index.ts";

export const WRITING: Sentences<WritingProblem> = {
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
    t("The draft was changed, or the page was reloaded, after it was sealed."),
  ],
  "not-inserted": [
    t("This editor changed the text as Sealwax inserted it"),
    t("Your draft is back as it was. Try the webmail's plain-text mode."),
  ],
};
