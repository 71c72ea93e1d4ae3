import type { JSX } from "preact";
import { t } from "../../src/i18n/i18n.ts";
import { type KeyChange, type KeySummary, revokesOwnKey } from "../../src/protocol/model/keys.ts";
import { keyTitle } from "../lib/format.ts";
import { Badge } from "./controls.tsx";

export function KeyName({ summary }: { summary: KeySummary }): JSX.Element {
  const others = summary.name ? summary.addresses : summary.addresses.slice(1);
  return (
    <div class="grow">
      <p>
        <b>
          <bdi>{keyTitle(summary)}</bdi>
        </b>
      </p>
      {others.length > 0 && (
        <p class="muted">
          <bdi>{others.join(", ")}</bdi>
        </p>
      )}
      {summary.addresses.length === 0 && <p class="muted">{t("Tied to no address")}</p>}
    </div>
  );
}

const STATUS_WORDS = { expired: t("Expired"), revoked: t("Revoked"), invalid: t("Not usable") };

export function KeyBadges({ summary: { status, weak } }: { summary: KeySummary }): JSX.Element {
  return (
    <>
      {status !== "valid" && <Badge tone="bad">{STATUS_WORDS[status]}</Badge>}
      {weak && <Badge tone="warn">{t("Outdated")}</Badge>}
    </>
  );
}

const UPDATES: Record<KeyChange["updates"][number], string> = {
  revoked: t("it is revoked"),
  expiry: t("its expiry changes"),
  addresses: t("its addresses change"),
  subkeys: t("its parts change"),
  signatures: t("it has new signatures"),
  secret: t("its secret is added"),
};

/** What importing would do, in one sentence. */
export function describeChange(planned: KeyChange): string {
  const { change, secret, updates, contested, takesOver } = planned;
  if (revokesOwnKey(planned)) return t("Revokes your own key. That cannot be undone.");
  const addresses = contested.join(", ");
  if (addresses) {
    return takesOver
      ? t("You already have a different key for {addresses}. This one would take its place.", { addresses })
      : t("You already have a different key for {addresses}. That one stays in use.", { addresses });
  }
  if (change === "new") return secret ? t("Adds a secret key to your own keys.") : t("Adds a new contact.");
  return change === "unchanged"
    ? t("You already have this key.")
    : t("Updates a key that you have: {changes}.", { changes: updates.map((item) => UPDATES[item]).join(", ") });
}
