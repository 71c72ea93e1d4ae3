import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Restored } from "../../../src/protocol/api/own-keys.ts";
import { ask } from "../../../src/protocol/requests.ts";
import { plural, t } from "../../../src/protocol/text.ts";
import { Badge, Busy, Button, Dialog, DialogButtons, Form, Notice, ProblemNotice } from "../../shared/controls.tsx";
import { DropZone, FileButton, toNamedFile } from "../../shared/files.tsx";
import { useAction, useLive, withRetry } from "../../shared/hooks.ts";
import { Passphrase } from "../../shared/keys.tsx";
import { allowOrigin } from "../../shared/permission.ts";

function RestoreDialog({ file, onEnd }: { file: File; onEnd(result?: Restored): void }): JSX.Element {
  const [passphrase, setPassphrase] = useState("");
  const action = useAction();
  const restore = (): Promise<void> =>
    withRetry(async () => ask("backup.restore", { file: await toNamedFile(file), passphrase })).then(onEnd);
  return (
    <Dialog title={t("Restore a backup")} onClose={() => onEnd()}>
      <p class="code">
        <bdi>{file.name}</bdi>
      </p>
      <Form action={action} onSubmit={restore}>
        <Passphrase value={passphrase} onInput={setPassphrase} hint={t("The one that you had when you saved it.")} />
        {action.busy && <Busy>{t("Restoring…")}</Busy>}
        <ProblemNotice problem={action.problem} />
        <DialogButtons label={t("Restore")} disabled={action.busy} onClose={() => onEnd()} />
      </Form>
    </Dialog>
  );
}

function WaitingSite({ origin }: { origin: string }): JSX.Element {
  const { value: isEnabled } = useLive(() => ask("site.isEnabled", { url: origin }));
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

function Outcome({ own, contacts, sites }: Restored): JSX.Element {
  return (
    <>
      <Notice tone="good" title={t("The backup is restored")}>
        {plural(own, "It held {count} key of your own.", "It held {count} keys of your own.")}{" "}
        {plural(contacts, "It held {count} contact.", "It held {count} contacts.")}
      </Notice>
      {sites.length > 0 && (
        <>
          <p>{t("These sites need the browser's permission again before Sealwax works on them.")}</p>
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
  const onFiles = ([chosen]: File[]): void => setFile(chosen);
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
      {result && <Outcome {...result} />}
      {file && <RestoreDialog file={file} onEnd={end} />}
    </section>
  );
}
