import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../../../src/i18n/i18n.ts";
import type { SetupMessage } from "../../../../src/protocol/requests/backup.ts";
import { ask } from "../../../../src/protocol/requests/worker.ts";
import { Button, Dialog, DialogButtons, Form, Notice, ProblemNotice, Select } from "../../../components/controls.tsx";
import { saveFile } from "../../../components/files.tsx";
import type { KeyDialogProps } from "../../../components/key-dialog.tsx";
import { Passphrase } from "../../../components/passphrase-fields.tsx";
import { useAction, useBroadcast } from "../../../lib/hooks.ts";
import "./backup.css";

const NAME = "autocrypt-setup-message";

function Made({ code, file, mail, onClose }: SetupMessage & { onClose(): void }): JSX.Element {
  const [copied, setCopied] = useState(false);
  const copying = useAction();
  return (
    <>
      <p>{t("Your other device will ask for this setup code. It is shown only now.")}</p>
      <p class="code compare setup-code">{code.replace(/.{15}/g, "$&\n")}</p>
      <Button
        look="quiet"
        onClick={() => copying.run(() => navigator.clipboard.writeText(code).then(() => setCopied(true)))}
      >
        {copied ? t("Copied") : t("Copy the code")}
      </Button>
      <ProblemNotice problem={copying.problem} />
      <Notice tone="warn" title={t("Never send the code")}>
        {t("With the code and the message, all your mail can be read, without your passphrase.")}
      </Notice>
      <div class="stack tight start">
        <Button icon="save" focus onClick={() => saveFile(`${NAME}.asc`, file)}>
          {t("Save as a key file")}
        </Button>
        <p class="small muted">{t("For an app that imports keys from files, such as OpenKeychain.")}</p>
      </div>
      {mail && (
        <div class="stack tight start">
          <Button icon="save" onClick={() => saveFile(`${NAME}.eml`, mail)}>
            {t("Save as a mail")}
          </Button>
          <p class="small muted">
            {t(
              "For an app that looks in your inbox. Import it there with Roundcube or Thunderbird: forwarding does not work.",
            )}
          </p>
        </div>
      )}
      <div class="row actions">
        <Button onClick={onClose}>{t("Close")}</Button>
      </div>
    </>
  );
}

export function SetupMessageDialog({ entry: { fingerprint, addresses }, onClose }: KeyDialogProps): JSX.Element {
  const [passphrase, setPassphrase] = useState("");
  const [address, setAddress] = useState(addresses.at(0));
  const [made, setMade] = useState<SetupMessage>();
  useBroadcast(["locking"], () => setMade(undefined));
  const action = useAction();
  const make = async (): Promise<void> => {
    setMade(await ask("backup.setupMessage", { fingerprint, passphrase, address }));
    setPassphrase("");
  };
  return (
    <Dialog title={t("Copy to a phone")} onClose={onClose}>
      {made ? (
        <Made {...made} onClose={onClose} />
      ) : (
        <Form action={action} onSubmit={make}>
          <p>
            {t(
              "An Autocrypt setup message brings this key to another mail app, under a code of 36 digits. For Sealwax on another device, a backup of everything brings more.",
            )}
          </p>
          {fingerprint.length > 40 && (
            <Notice tone="warn">{t("This key is of a newer kind than most apps read.")}</Notice>
          )}
          {address && addresses.length > 1 && (
            <Select
              label={t("Address")}
              value={address}
              options={addresses.map((one) => [one, one])}
              onChange={setAddress}
            />
          )}
          <Passphrase value={passphrase} onInput={setPassphrase} />
          <ProblemNotice problem={action.problem} />
          <DialogButtons label={t("Make a setup message")} disabled={action.busy} onClose={onClose} />
        </Form>
      )}
    </Dialog>
  );
}
