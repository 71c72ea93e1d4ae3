import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../../src/i18n/i18n.ts";
import { groupFingerprint, needsReview, type PersonalMark } from "../../../src/protocol/model/keys.ts";
import type { KeyOffer } from "../../../src/protocol/model/read.ts";
import type { MailSource } from "../../../src/protocol/requests/read.ts";
import { ask } from "../../../src/protocol/requests/worker.ts";
import { Button } from "../../components/controls.tsx";
import { Icon } from "../../components/icon.tsx";
import { describeChange, KeyBadges } from "../../components/key-summary.tsx";
import { MarkBadge, MarkPattern } from "../../components/personal-mark.tsx";
import { explain } from "../../lib/error-sentences/index.ts";
import { keyTitle } from "../../lib/format.ts";
import { useAction } from "../../lib/hooks.ts";
import { rich } from "../../lib/i18n-jsx.tsx";

const SOURCES: Record<KeyOffer["source"], string> = {
  block: t("Public key"),
  attachment: t("Attached key"),
  autocrypt: t("The sender's key"),
  gossip: t("Another recipient's key"),
  setup: t("Secret key"),
  "look-up": t("Key from a key server"),
};

interface KeyImportProps {
  offer: KeyOffer;
  source: MailSource;
  mark: PersonalMark;
  quoted: boolean;
  /** Further buttons. */
  children?: JSX.Element | false;
}

/** It has the height of an offer, since the keyring can decide which of the two a key gets. */
export function LeftOut({
  reason,
  mark,
  children,
}: { reason: string } & Pick<KeyImportProps, "mark" | "children">): JSX.Element {
  return (
    <div class="left-out marked warn">
      <MarkPattern mark={mark} />
      <div class="emblem">
        <Icon name="warn" />
        <MarkBadge mark={mark} />
      </div>
      <div class="grow" title={reason}>
        <p class="one-line">
          <b>{t("Keys left out")}</b>
        </p>
        <p class="small two-lines">{reason}</p>
      </div>
      {children}
    </div>
  );
}

/** A key that came with a mail, and what importing it would do. */
export function KeyImport({ offer, source, mark, quoted, children }: KeyImportProps): JSX.Element {
  const [imported, setImported] = useState(false);
  const action = useAction();
  const { fingerprint, data, address, name, addresses, secret, contested, change } = offer;
  const take = async (): Promise<void> =>
    setImported((await ask("mail.import", { ...source, fingerprint, data, address })) === "imported");
  const outcome = action.problem ? explain(action.problem).title : imported ? t("Imported.") : describeChange(offer);
  const label = { kind: SOURCES[secret ? "setup" : offer.source], name: <bdi>{keyTitle(offer)}</bdi> };
  return (
    <div class={`offer marked ${contested.length > 0 ? "warn" : "plain"}`}>
      <MarkPattern mark={mark} />
      <div class="emblem">
        <Icon name={contested.length > 0 ? "warn" : "key"} />
        <MarkBadge mark={mark} />
      </div>
      <div class="grow">
        <p class="one-line">
          <b>{quoted ? rich("Quoted: {kind}: {name}", label) : rich("{kind}: {name}", label)}</b>{" "}
          {name && <bdi>{addresses.join(", ")}</bdi>}
        </p>
        <p class="one-line small" role="status" title={outcome}>
          {outcome}
        </p>
        <p class="one-line code muted">{groupFingerprint(fingerprint)}</p>
      </div>
      <KeyBadges summary={offer} />
      {children}
      {change !== "unchanged" && !imported && (
        <Button disabled={action.busy} onClick={() => action.run(take)}>
          {needsReview(offer) ? t("Review") : change === "new" ? t("Import key") : t("Update key")}
        </Button>
      )}
    </div>
  );
}
