import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../../../src/i18n/i18n.ts";
import type { BackupApi } from "../../../../src/protocol/requests/backup.ts";
import type { Backup } from "../../../../src/protocol/requests/own-keys.ts";
import { ask } from "../../../../src/protocol/requests/worker.ts";
import type { Input } from "../../../../src/protocol/rpc/channel.ts";
import { Button, Form, Notice, ProblemNotice } from "../../../components/controls.tsx";
import { NewPassphrase, Passphrase } from "../../../components/passphrase-fields.tsx";
import { SecretFileWarning, saveBackup } from "../../../features/backup/backup.tsx";
import { keyLabel } from "../../../lib/format.ts";
import { useAction, useBroadcast, useOverview } from "../../../lib/hooks.ts";
import { storedBlob } from "../files/transfer.ts";
import { Progress } from "./progress.tsx";

interface NotForGnupgProps {
  keys: Backup["notForGnupg"];
  onPassphrase(passphrase: string): Promise<void>;
}

function NotForGnupg({ keys, onPassphrase }: NotForGnupgProps): JSX.Element {
  const [passphrase, setPassphrase] = useState("");
  const action = useAction();
  const locked = keys.find(({ why }) => why === "passphrase");
  const advice = {
    passphrase: (key: string) =>
      t("{key} has another passphrase. Enter that, to save a file that GnuPG reads too.", { key }),
    split: (key: string) => t("{key} has several passphrases. Give it one on the Keys page, and save again.", { key }),
    version: (key: string) => t("{key} is of a newer kind than GnuPG reads.", { key }),
  };
  return (
    <>
      <Notice tone="warn" title={t("Sealwax can restore all of this file, but GnuPG cannot")}>
        {keys.map(({ key, why }) => (
          <p key={key.fingerprint}>{advice[why](keyLabel(key))}</p>
        ))}
      </Notice>
      {locked && (
        <div class="short">
          <Form action={action} onSubmit={() => onPassphrase(passphrase).then(() => setPassphrase(""))}>
            <Passphrase
              label={t("Passphrase of {key}", { key: keyLabel(locked.key) })}
              value={passphrase}
              onInput={setPassphrase}
            />
            <ProblemNotice problem={action.problem} />
            <div class="row">
              <Button icon="save" disabled={action.busy}>
                {t("Save again")}
              </Button>
            </div>
          </Form>
        </div>
      )}
    </>
  );
}

type Passphrases = Input<BackupApi["backup.make"]>;

async function saveEverything(
  passphrases: Passphrases,
  onProgress: (done: number) => void,
): Promise<Backup["notForGnupg"]> {
  const pieces: Blob[] = [];
  const { secrets, notForGnupg } = await ask("backup.make", passphrases, undefined, (interim) =>
    "text" in interim ? pieces.push(new Blob([interim.text])) : onProgress(interim.done),
  );
  const day = new Date().toISOString().slice(0, 10);
  await saveBackup(`sealwax-${day}-SECRET-backup.asc`, { text: await storedBlob(pieces), secrets });
  return notForGnupg;
}

export function SaveEverything(): JSX.Element {
  const { value: overview, problem } = useOverview();
  const [passphrase, setPassphrase] = useState("");
  /** The passphrases are kept only while another is asked for, and until Sealwax locks. */
  const [saved, setSaved] = useState<Pick<Backup, "notForGnupg"> & { passphrases?: Passphrases }>();
  useBroadcast(["locking"], () => setSaved(undefined));
  const action = useAction();
  const [done, setDone] = useState<number>();
  const saveWith = async (passphrases: Passphrases): Promise<void> => {
    setDone(0);
    const notForGnupg = await saveEverything(passphrases, setDone).finally(() => setDone(undefined));
    setSaved({ notForGnupg, ...(notForGnupg.some(({ why }) => why === "passphrase") && { passphrases }) });
  };
  const save = async (): Promise<void> => {
    setSaved(undefined);
    await saveWith({ passphrase });
    setPassphrase("");
  };
  const addPassphrase = (other: string): Promise<void> => {
    const { passphrase: first = "", others = [] } = saved?.passphrases ?? {};
    return saveWith({ passphrase: first, others: [...others, other] });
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
        <p>
          {t("One encrypted file holds your keys, your contacts, whom you trust, your settings and your saved drafts.")}
        </p>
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
            </div>
          </Form>
        </div>
        {done !== undefined && <Progress label={t("Encrypting…")} done={done} />}
        {saved && <Notice tone="good">{t("The file is among your downloads. Move it somewhere safe.")}</Notice>}
        {!!saved?.notForGnupg.length && <NotForGnupg keys={saved.notForGnupg} onPassphrase={addPassphrase} />}
      </div>
    </section>
  );
}
