import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { plural, t } from "../../../../src/i18n/i18n.ts";
import type { PassphraseAnswers } from "../../../../src/protocol/model/keys.ts";
import type { Restored, RestoreQuestion } from "../../../../src/protocol/requests/backup.ts";
import { ask } from "../../../../src/protocol/requests/worker.ts";
import {
  Badge,
  Busy,
  Button,
  Dialog,
  DialogButtons,
  Form,
  Notice,
  ProblemNotice,
} from "../../../components/controls.tsx";
import { DropZone, FileButton, toNamedFile } from "../../../components/files.tsx";
import { Passphrase } from "../../../components/passphrase-fields.tsx";
import { ArrivingSecrets } from "../../../features/passphrase/other-passphrase.tsx";
import { keyLabel } from "../../../lib/format.ts";
import { useAction, useQuery, withRetry } from "../../../lib/hooks.ts";
import { allowOrigin } from "../../../lib/permission.ts";
import { DifferingSettings } from "./differing-settings.tsx";

function RestoreDialog({ file, onEnd }: { file: File; onEnd(result?: Restored): void }): JSX.Element {
  const [passphrase, setPassphrase] = useState("");
  const [asking, setAsking] = useState<RestoreQuestion["asking"]>([]);
  const [answers, setAnswers] = useState<PassphraseAnswers>({});
  const action = useAction();
  const close = (): void => action.cancel(() => onEnd());
  const restore = async (cancel: AbortSignal): Promise<void> => {
    const result = await withRetry(async () =>
      ask("backup.restore", { file: await toNamedFile(file), passphrase, answers }, cancel),
    );
    if (!("asking" in result)) return onEnd(result);
    cancel.throwIfAborted();
    setAsking([...asking, ...result.asking]);
  };
  return (
    <Dialog title={t("Restore a backup")} onClose={close}>
      <p class="code">
        <bdi>{file.name}</bdi>
      </p>
      <Form action={action} onSubmit={restore}>
        {asking.length === 0 && (
          <Passphrase value={passphrase} onInput={setPassphrase} hint={t("The one that you had when you saved it.")} />
        )}
        <ArrivingSecrets keys={asking} answers={answers} onChange={setAnswers} focus />
        {action.busy && <Busy>{t("Restoring…")}</Busy>}
        <ProblemNotice problem={action.problem} />
        <DialogButtons label={t("Restore")} disabled={action.busy} onClose={close} />
      </Form>
    </Dialog>
  );
}

function WaitingSite({ origin }: { origin: string }): JSX.Element {
  const { value: isEnabled } = useQuery(["sites"], () => ask("site.isEnabled", { url: origin }));
  const action = useAction();
  const allow = async (): Promise<void> => {
    if (await allowOrigin(origin)) await ask("site.enable", { origin });
  };
  return (
    <li class="stack tight">
      <div class="row">
        <p class="grow">{origin}</p>
        {isEnabled ? (
          <Badge tone="good">{t("Enabled")}</Badge>
        ) : (
          <Button disabled={action.busy} onClick={() => action.run(allow)}>
            {t("Allow")}
          </Button>
        )}
      </div>
      <ProblemNotice problem={action.problem} />
    </li>
  );
}

function Outcome({ own, contacts, sites, kept, offered, skipped }: Restored): JSX.Element {
  return (
    <>
      <Notice tone="good" title={t("The backup is restored")}>
        {plural(own, "It held {count} key of your own.", "It held {count} keys of your own.")}{" "}
        {plural(contacts, "It held {count} contact.", "It held {count} contacts.")}
      </Notice>
      {skipped.length > 0 && (
        <Notice tone="warn">
          {t("Further secrets for {keys} were left out.", { keys: skipped.map(keyLabel).join(", ") })}
        </Notice>
      )}
      {Object.keys(offered).length > 0 && <DifferingSettings kept={kept} offered={offered} />}
      {sites.length > 0 && (
        <>
          <p>
            {t(
              "These sites need the browser's permission again before Sealwax works on them. You can also give it later, under “Settings”.",
            )}
          </p>
          <ul class="card list">
            {sites.map((origin) => (
              <WaitingSite key={origin} origin={origin} />
            ))}
          </ul>
        </>
      )}
    </>
  );
}

export function Restore(): JSX.Element {
  const [file, setFile] = useState<File>();
  const [result, setResult] = useState<Restored>();
  const [isSeveral, setSeveral] = useState(false);
  const onFiles = (files: File[]): void => {
    setSeveral(files.length > 1);
    setResult(undefined);
    if (files.length === 1) setFile(files[0]);
  };
  const end = (outcome?: Restored): void => {
    setFile(undefined);
    setResult(outcome);
  };
  return (
    <section class="stack" aria-labelledby="restore">
      <h2 id="restore">{t("Restore")}</h2>
      <DropZone onFiles={onFiles}>
        <p>{t("Drop a backup here. It adds to the keys and contacts that you have, and removes none.")}</p>
        <FileButton label={t("Choose a backup")} onFiles={onFiles} />
      </DropZone>
      {isSeveral && <Notice tone="bad">{t("Nothing was restored. Drop one backup at a time.")}</Notice>}
      {result && <Outcome {...result} />}
      {file && <RestoreDialog file={file} onEnd={end} />}
    </section>
  );
}
