/** Words for the keys that the user has chosen for an address or a domain. */
import { t } from "../../../src/i18n/i18n.ts";
import type { ChosenKey } from "../../../src/protocol/model/key-rules.ts";

export const chosenName = ({ key, label }: ChosenKey): string => key?.name || label;

/** For a key that cannot be encrypted to. */
export function whatBecameOf(chosen: ChosenKey): string {
  const [{ key }, name] = [chosen, chosenName(chosen)];
  if (!key) return t("The key of {name} was deleted.", { name });
  if (key.status === "revoked") return t("The key of {name} is revoked.", { name });
  if (key.status === "expired") return t("The key of {name} has expired.", { name });
  return t("The key of {name} cannot be used.", { name });
}
