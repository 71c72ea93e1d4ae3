import type { DiscoveryProblem } from "../../../src/protocol/api/discovery.ts";
import { t } from "../../../src/protocol/text.ts";
import type { Sentences } from "./index.ts";

export const DISCOVERY: Sentences<DiscoveryProblem> = {
  "not-found": [
    t("The key was not found"),
    t("keys.openpgp.org does not have it. Ask the sender for their public key."),
  ],
  offline: [t("The key server did not answer properly"), t("Check your connection and try again.")],
  "rate-limited": [t("The key server is busy"), t("Try again in a minute.")],
};
