/** The changes that touch a key's secrets, and so always take its passphrase. */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../../../src/i18n/i18n.ts";
import { ask } from "../../../../src/protocol/requests/worker.ts";
import { ExtensionError } from "../../../../src/protocol/rpc/errors.ts";
import { Field } from "../../../components/controls.tsx";
import { KeyDialog, type KeyDialogProps, withPassphrase } from "../../../components/key-dialog.tsx";
import { NewPassphrase, Passphrase } from "../../../components/passphrase-fields.tsx";
import { PassphrasePair } from "../../../features/passphrase/other-passphrase.tsx";

export function RotateDialog(props: KeyDialogProps): JSX.Element {
  return (
    <KeyDialog
      {...props}
      title={t("Replace the encryption subkey")}
      label={t("Replace")}
      asksPassphrase
      work={(access, cancel) => ask("key.rotate", withPassphrase(access), cancel)}
    >
      <p>{t("A subkey is the part of your key that mail is encrypted to. A new one takes over for future mail.")}</p>
      <p>{t("Your fingerprint stays the same, and old mail stays readable. Your backups will lack the new subkey.")}</p>
    </KeyDialog>
  );
}

export function PassphraseDialog(props: KeyDialogProps): JSX.Element {
  const [passphrase, setPassphrase] = useState("");
  const [next, setNext] = useState("");
  const [repeated, setRepeated] = useState("");
  const { name, addresses } = props.entry;
  return (
    <KeyDialog
      {...props}
      title={t("Change passphrase")}
      label={t("Save")}
      asksPassphrase={false}
      work={async ({ fingerprint }, cancel) => {
        if (next !== repeated) throw new ExtensionError("passphrases-differ");
        await ask("key.changePassphrase", { fingerprint, passphrase, next }, cancel);
      }}
    >
      <Passphrase label={t("Current passphrase")} value={passphrase} onInput={setPassphrase} />
      <NewPassphrase label={t("New passphrase")} value={next} onInput={setNext} known={[name, ...addresses]} />
      <Field
        label={t("Type it again")}
        type="secret"
        autocomplete="new-password"
        value={repeated}
        onInput={setRepeated}
      />
    </KeyDialog>
  );
}

export function UniteDialog(props: KeyDialogProps): JSX.Element {
  const [passphrases, setPassphrases] = useState({ present: "", other: "" });
  return (
    <KeyDialog
      {...props}
      title={t("Give it one passphrase")}
      label={t("Save")}
      asksPassphrase={false}
      work={({ fingerprint }, cancel) => ask("key.unite", { fingerprint, ...passphrases }, cancel)}
    >
      <p>{t("Afterwards the first opens all of the key, and the other none of it. No part is lost.")}</p>
      <PassphrasePair
        value={passphrases}
        onInput={setPassphrases}
        labels={[t("Passphrase to keep"), t("The other passphrase")]}
        focus
      />
    </KeyDialog>
  );
}
