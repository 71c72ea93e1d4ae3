import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../../../src/i18n/i18n.ts";
import { Busy, Button, Dialog, ProblemNotice } from "../../../components/controls.tsx";
import { BackupReminder } from "../../../features/backup/backup.tsx";
import { CreateKeyForm } from "../../../features/keys/create.tsx";
import { useAction, useOverview } from "../../../lib/hooks.ts";
import { KeyCard } from "./card.tsx";
import "./own-keys.css";

function CreateDialog({ onCreated, onClose }: { onCreated(fingerprint: string): void; onClose(): void }): JSX.Element {
  const action = useAction();
  const close = (): void => action.cancel(onClose);
  return (
    <Dialog title={t("New key")} onClose={close}>
      <CreateKeyForm
        action={action}
        onCreated={({ fingerprint }) => {
          onCreated(fingerprint);
          onClose();
        }}
      />
      <Button onClick={close}>{t("Cancel")}</Button>
    </Dialog>
  );
}

export function OwnKeys(): JSX.Element {
  const { value: overview, problem } = useOverview();
  const [isCreating, setCreating] = useState(false);
  const [created, setCreated] = useState<string>();
  const keys = overview?.keys ?? [];
  return (
    <section class="stack" aria-labelledby="own">
      <div class="row">
        <h2 id="own" class="grow">
          {t("My keys")}
        </h2>
        <Button onClick={() => setCreating(true)}>{t("New key")}</Button>
      </div>
      <ProblemNotice problem={problem} />
      {!overview && !problem && <Busy />}
      <BackupReminder keys={keys.filter(({ fingerprint }) => fingerprint === created)} isNew />
      {overview && keys.length === 0 && (
        <p class="card muted">
          {t("You have no key yet. Make a new one, or bring yours in above.")}{" "}
          <a href="#backup">{t("Restore a backup")}</a>
        </p>
      )}
      {keys.length > 0 && (
        <ul class="stack">
          {keys.map((entry, i) => (
            <KeyCard key={entry.fingerprint} entry={entry} isDefault={i === 0} isAlone={keys.length === 1} />
          ))}
        </ul>
      )}
      {isCreating && <CreateDialog onCreated={setCreated} onClose={() => setCreating(false)} />}
    </section>
  );
}
