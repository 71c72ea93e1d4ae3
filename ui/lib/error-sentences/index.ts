import { t } from "../../../src/i18n/i18n.ts";
import type { ProblemCode, ProblemData } from "../../../src/protocol/rpc/errors.ts";
import { writing } from "./compose.ts";
import { contacts } from "./contacts.ts";
import { discovery } from "./discovery.ts";
import { files } from "./files.ts";
import { gnupg } from "./gnupg.ts";
import { ownKeys } from "./own-keys.ts";
import { passkeys } from "./passkeys.ts";
import { reading } from "./read.ts";
import type { Sentences } from "./sentences.ts";

/** Translated when the first problem comes, since each reader would otherwise wait for it. */
const problems = (): Sentences<ProblemCode> => ({
  "wrong-data": [t("Sealwax cannot use this")],
  malformed: [
    t("This message is damaged"),
    t("Part of it was lost or changed on the way. Ask the sender to send it again."),
  ],
  unsupported: [
    t("This uses a format that Sealwax does not know"),
    t("Ask the sender to use a standard OpenPGP format."),
  ],
  refused: [
    t("This message uses encryption that is too weak"),
    t("Ask the sender to update their software and send it again."),
  ],
  limit: [t("This is too large or too complex to open")],
  "wrong-passphrase": [t("Wrong passphrase"), t("Check Caps Lock and your keyboard layout, and try again.")],
  "no-key": [
    t("You don't have the key for this message"),
    t("It was encrypted to another key. Import that key if it is yours, or send the sender your public key."),
  ],
  tampered: [
    t("This message was changed after it was encrypted"),
    t("It may have been tampered with, so Sealwax shows none of it. Ask the sender to send it again."),
  ],
  "no-integrity": [
    t("This message is not protected against changes"),
    t(
      "Its old format lets others alter it unnoticed, so Sealwax shows none of it. Ask the sender to update their software and send it again.",
    ),
  ],
  "cannot-encrypt": [t("A recipient's key cannot be used")],
  "cannot-sign": [t("Your key cannot sign")],
  "cannot-certify": [t("Your key cannot confirm other keys")],
  "not-text": [t("The draft is not plain text")],
  "bad-argument": [t("That did not work")],
  forbidden: [t("Sealwax is not active here"), t("Reload the page, or enable this site in the Sealwax popup.")],
  interrupted: [t("Sealwax was interrupted"), t("Please try again.")],
  cancelled: [t("Cancelled"), t("Nothing was changed.")],
  internal: [t("Something went wrong in Sealwax")],
  ...contacts(),
  ...discovery(),
  ...files(),
  ...gnupg(),
  ...ownKeys(),
  ...passkeys(),
  ...reading(),
  ...writing(),
});

let translated: Sentences<ProblemCode> | undefined;

export function explain({ code, detail }: ProblemData): { title: string; advice: string } {
  translated ??= problems();
  const [title, advice = detail?.replace(/\.?$/, ".") ?? ""] = translated[code];
  return { title, advice };
}
