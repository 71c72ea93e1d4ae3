import { t } from "../../../src/i18n/i18n.ts";
import type { DiscoveryProblem } from "../../../src/protocol/rpc/errors.ts";
import type { Sentences } from "./sentences.ts";

export const discovery = (): Sentences<DiscoveryProblem> => ({
  "not-found": [t("The key was not found"), t("Its owner has not published it. Ask them to send it to you.")],
  offline: [t("A key server could not be reached"), t("Check your connection and try again.")],
  "rate-limited": [t("The key server is busy"), t("There were too many requests. Try again in a few minutes.")],
  "not-a-key": [
    t("The server's answer was not a key"),
    t("If this network has a sign-in page, sign in and try again. Otherwise ask the owner to send you the key."),
  ],
  "sources-off": [t("No server was asked"), t("Switch a key server on in the settings, under “Finding keys”.")],
  "needs-permission": [
    t("Your browser has to allow this server first"),
    t("Give Sealwax the permission that it asks for, and try again."),
  ],
  "server-refused": [t("The key server did not accept this")],
  unconfirmed: [
    t("The server did not confirm that it has your key"),
    t("If this network has a sign-in page, sign in. Then publish again."),
  ],
  "bad-query": [
    t("That is neither an email address nor a fingerprint"),
    t("A fingerprint has 40 or 64 letters and digits. Check that none is missing."),
  ],
  "bad-server": [
    t("That is not a key server's address"),
    t("Enter one such as keyserver.ubuntu.com or hkps://keys.example.org."),
  ],
});
