import { t } from "../../../../src/i18n/i18n.ts";
import type { KeySummary } from "../../../../src/protocol/model/keys.ts";
import { formatDay } from "../../../lib/format.ts";

/** Why no mail can be encrypted to a key, if that is so. */
export function whyUnusable({
  status,
  reason = "",
  expires = 0,
  name,
  addresses,
  canEncrypt,
  own,
}: KeySummary & { own: boolean }): string | undefined {
  if (status === "revoked") return t("This key was revoked, so it must not be used any more.");
  if (status === "expired" && own)
    return t("This key expired on {day}. It still opens old mail, and you can renew it under “My keys”.", {
      day: formatDay(expires),
    });
  if (status === "expired")
    return t("This key expired on {day}. Ask its owner for a fresh copy.", { day: formatDay(expires) });
  if (!name && addresses.length === 0)
    return t(
      "This key carries no name that its owner has signed, so Sealwax ties it to nobody. Ask the owner for a complete copy.",
    );
  if (status === "invalid") return t("This key cannot be used: {reason}.", { reason });
  return canEncrypt
    ? undefined
    : t("This key can only check signatures: it has no part that mail can be encrypted to.");
}
