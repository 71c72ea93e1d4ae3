import type { OwnKeysProblem } from "../../../src/protocol/api/own-keys.ts";
import { t } from "../../../src/protocol/text.ts";
import type { Sentences } from "./index.ts";

export const OWN_KEYS: Sentences<OwnKeysProblem> = {
  locked: [t("Your key is locked"), t("Unlock it with your passphrase to go on.")],
};
