import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../../src/i18n/i18n.ts";
import type { OwnKey } from "../../../src/protocol/requests/own-keys.ts";
import { ask } from "../../../src/protocol/requests/worker.ts";
import { Notice } from "../../components/controls.tsx";
import { KeyButton } from "../../components/key-dialog.tsx";
import { formatDay } from "../../lib/format.ts";

/** Shows while the key is near its end or past it, and then says how the renewal went. */
export function RenewalReminder({ entry }: { entry: OwnKey }): JSX.Element | null {
  const [isRenewed, setRenewed] = useState(false);
  const { endsAt, needsRenewal } = entry;
  if (endsAt === undefined || !(needsRenewal || isRenewed)) return null;
  const day = formatDay(endsAt);
  if (!needsRenewal) {
    return (
      <Notice tone="good" title={t("Renewed until {day}", { day })}>
        {t("Others learn of it when they next get your public key.")}
      </Notice>
    );
  }
  const title = endsAt > Date.now() ? t("This key expires on {day}", { day }) : t("This key expired on {day}", { day });
  return (
    <Notice tone="warn" title={title}>
      <div class="stack tight">
        <p>{t("Nobody can encrypt to an expired key. Renewing keeps the same key, and old mail stays readable.")}</p>
        <KeyButton
          entry={entry}
          label={t("Renew for two years")}
          work={(access, cancel) => ask("key.renew", access, cancel)}
          onDone={() => setRenewed(true)}
        />
      </div>
    </Notice>
  );
}
