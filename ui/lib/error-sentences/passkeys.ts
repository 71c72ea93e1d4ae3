import { t } from "../../../src/i18n/i18n.ts";
import type { PasskeyProblem } from "../../../src/protocol/rpc/errors.ts";
import type { Sentences } from "./sentences.ts";

export const passkeys = (): Sentences<PasskeyProblem> => ({
  "passkeys-off": [t("Passkeys are turned off"), t("Your administrator has set this. Use your passphrase.")],
  "passkey-no-prf": [
    t("This passkey cannot protect a key"),
    t("Its device can only sign in to web sites. Nothing was changed. Try another device or security key."),
  ],
  "passkey-not-allowed": [t("Firefox has not allowed passkeys"), t("Try again, and allow what it asks for.")],
  "passkey-not-added": [
    t("No passkey was added"),
    t("The request was cancelled, or the device has no PIN or fingerprint set up. Nothing was changed."),
  ],
  "passkey-not-used": [
    t("No passkey was used"),
    t("The request was cancelled, or the passkey is not here. Use your passphrase, and remove a lost one in Settings."),
  ],
  "passkey-unknown": [
    t("Sealwax does not know this passkey"),
    t("Use your passphrase. You can add the passkey again in Settings."),
  ],
  "passkey-other-key": [
    t("This passkey is not set up for that key"),
    t("Use the key's passphrase. In Settings, you can add the key to the passkey."),
  ],
  "passkey-failed": [t("The browser could not use a passkey")],
});
