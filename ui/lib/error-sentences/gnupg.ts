import { t } from "../../../src/i18n/i18n.ts";
import type { GnupgProblem } from "../../../src/protocol/rpc/errors.ts";
import type { Sentences } from "./sentences.ts";

export const gnupg = (): Sentences<GnupgProblem> => ({
  "card-click": [t("This message is for your key in GnuPG"), t("GnuPG may ask for your PIN, or for a touch.")],
  "host-not-allowed": [
    t("Sealwax is not allowed to reach GnuPG"),
    t("In the Sealwax manager, choose “Use keys from GnuPG”, and allow what the browser asks."),
  ],
  "host-pending": [
    t("The browser is applying the permission"),
    t("That takes half a minute, once. Leave Sealwax alone meanwhile, or restart the browser."),
  ],
  "no-host": [
    t("Sealwax is not connected to GnuPG"),
    t("Run “sealwax connect” in a terminal on this computer, and try again."),
  ],
  "no-gnupg": [t("GnuPG was not found"), t("Install GnuPG, run “sealwax connect” again, and try once more.")],
  "no-agent": [
    t("GnuPG's agent does not answer"),
    t("Run “gpg --list-secret-keys” in a terminal to see why, and try again."),
  ],
  "no-pinentry": [
    t("GnuPG cannot ask for your PIN"),
    t("It needs a pinentry program that opens a window. Install one, and try again."),
  ],
  "no-card": [
    t("Your smart card was not found"),
    t("Plug in the card or security key that holds this key, and try again."),
  ],
  "not-in-agent": [
    t("GnuPG does not have this key"),
    t("If it is on a smart card, plug that in, run “gpg --card-status” in a terminal, and try again."),
  ],
  "pin-cancelled": [t("The PIN entry was cancelled"), t("Nothing was changed. Try again when you are ready.")],
  "wrong-pin": [
    t("Wrong PIN or passphrase"),
    t("Nothing was changed. Take care: a smart card blocks itself after a few wrong tries."),
  ],
  "pin-blocked": [
    t("Your smart card is blocked"),
    t("The PIN was wrong too often. Unblock it with “gpg --card-edit” and your admin PIN or reset code."),
  ],
  "card-timeout": [
    t("No PIN or touch came in time"),
    t("Nothing was changed. Try again, then enter the PIN, and touch your security key if it blinks."),
  ],
  "agent-failed": [t("GnuPG could not use your key")],
});
