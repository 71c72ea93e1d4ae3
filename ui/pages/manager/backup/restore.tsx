import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { plural, t } from "../../../../src/i18n/i18n.ts";
import type { PassphraseAnswers } from "../../../../src/protocol/model/keys.ts";
import type { Restored, RestoreQuestion } from "../../../../src/protocol/requests/backup.ts";
import type { MailFile } from "../../../../src/protocol/requests/read.ts";
import { ask } from "../../../../src/protocol/requests/worker.ts";
import { Badge, Button, Dialog, DialogButtons, Form, Notice, ProblemNotice } from "../../../components/controls.tsx";
import { DropZone, FileButton } from "../../../components/files.tsx";
import { Passphrase } from "../../../components/passphrase-fields.tsx";
import { toMailFiles } from "../../../features/mail-view/read-mail.ts";
import { ArrivingSecrets } from "../../../features/passphrase/other-passphrase.tsx";
import { keyLabel } from "../../../lib/format.ts";
import { useAction, useQuery, withRetry } from "../../../lib/hooks.ts";
import { allowOrigin } from "../../../lib/permission.ts";
import { DifferingSettings } from "./differing-settings.tsx";
import { Progress } from "./progress.tsx";
import { SETTING_LABELS } from "./setting-words.ts";
import { WithheldOffers } from "./withheld.tsx";

interface RestoreProps {
  file: MailFile;
  /** The passphrase, if the user has given it already. */
  typed?: string;
  onEnd(result?: Restored): void;
}

export function RestoreDialog({ file, typed = "", onEnd }: RestoreProps): JSX.Element {
  const [passphrase, setPassphrase] = useState(typed);
  const [done, setDone] = useState(0);
  const [asking, setAsking] = useState<RestoreQuestion["asking"]>([]);
  const [answers, setAnswers] = useState<PassphraseAnswers>({});
  const action = useAction();
  const close = (): void => action.cancel(() => onEnd());
  const restore = async (cancel: AbortSignal): Promise<void> => {
    setDone(0);
    const result = await withRetry(() =>
      ask(
        "backup.restore",
        { file, passphrase, answers },
        cancel,
        (interim) => "done" in interim && setDone(interim.done),
      ),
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
        {action.busy && <Progress label={t("Restoring…")} done={done} />}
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

export function RestoreOutcome({ name, ...restored }: Restored & { name?: string }): JSX.Element {
  const { own, contacts, drafts, outdatedDrafts, consents, withheld, sites, kept, offered, skipped } = restored;
  return (
    <>
      <Notice tone="good" title={t("The backup is restored")}>
        {name && (
          <p class="code">
            <bdi>{name}</bdi>
          </p>
        )}
        {plural(own, "It held {count} key of your own.", "It held {count} keys of your own.")}{" "}
        {plural(contacts, "It held {count} contact.", "It held {count} contacts.")}
        {drafts > 0 && ` ${plural(drafts, "It held {count} saved draft.", "It held {count} saved drafts.")}`}
      </Notice>
      {outdatedDrafts > 0 && (
        <Notice tone="plain">
          {plural(
            outdatedDrafts,
            "{count} draft was left out, since a later version of it is here.",
            "{count} drafts were left out, since later versions of them are here.",
          )}
        </Notice>
      )}
      {consents.length > 0 && (
        <Notice tone="warn" title={t("What you had allowed is now allowed here too")}>
          {consents.map((consent) => (
            <p key={consent}>{SETTING_LABELS[consent]}</p>
          ))}
        </Notice>
      )}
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
      <WithheldOffers {...withheld} />
    </>
  );
}

export function Restore(): JSX.Element {
  const [file, setFile] = useState<MailFile>();
  const [result, setResult] = useState<Restored>();
  const [isSeveral, setSeveral] = useState(false);
  const onFiles = (files: File[]): void => {
    setSeveral(files.length > 1);
    setResult(undefined);
    if (files.length === 1) toMailFiles(files).then(([chosen]) => setFile(chosen));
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
      {result && <RestoreOutcome {...result} />}
      {file && <RestoreDialog file={file} onEnd={end} />}
    </section>
  );
}
