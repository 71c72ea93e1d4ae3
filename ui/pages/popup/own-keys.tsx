import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../../src/i18n/i18n.ts";
import type { OwnKey } from "../../../src/protocol/requests/own-keys.ts";
import { ask } from "../../../src/protocol/requests/worker.ts";
import { Badge, Button, ProblemNotice } from "../../components/controls.tsx";
import { KeyBadges, KeyName } from "../../components/key-summary.tsx";
import { RenewalReminder } from "../../features/keys/renewal.tsx";
import { useAction } from "../../lib/hooks.ts";

function KeyCard({ summary, showLock }: { summary: OwnKey; showLock: boolean }): JSX.Element {
  const [copied, setCopied] = useState(false);
  const action = useAction();
  const copy = async (): Promise<void> => {
    await navigator.clipboard.writeText(await ask("key.exportPublic", { fingerprint: summary.fingerprint }));
    setCopied(true);
  };
  return (
    <li class="card stack tight">
      <div class="row">
        <KeyName summary={summary} />
        <KeyBadges summary={summary} />
        {summary.linked && <Badge tone="plain">{t("In GnuPG")}</Badge>}
        {showLock && !summary.elsewhere && <Badge tone="plain">{summary.unlocked ? t("Unlocked") : t("Locked")}</Badge>}
      </div>
      <RenewalReminder entry={summary} />
      <Button onClick={() => action.run(copy)}>{t("Copy my public key")}</Button>
      {copied && (
        <p class="small good toned" role="status">
          {t("Copied. Give it to anyone who wants to write to you.")}
        </p>
      )}
      <ProblemNotice problem={action.problem} />
    </li>
  );
}

export function OwnKeys({ keys }: { keys: readonly OwnKey[] }): JSX.Element {
  const isMixed = new Set(keys.filter(({ elsewhere }) => !elsewhere).map(({ unlocked }) => unlocked)).size > 1;
  return (
    <section class="stack tight" aria-labelledby="keys">
      <h2 id="keys" class="caption">
        {keys.length === 1 ? t("Your key") : t("Your keys")}
      </h2>
      <ul class="stack tight">
        {keys.map((key) => (
          <KeyCard key={key.fingerprint} summary={key} showLock={isMixed} />
        ))}
      </ul>
    </section>
  );
}
