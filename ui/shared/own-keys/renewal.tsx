import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { OwnKey } from "../../../src/protocol/api/own-keys.ts";
import { ask } from "../../../src/protocol/requests.ts";
import { t } from "../../../src/protocol/text.ts";
import { Notice } from "../controls.tsx";
import { formatDay } from "../sentences.ts";
import { KeyButton } from "./key-dialog.tsx";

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
          work={(access, cancel) => ask("key.edit", { ...access, edit: { type: "renew" } }, cancel)}
          onDone={() => setRenewed(true)}
        />
      </div>
    </Notice>
  );
}
