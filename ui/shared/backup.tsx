import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { KeySummary } from "../../src/protocol/keys.ts";
import { ask } from "../../src/protocol/requests.ts";
import { Button, Dialog, DialogButtons, Form, Notice, ProblemNotice } from "./controls.tsx";
import { saveFile } from "./files.tsx";
import { useAction } from "./hooks.ts";
import { Passphrase } from "./keys.tsx";

export function fileName({ addresses, fingerprint }: KeySummary, kind: string): string {
  return `${(addresses[0] ?? "key").replace(/[^\p{L}\p{N}@.-]/gu, "_")}-${fingerprint.slice(-8)}-${kind}.asc`;
}

export function BackupDialog({ entry, onClose }: { entry: KeySummary; onClose(): void }): JSX.Element {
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
        <Passphrase value={passphrase} onInput={setPassphrase} hint="The backup is protected by the same one." />
        <ProblemNotice problem={action.problem} />
        <DialogButtons label="Save backup" disabled={action.busy} onClose={onClose} />
      </Form>
    </Dialog>
  );
}

/** The backup asks for the passphrase again, so a slip in typing it shows before anyone has used the key. */
export function KeyReady({ entry }: { entry: KeySummary }): JSX.Element {
  const [saving, setSaving] = useState(false);
  return (
    <>
      <Notice tone="good" title="Your key is ready">
        <div class="stack tight">
          <p>It exists only in this browser, and removing Sealwax deletes it. A backup also tries your passphrase.</p>
          <div>
            <Button icon="save" onClick={() => setSaving(true)}>
              Save a backup
            </Button>
          </div>
        </div>
      </Notice>
      {saving && <BackupDialog entry={entry} onClose={() => setSaving(false)} />}
    </>
  );
}
