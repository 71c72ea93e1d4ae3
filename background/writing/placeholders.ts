/** What the site gets in the place of a PGP/MIME mail's subject and text. */
import { t } from "../../src/protocol/text.ts";

/** As in RFC 9788 section 3.2.1. */
export const OUTER_SUBJECT = "[...]";

/** It is never sent. Roundcube asks a question if its editor is empty. */
export const mimePlaceholder = (): string =>
  t("Sealwax has encrypted the text, the subject and the attachments of this mail.");
