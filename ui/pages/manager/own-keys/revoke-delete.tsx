/** The ways in which a key ends. */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { plural, t } from "../../../../src/i18n/i18n.ts";
import type { KeyAccess, OwnKey, RevocationCause } from "../../../../src/protocol/requests/own-keys.ts";
import { ask } from "../../../../src/protocol/requests/worker.ts";
import { Choice, OneOf } from "../../../components/choice.tsx";
import { Notice, ProblemNotice } from "../../../components/controls.tsx";
import { saveFile } from "../../../components/files.tsx";
import { KeyButton, KeyDialog, type KeyDialogProps } from "../../../components/key-dialog.tsx";
import { fileName } from "../../../features/backup/backup.tsx";
import { keyTitle } from "../../../lib/format.ts";
import { useQuery } from "../../../lib/hooks.ts";

const CAUSES = [
  ["retired", t("I no longer use it"), t("What you have signed so far stays valid.")],
  ["superseded", t("I have a new key"), t("What you have signed so far stays valid.")],
  ["compromised", t("Someone else may have it"), t("Nothing that was ever signed with it counts any more.")],
] as const;

export function RevocationCertificateButton({ entry, look }: { entry: OwnKey; look?: "quiet" }): JSX.Element {
  const save = async (access: KeyAccess, cancel: AbortSignal): Promise<void> => {
    const certificate = await ask("key.exportRevocation", access);
    cancel.throwIfAborted();
    saveFile(fileName(entry, "revocation"), certificate);
    await ask("key.noteRevocation", { fingerprint: entry.fingerprint });
  };
  return <KeyButton entry={entry} look={look} label={t("Save a revocation certificate")} work={save} />;
}

const MAX_NAMED = 5;

function LostVerifications({ entry: { fingerprint } }: { entry: OwnKey }): JSX.Element | null {
  const { value: contacts = [], problem } = useQuery([], () => ask("contact.verifiedBy", { fingerprint }));
  if (contacts.length === 0) return <ProblemNotice problem={problem} />;
  const names = [...contacts.slice(0, MAX_NAMED).map(keyTitle), ...(contacts.length > MAX_NAMED ? ["…"] : [])];
  return (
    <Notice
      tone="warn"
      title={plural(
        contacts.length,
        "{count} contact will no longer be verified",
        "{count} contacts will no longer be verified",
      )}
    >
      {t("This key holds your verification of {names}.", { names: names.join(", ") })}
    </Notice>
  );
}

export function RevokeDialog(props: KeyDialogProps): JSX.Element {
  const [reason, setReason] = useState<RevocationCause>("retired");
  const [isSure, setSure] = useState(false);
  return (
    <KeyDialog
      {...props}
      title={t("Revoke the key of {name}?", { name: keyTitle(props.entry) })}
      label={t("Revoke for good")}
      look="danger"
      hasField
      disabled={!isSure}
      work={(access, cancel) => ask("key.edit", { ...access, edit: { type: "revoke", reason } }, cancel)}
    >
      <p>{t("You can no longer sign with it, and others stop encrypting to it. Old mail stays readable.")}</p>
      <OneOf legend={t("Why?")} value={reason} options={CAUSES} onChange={setReason} />
      {reason === "compromised" && <LostVerifications entry={props.entry} />}
      <Choice checked={isSure} onChange={setSure}>
        {t("I understand that this cannot be undone")}
      </Choice>
    </KeyDialog>
  );
}

function Losses({ entry: { addresses, needsBackup } }: { entry: OwnKey }): JSX.Element {
  return (
    <Notice tone="bad" title={t("This is one of your secret keys")}>
      <div class="stack tight">
        <p>
          {t(
            "Without a backup, everything that was encrypted to it becomes unreadable for good: mail that you received, your copies of mail that you sent, saved drafts and files.",
          )}
        </p>
        {addresses.length > 0 && <p>{t("It is the key for {addresses}.", { addresses: addresses.join(", ") })}</p>}
        {needsBackup && (
          <p>
            <b>{t("You have saved no current backup of it from Sealwax.")}</b>
          </p>
        )}
      </div>
    </Notice>
  );
}

export function DeleteDialog(props: KeyDialogProps): JSX.Element {
  const { entry } = props;
  const [isSure, setSure] = useState(entry.elsewhere);
  return (
    <KeyDialog
      {...props}
      title={t("Delete the key of {name}?", { name: keyTitle(entry) })}
      label={t("Delete key")}
      look="danger"
      asksPassphrase={false}
      disabled={!isSure}
      work={({ fingerprint }, cancel) => ask("key.delete", { fingerprint }, cancel)}
    >
      <LostVerifications entry={entry} />
      {entry.elsewhere ? (
        <p>{t("Its secret stays where it is. Until you add the key again, Sealwax cannot open its mail or drafts.")}</p>
      ) : (
        <>
          <Losses entry={entry} />
          <Choice checked={isSure} onChange={setSure}>
            {t("I have a backup, or no longer need any of that")}
          </Choice>
        </>
      )}
      {entry.status === "valid" && (
        <p class="small muted">{t("Deleting tells nobody. To stop others from using the key, revoke it first.")}</p>
      )}
    </KeyDialog>
  );
}
