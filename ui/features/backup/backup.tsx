import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../../src/i18n/i18n.ts";
import type { KeySummary } from "../../../src/protocol/model/keys.ts";
import type { Backup, OwnKey } from "../../../src/protocol/requests/own-keys.ts";
import { ask } from "../../../src/protocol/requests/worker.ts";
import { Button, Notice } from "../../components/controls.tsx";
import { saveFile } from "../../components/files.tsx";
import { KeyDialog, type KeyDialogProps, withPassphrase } from "../../components/key-dialog.tsx";
import { keyTitle } from "../../lib/format.ts";

export function fileName({ addresses, fingerprint }: KeySummary, kind: string): string {
  return `${(addresses[0] ?? "key").replace(/[^\p{L}\p{N}@.-]/gu, "_")}-${fingerprint.slice(-8)}-${kind}.asc`;
}

export async function saveBackup(
  name: string,
  { text, secrets }: { text: BlobPart } & Pick<Backup, "secrets">,
  cancel?: AbortSignal,
): Promise<void> {
  cancel?.throwIfAborted();
  saveFile(name, text);
  await ask("key.noteBackup", { secrets });
}

export function SecretFileWarning(): JSX.Element {
  return (
    <Notice tone="warn" title={t("Never send this file to anyone")}>
      {t("With it and your passphrase, all your mail can be read. Keep it somewhere safe, away from this computer.")}
    </Notice>
  );
}

/** It asks for the passphrase again, so a slip in typing a new one shows before anyone has used the key. */
export function BackupDialog({
  request = "key.exportSecret",
  ...props
}: KeyDialogProps & { request?: "key.exportSecret" | "key.exportMissingBackup" }): JSX.Element {
  const { entry } = props;
  return (
    <KeyDialog
      {...props}
      title={t("Back up your secret key")}
      label={t("Save backup")}
      asksPassphrase
      work={async (access, cancel) =>
        saveBackup(fileName(entry, "SECRET-backup"), await ask(request, withPassphrase(access)), cancel)
      }
    >
      <SecretFileWarning />
      <p>
        {t(
          "It holds the key of {name}, under its passphrase. So that other programs can read it, the passphrase may be much easier to guess from the file than from this browser.",
          { name: entry.addresses[0] ?? keyTitle(entry) },
        )}
      </p>
      {entry.split && (
        <Notice tone="warn" title={t("Parts of this key may have another passphrase")}>
          {t(
            "The file will need both, and GnuPG cannot read it. Under “Manage keys”, give the key one passphrase first.",
          )}
        </Notice>
      )}
    </KeyDialog>
  );
}

interface ReminderProps {
  keys: readonly OwnKey[];
  /** For the moment after a key was made. */
  isNew?: boolean;
  /** It takes one line. */
  isBrief?: boolean;
}

/** Stays until every secret is in a backup. */
export function BackupReminder({ keys, isNew, isBrief }: ReminderProps): JSX.Element | null {
  const [saving, setSaving] = useState<OwnKey>();
  const entry = keys.find(({ needsBackup }) => needsBackup);
  if (!entry) return null;
  const title = isNew ? t("Your key is ready") : t("A backup is missing");
  const reason = t("Removing the extension deletes your keys, and mail to them is then lost. Only a backup helps.");
  const button = (
    <Button look={isBrief ? "quiet" : undefined} icon={isBrief ? undefined : "save"} onClick={() => setSaving(entry)}>
      {t("Save a backup")}
    </Button>
  );
  return (
    <>
      {isBrief ? (
        <Notice tone="warn">
          <div class="row spread brief" title={reason}>
            <b>{title}</b>
            {button}
          </div>
        </Notice>
      ) : (
        <Notice tone={isNew ? "good" : "warn"} title={title}>
          <div class="stack tight start">
            <p>{reason}</p>
            {button}
          </div>
        </Notice>
      )}
      {saving && <BackupDialog request="key.exportMissingBackup" entry={saving} onClose={() => setSaving(undefined)} />}
    </>
  );
}
