import { t } from "../../i18n/i18n.ts";
import type { DraftContent } from "./draft.ts";
import { groupFingerprint } from "./keys.ts";

/** The mail to someone who has no key yet. */
export function invitation(fingerprint: string): DraftContent {
  const text = [
    t("I would like to write to you in private, with OpenPGP. My public key is at the end of this mail."),
    t(
      "Please install an OpenPGP program, such as the browser extension Sealwax or Thunderbird, and make a key. Then answer this mail encrypted, and send your public key along. In Sealwax, “Write privately” does both.",
    ),
    `${t("The fingerprint of my key:")}\n${groupFingerprint(fingerprint)}`,
  ].join("\n\n");
  return { text, subject: t("Let us write in private"), files: [] };
}
