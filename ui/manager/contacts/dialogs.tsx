import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { KeyEntry } from "../../../src/protocol/keys.ts";
import { ask } from "../../../src/protocol/requests.ts";
import { Dialog, DialogButtons, Form, Notice, ProblemNotice } from "../../shared/controls.tsx";
import { useAction, useLive } from "../../shared/hooks.ts";
import { UnlockForm } from "../../shared/keys.tsx";
import { groupFingerprint, keyTitle } from "../../shared/sentences.ts";

export interface DialogProps {
  entry: KeyEntry;
  onClose(): void;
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
        <DialogButtons label="Delete key" disabled={action.busy || !understood} onClose={onClose} />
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
        <DialogButtons label="They match" disabled={action.busy || !isUnlocked} onClose={onClose} />
      </Form>
    </Dialog>
  );
}
