import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { KeyEntry } from "../../src/protocol/keys.ts";
import { ask } from "../../src/protocol/requests.ts";
import { Button, Dialog, Field, Form, Notice, ProblemNotice } from "../shared/controls.tsx";
import { saveFile } from "../shared/files.tsx";
import { useAction, useLive } from "../shared/hooks.ts";
import { UnlockForm } from "../shared/keys.tsx";
import { groupFingerprint, keyTitle } from "../shared/sentences.ts";

export interface DialogProps {
  entry: KeyEntry;
  onClose(): void;
}

export function fileName({ addresses, fingerprint }: KeyEntry, kind: string): string {
  return `${(addresses[0] ?? "key").replace(/[^\p{L}\p{N}@.-]/gu, "_")}-${fingerprint.slice(-8)}-${kind}.asc`;
}

function Buttons({ label, disabled, onClose }: { label: string; disabled: boolean; onClose(): void }): JSX.Element {
  return (
    <div class="row actions">
      <Button onClick={onClose}>Cancel</Button>
      <Button look="primary" disabled={disabled}>
        {label}
      </Button>
    </div>
  );
}

export function BackupDialog({ entry, onClose }: DialogProps): JSX.Element {
  const [passphrase, setPassphrase] = useState("");
  const action = useAction();
  const save = async (): Promise<void> => {
    saveFile(
      fileName(entry, "SECRET-backup"),
      await ask("key.exportSecret", { fingerprint: entry.fingerprint, passphrase }),
    );
    onClose();
  };
  return (
    <Dialog title="Back up your secret key" onClose={onClose}>
      <Notice tone="warn" title="Never send this file to anyone">
        With it and your passphrase, all your mail can be read. Keep it somewhere safe, away from this computer.
      </Notice>
      <Form action={action} onSubmit={save}>
        <Field
          label="Passphrase"
          type="secret"
          value={passphrase}
          onInput={setPassphrase}
          autocomplete="current-password"
          hint="The backup is protected by the same one."
          focus
        />
        <ProblemNotice problem={action.problem} />
        <Buttons label="Save backup" disabled={action.busy} onClose={onClose} />
      </Form>
    </Dialog>
  );
}

export function DeleteDialog({ entry, onClose }: DialogProps): JSX.Element {
  const [understood, setUnderstood] = useState(!entry.own);
  const action = useAction();
  return (
    <Dialog title={`Delete the key of ${keyTitle(entry)}?`} onClose={onClose}>
      <Form action={action} onSubmit={() => ask("key.delete", { fingerprint: entry.fingerprint }).then(onClose)}>
        {entry.own ? (
          <>
            <Notice tone="bad" title="This is one of your secret keys">
              Without a backup, every mail that was encrypted to it becomes unreadable for good.
            </Notice>
            <label class="row">
              <input type="checkbox" checked={understood} onChange={() => setUnderstood(!understood)} />I have a backup,
              or no longer need those mails
            </label>
          </>
        ) : (
          <p>Until you import it again, you cannot encrypt to this person or check their signatures.</p>
        )}
        <ProblemNotice problem={action.problem} />
        <Buttons label="Delete key" disabled={action.busy || !understood} onClose={onClose} />
      </Form>
    </Dialog>
  );
}

export function VerifyDialog({ entry, onClose }: DialogProps): JSX.Element {
  const { value: overview } = useLive(() => ask("overview"));
  const action = useAction();
  const isUnlocked = !!overview?.keys.some(({ unlocked }) => unlocked);
  return (
    <Dialog title={`Verify the key of ${keyTitle(entry)}`} onClose={onClose}>
      <p>
        Anyone can make a key with any name on it. Ask the owner of {entry.addresses.join(", ") || "this key"} for their
        fingerprint, in person or by phone, and compare every character.
      </p>
      <p class="code compare">{groupFingerprint(entry.fingerprint)}</p>
      {overview &&
        !isUnlocked &&
        (overview.keys.length > 0 ? (
          <UnlockForm />
        ) : (
          <Notice tone="warn">Your own key records this, so create one first.</Notice>
        ))}
      <Form action={action} onSubmit={() => ask("key.verify", { fingerprint: entry.fingerprint }).then(onClose)}>
        <ProblemNotice problem={action.problem} />
        <Buttons label="They match" disabled={action.busy || !isUnlocked} onClose={onClose} />
      </Form>
    </Dialog>
  );
}
