import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../../../src/i18n/i18n.ts";
import type { Passkey } from "../../../../src/protocol/requests/passkeys.ts";
import { ask } from "../../../../src/protocol/requests/worker.ts";
import { Dialog, DialogButtons, Field, Form, ProblemNotice } from "../../../components/controls.tsx";
import { Passphrase } from "../../../components/passphrase-fields.tsx";
import { allowRelyingParty, createPasskey, rpId } from "../../../features/passphrase/webauthn.ts";
import { useAction } from "../../../lib/hooks.ts";

interface Closing {
  onClose(): void;
}

export interface PasskeyDialogProps extends Closing {
  passkey: Passkey;
}

interface FormDialogProps extends Closing {
  title: string;
  label: string;
  work(cancel: AbortSignal): Promise<void>;
  children: ComponentChildren;
}

function FormDialog({ title, label, work, onClose, children }: FormDialogProps): JSX.Element {
  const action = useAction();
  const close = (): void => action.cancel(onClose);
  return (
    <Dialog title={title} onClose={close}>
      <Form action={action} onSubmit={(cancel) => work(cancel).then(onClose)}>
        {children}
        <ProblemNotice problem={action.problem} />
        <DialogButtons label={label} disabled={action.busy} onClose={close} />
      </Form>
    </Dialog>
  );
}

interface AddProps extends Closing {
  /** What the device lists the passkey under. */
  account: string;
  suggestedName: string;
}

export function AddDialog({ account, suggestedName, onClose }: AddProps): JSX.Element {
  const [passphrase, setPassphrase] = useState("");
  const [name, setName] = useState("");
  async function add(cancel: AbortSignal): Promise<void> {
    await allowRelyingParty();
    await ask("passkey.check", { passphrase });
    const touched = await createPasskey(account, cancel);
    await ask("passkey.add", { ...touched, name: name.trim() || suggestedName, passphrase }, cancel);
  }
  return (
    <FormDialog title={t("Add a passkey")} label={t("Confirm")} work={add} onClose={onClose}>
      <p>{t("It will unlock each of your keys that has this passphrase. The browser asks for a touch next.")}</p>
      {rpId && (
        <p class="small muted">
          {t("Firefox first asks you to allow {host}. That is only the passkey's name for Sealwax, and no web site.", {
            host: rpId,
          })}
        </p>
      )}
      <Passphrase value={passphrase} onInput={setPassphrase} />
      <Field label={t("Name")} value={name} onInput={setName} hint={t("Such as “Laptop” or “Key ring”.")} optional />
    </FormDialog>
  );
}

export function AddKeysDialog({ passkey: { id }, onClose }: PasskeyDialogProps): JSX.Element {
  const [passphrase, setPassphrase] = useState("");
  return (
    <FormDialog
      title={t("Unlock more keys with it")}
      label={t("Confirm")}
      work={(cancel) => ask("passkey.addKeys", { id, passphrase }, cancel)}
      onClose={onClose}
    >
      <p>{t("It will also unlock each of your keys that has this passphrase.")}</p>
      <Passphrase value={passphrase} onInput={setPassphrase} />
    </FormDialog>
  );
}

export function RenameDialog({ passkey, onClose }: PasskeyDialogProps): JSX.Element {
  const [name, setName] = useState(passkey.name);
  return (
    <FormDialog
      title={t("Rename the passkey")}
      label={t("Save")}
      work={() => ask("passkey.rename", { id: passkey.id, name: name.trim() || passkey.name })}
      onClose={onClose}
    >
      <Field label={t("Name")} value={name} onInput={setName} focus />
    </FormDialog>
  );
}
