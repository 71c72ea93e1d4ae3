import type { JSX } from "preact";
import { t } from "../../../src/i18n/i18n.ts";
import type { OwnKey } from "../../../src/protocol/requests/own-keys.ts";
import { Badge, Button } from "../../components/controls.tsx";
import { KeyBadges } from "../../components/key-summary.tsx";
import { RenewalReminder } from "../../features/keys/renewal.tsx";
import { formatDay, keyTitle } from "../../lib/format.ts";
import { PublicKeyButtons } from "./public-key.tsx";

function expiryOf({ status, endsAt }: OwnKey): string | undefined {
  if (status === "revoked" || status === "invalid") return undefined;
  if (endsAt === undefined) return t("Never expires");
  const day = formatDay(endsAt);
  return endsAt > Date.now() ? t("Expires {day}", { day }) : t("Expired {day}", { day });
}

function KeyCard({ summary, showLock }: { summary: OwnKey; showLock: boolean }): JSX.Element {
  const { name, addresses } = summary;
  return (
    <li class="card key">
      <div class="row wrap">
        <b class="grow">
          <bdi>{keyTitle(summary)}</bdi>
        </b>
        <KeyBadges summary={summary} />
        {summary.linked && <Badge tone="plain">{t("In GnuPG")}</Badge>}
        {showLock && !summary.elsewhere && <Badge tone="plain">{summary.unlocked ? t("Unlocked") : t("Locked")}</Badge>}
      </div>
      <div class="row wrap spread small muted">
        <bdi>{addresses.length > 0 ? addresses.slice(name ? 0 : 1).join(", ") : t("Tied to no address")}</bdi>
        <span>{expiryOf(summary)}</span>
      </div>
      <RenewalReminder entry={summary} />
      <PublicKeyButtons
        summary={summary}
        copyLabel={t("Copy my public key")}
        copiedNote={t("Copied. Give it to anyone who wants to write to you.")}
      />
    </li>
  );
}

interface OwnKeysProps {
  keys: readonly OwnKey[];
  /** With it, the keys are folded into a button. */
  onUnfold?(): void;
  /** What stands beside the heading. */
  children: JSX.Element;
}

export function OwnKeys({ keys, onUnfold, children }: OwnKeysProps): JSX.Element {
  const title = keys.length === 1 ? t("Your key") : t("Your keys");
  if (onUnfold && !keys.some(({ needsRenewal }) => needsRenewal)) {
    return (
      <div class="row spread links">
        <Button look="quiet" icon="key" onClick={onUnfold}>
          {title}
        </Button>
        {children}
      </div>
    );
  }
  const isMixed = new Set(keys.filter(({ elsewhere }) => !elsewhere).map(({ unlocked }) => unlocked)).size > 1;
  return (
    <section class="listing own-keys" aria-labelledby="keys">
      <div class="row spread">
        <h2 id="keys" class="caption">
          {title}
        </h2>
        {children}
      </div>
      <ul class="stack tight scrolling">
        {keys.map((key) => (
          <KeyCard key={key.fingerprint} summary={key} showLock={isMixed} />
        ))}
      </ul>
    </section>
  );
}
