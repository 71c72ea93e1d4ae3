/** A key's events and verdicts in plain words. */

import { t } from "../../../../src/i18n/i18n.ts";
import type {
  CertifiedBy,
  KeyPart,
  LifeEvent,
  Revocation,
  Standing,
  Verdict,
} from "../../../../src/protocol/model/key-history.ts";
import { groupFingerprint } from "../../../../src/protocol/model/keys.ts";
import { formatDay } from "../../../lib/format.ts";

export function namePart(part: KeyPart): string {
  if (part.kind === "key") return t("The key");
  if (part.kind === "name") return part.name;
  const id = groupFingerprint(part.id.slice(-8));
  if (part.use === "encrypt") return t("Its part for encrypting ({id})", { id });
  return part.use === "sign" ? t("Its part for signing ({id})", { id }) : t("Its part for other uses ({id})", { id });
}

const CAUSES: Record<Revocation["cause"], string> = {
  compromised: t("Someone else may have got its secret."),
  superseded: t("Another has replaced it."),
  retired: t("It is no longer in use."),
  unstated: "",
};

const join = (...sentences: (string | false | undefined)[]): string => sentences.filter(Boolean).join(" ");

function whyRevoked({ cause, hard, text }: Revocation): string {
  return join(
    CAUSES[cause],
    hard && t("That puts all its past in doubt, so it counts as revoked on every day."),
    text && t("The revocation says: “{text}”", { text }),
  );
}

const whoVouches = ({ introducer }: CertifiedBy): string =>
  introducer ? t("Verified by the introducer {introducer}.", { introducer }) : t("Verified by you.");

const until = (expires?: number): string | undefined =>
  expires ? t("Good until {day}.", { day: formatDay(expires) }) : undefined;

export function tellEvent({ time, part, what, expires, revocation, certifiedBy = {} }: LifeEvent): string {
  const isAhead = time > Date.now();
  switch (what) {
    case "added":
      return join(part.kind === "name" ? t("Name added.") : t("Made."), until(expires));
    case "renewed":
      if (part.kind === "name") return join(t("Name confirmed again."), until(expires));
      return join(t("Renewed by its owner."), until(expires) ?? t("It no longer expires."));
    case "shortened":
      return join(t("Its owner set an earlier end."), until(expires));
    case "expired":
      return isAhead ? t("Will expire, unless its owner renews it.") : t("Expired.");
    case "revoked":
      return join(part.kind === "name" ? t("Name revoked.") : t("Revoked."), revocation && whyRevoked(revocation));
    case "verified":
      return whoVouches(certifiedBy);
    case "unverified":
      return isAhead ? t("Its verification will end.") : t("Its verification ended.");
  }
}

export function tellVerdict(
  { why, bound = 0, expires, revocation, certifiedBy, detail = "" }: Verdict,
  time: number,
): string {
  switch (why) {
    case "bound": {
      const day = formatDay(bound);
      return join(
        bound > time
          ? t("Its owner signed for it on {day}, and that stands in for older signatures.", { day })
          : t("Its owner signed for it on {day}.", { day }),
        until(expires),
        certifiedBy && whoVouches(certifiedBy),
      );
    }
    case "not-yet":
      return t("It did not exist yet.");
    case "expired":
      return t("It expired on {day}, and had not been renewed.", { day: formatDay(expires ?? 0) });
    case "revoked":
      return join(
        t("It was revoked on {day}.", { day: formatDay(revocation?.time ?? 0) }),
        revocation && whyRevoked(revocation),
      );
    case "inherited":
      return t("It counts only while the key itself does.");
    case "unbound":
      return t("It has no signature by its owner that Sealwax accepts. Anyone could have put it there.");
    case "weak":
      return t("Its algorithm is too weak to be trusted.");
    case "fault":
      return t("It cannot be used: {reason}.", { reason: detail });
  }
}

export function tellStanding({ canEncrypt, canSign, verdicts }: Standing, time: number): string {
  const day = formatDay(time);
  if (verdicts[0].status === "absent") return t("On {day}, this key did not exist yet.", { day });
  if (canEncrypt && canSign) return t("On {day}, this key counts as good for encrypting and for signing.", { day });
  if (canEncrypt) return t("On {day}, this key counts as good for encrypting, but not for signing.", { day });
  if (canSign) return t("On {day}, this key counts as good for signing, but not for encrypting.", { day });
  return t("On {day}, this key counts as good for neither encrypting nor signing.", { day });
}
