import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { ask } from "../../../src/protocol/requests.ts";
import { t } from "../../../src/protocol/text.ts";
import { SecretFileWarning, saveBackup } from "../../shared/backup.tsx";
import { Busy, Button, Form, Notice, ProblemNotice } from "../../shared/controls.tsx";
import { useAction, useLive } from "../../shared/hooks.ts";
import { NewPassphrase, Passphrase } from "../../shared/keys.tsx";

export function SaveEverything(): JSX.Element {
  const { value: overview, problem } = useLive(() => ask("overview"));
  const [passphrase, setPassphrase] = useState("");
  const [isSaved, setSaved] = useState(false);
  const action = useAction();
  const save = async (): Promise<void> => {
    setSaved(false);
    const day = new Date().toISOString().slice(0, 10);
    await saveBackup(`sealwax-${day}-SECRET-backup.asc`, await ask("backup.make", { passphrase }));
    setPassphrase("");
    setSaved(true);
  };
  const held = overview?.keys.filter(({ elsewhere }) => !elsewhere).length;
  const hint =
    held === 1
      ? t("Your key's passphrase. It will open the file too.")
      : t("That of any of your keys. It will open the file, and each key keeps its own.");
  return (
    <section class="stack" aria-labelledby="save-all">
      <h2 id="save-all">{t("Back up everything")}</h2>
      <div class="card stack">
        <p>{t("One encrypted file holds your keys, your contacts, whom you trust, and your settings.")}</p>
        <SecretFileWarning />
        <div class="short">
          <Form action={action} onSubmit={save}>
            {held === 0 ? (
              <NewPassphrase value={passphrase} onInput={setPassphrase} />
            ) : (
              held && <Passphrase value={passphrase} onInput={setPassphrase} hint={hint} focus={false} />
            )}
            <ProblemNotice problem={action.problem ?? problem} />
            <div class="row">
              <Button look="primary" icon="save" disabled={action.busy || !overview}>
                {t("Save everything")}
              </Button>
              {action.busy && <Busy>{t("Encrypting…")}</Busy>}
            </div>
          </Form>
        </div>
        {isSaved && <Notice tone="good">{t("The file is among your downloads. Move it somewhere safe.")}</Notice>}
      </div>
    </section>
  );
}
