import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../../../src/i18n/i18n.ts";
import { groupFingerprint } from "../../../../src/protocol/model/keys.ts";
import type { OwnKey } from "../../../../src/protocol/requests/own-keys.ts";
import { ask } from "../../../../src/protocol/requests/worker.ts";
import { Badge, Button, Notice, ProblemNotice } from "../../../components/controls.tsx";
import { saveFile } from "../../../components/files.tsx";
import { Icon } from "../../../components/icon.tsx";
import { KeyBadges, KeyName } from "../../../components/key-summary.tsx";
import { BackupDialog, fileName } from "../../../features/backup/backup.tsx";
import { RenewalReminder } from "../../../features/keys/renewal.tsx";
import { formatDay } from "../../../lib/format.ts";
import { useAction } from "../../../lib/hooks.ts";
import { SetupMessageDialog } from "../backup/setup-message.tsx";
import { HistoryDialog } from "../contacts/history.tsx";
import { PublishDialog } from "../discovery/publish.tsx";
import { DialogButton } from "./dialog-button.tsx";
import { KeySettings } from "./key-settings.tsx";
import { UniteDialog } from "./passphrase-rotate.tsx";
import { DeleteDialog } from "./revoke-delete.tsx";

function PublicHalf({ entry }: { entry: OwnKey }): JSX.Element {
  const action = useAction();
  const save = async (): Promise<void> =>
    saveFile(fileName(entry, "public"), await ask("key.exportPublic", { fingerprint: entry.fingerprint }));
  return (
    <div class="half plain stack tight">
      <h3 class="row">
        <Icon name="share" />
        {t("Public key: give it to anyone")}
      </h3>
      <p class="small">{t("Others need it to encrypt to you and to check your signature.")}</p>
      <div class="row wrap">
        <Button onClick={() => action.run(save)}>{t("Export public key")}</Button>
        <DialogButton entry={entry} dialog={PublishDialog} label={t("Publish")} />
      </div>
      <ProblemNotice problem={action.problem} />
    </div>
  );
}

function secretNote({ elsewhere, linked, needsBackup }: OwnKey): string {
  if (elsewhere && linked) return t("GnuPG or your smart card keeps it. Sealwax has no copy.");
  if (elsewhere) return t("It is offline or on a smart card. Sealwax has no copy.");
  return needsBackup
    ? t("It has no current backup. Removing the extension deletes it.")
    : t("You have saved a backup.");
}

function SecretHalf({ entry }: { entry: OwnKey }): JSX.Element {
  return (
    <div class="half secret warn stack tight start">
      <h3 class="row">
        <Icon name="locked" />
        {t("Secret key: for you alone")}
      </h3>
      <p class="small">{secretNote(entry)}</p>
      {!entry.elsewhere && (
        <div class="row wrap">
          <DialogButton entry={entry} dialog={BackupDialog} icon="save" label={t("Back up secret key")} />
          <DialogButton entry={entry} dialog={SetupMessageDialog} label={t("Copy to a phone")} />
        </div>
      )}
    </div>
  );
}

interface CardProps {
  entry: OwnKey;
  isDefault: boolean;
  isAlone: boolean;
}

export function KeyCard({ entry, isDefault, isAlone }: CardProps): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const action = useAction();
  const { fingerprint, status, algorithm, created } = entry;
  return (
    <li class="card stack">
      <div class="stack key">
        <div class="row">
          <KeyName summary={entry} />
          <KeyBadges summary={entry} />
          {entry.linked && <Badge tone="plain">{t("In GnuPG")}</Badge>}
          {isDefault && !isAlone && <Badge tone="good">{t("Default")}</Badge>}
        </div>
        <p class="code muted">{groupFingerprint(fingerprint)}</p>
        <div class="row wrap">
          <p class="grow small muted">{t("{algorithm}, made on {day}", { algorithm, day: formatDay(created) })}</p>
          {!isDefault && status === "valid" && (
            <Button look="quiet" onClick={() => action.run(() => ask("key.makeDefault", { fingerprint }))}>
              {t("Use by default")}
            </Button>
          )}
          <DialogButton entry={entry} dialog={HistoryDialog} look="quiet" label={t("History")} />
          <DialogButton entry={entry} dialog={DeleteDialog} look="quiet" label={t("Delete")} />
        </div>
      </div>
      <ProblemNotice problem={action.problem} />
      <RenewalReminder entry={entry} />
      {entry.split && (
        <Notice tone="warn" title={t("Parts of this key may have another passphrase")}>
          <div class="stack tight start">
            <p>
              {t(
                "They came from different files. Until that is mended, some mail may not open, and no backup is whole.",
              )}
            </p>
            <DialogButton entry={entry} dialog={UniteDialog} label={t("Give it one passphrase")} />
          </div>
        </Notice>
      )}
      {status === "revoked" && (
        <Notice tone="plain">
          {t(
            "This key still opens old mail. Others stop using it once they get its public key again, so pass that on.",
          )}
        </Notice>
      )}
      <div class="halves">
        <PublicHalf entry={entry} />
        <SecretHalf entry={entry} />
      </div>
      <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
        <summary>{t("Addresses, expiry and more")}</summary>
        {isOpen && <KeySettings entry={entry} />}
      </details>
    </li>
  );
}
