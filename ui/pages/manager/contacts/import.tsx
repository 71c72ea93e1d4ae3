import type { JSX } from "preact";
import { useEffect, useId, useRef, useState } from "preact/hooks";
import { plural, t } from "../../../../src/i18n/i18n.ts";
import type { ImportPlan } from "../../../../src/protocol/model/keys.ts";
import type { Restored } from "../../../../src/protocol/requests/backup.ts";
import type { ImportInput } from "../../../../src/protocol/requests/contacts.ts";
import { ask } from "../../../../src/protocol/requests/worker.ts";
import { Busy, Button, Dialog, DialogButtons, Form, Notice, ProblemNotice } from "../../../components/controls.tsx";
import { DropZone, FileButton } from "../../../components/files.tsx";
import { toMailFiles } from "../../../features/mail-view/read-mail.ts";
import { useAction, withRetry } from "../../../lib/hooks.ts";
import { RestoreDialog, RestoreOutcome } from "../backup/restore.tsx";
import { ImportHints } from "./import-hints.tsx";
import { formatCount, type Pending, Preview, tally, Unreadable } from "./preview.tsx";

const asFile = (text: string): File => new File([text], t("The pasted text"));

function PasteDialog({ onFiles, onClose }: { onFiles(files: File[]): void; onClose(): void }): JSX.Element {
  const [text, setText] = useState("");
  const action = useAction();
  const id = useId();
  const submit = async (): Promise<void> => {
    onClose();
    onFiles([asFile(text)]);
  };
  return (
    <Dialog title={t("Paste a key")} onClose={onClose}>
      <Form action={action} onSubmit={submit}>
        <div class="field">
          <label for={id}>{t("Text that holds the key")}</label>
          <textarea
            id={id}
            class="input code pasted"
            rows={10}
            required
            spellcheck={false}
            autocomplete="off"
            value={text}
            onInput={({ currentTarget }) => setText(currentTarget.value)}
          />
        </div>
        <DialogButtons label={t("Continue")} disabled={false} onClose={onClose} />
      </Form>
    </Dialog>
  );
}

/** Takes what is pasted or dropped anywhere on the page, but in a field, a dialog or a place that has taken it. */
function usePageInput(onFiles: (files: File[]) => void): void {
  useEffect(() => {
    const listening = new AbortController();
    const take = (event: Event, data: DataTransfer | null): void => {
      const isElsewhere = event.target instanceof Element && event.target.closest("input:not([type=file]), textarea");
      if (!data || isElsewhere || event.defaultPrevented || document.querySelector("dialog[open]")) return;
      // Otherwise the browser would open a dropped file in the manager's place.
      event.preventDefault();
      const text = data.getData("text/plain");
      if (event.type !== "dragover" && (text || data.files.length > 0))
        onFiles(data.files.length > 0 ? [...data.files] : [asFile(text)]);
    };
    addEventListener("paste", (event) => take(event, event.clipboardData), listening);
    addEventListener("dragover", (event) => take(event, event.dataTransfer), listening);
    addEventListener("drop", (event) => take(event, event.dataTransfer), listening);
    return () => listening.abort();
  }, []);
}

function summary({ changes }: ImportPlan): string {
  const { added, updated, unchanged } = tally(changes);
  return plural(
    added,
    "{count} key added, {updated} updated, {unchanged} unchanged.",
    "{count} keys added, {updated} updated, {unchanged} unchanged.",
    { updated: formatCount(updated), unchanged: formatCount(unchanged) },
  );
}

function Imported({ result }: { result: ImportPlan }): JSX.Element {
  return (
    <>
      <Notice tone="good">{summary(result)}</Notice>
      {result.encrypted.map(({ name }, i) => (
        <Notice key={i} tone="warn">
          {t("{name} stayed locked, and was left out.", { name })}
        </Notice>
      ))}
      <Unreadable problems={result.problems} title={t("Some of it could not be read")} />
    </>
  );
}

/** What became of a backup among the files. */
interface Handled {
  readonly name: string;
  readonly restored?: Restored;
}

function Backups({ handled }: { handled: readonly Handled[] }): JSX.Element {
  return (
    <>
      {handled.map(({ name, restored }, i) =>
        restored ? (
          <RestoreOutcome key={i} name={name} {...restored} />
        ) : (
          <Notice key={i} tone="warn">
            {t("{name} was not restored.", { name })}
          </Notice>
        ),
      )}
    </>
  );
}

/** Takes any mix of files. Backups come first, since only a profile without keys takes their settings unasked. */
export function Import(): JSX.Element {
  const [pending, setPending] = useState<Pending>();
  const [handled, setHandled] = useState<readonly Handled[]>([]);
  const [result, setResult] = useState<ImportPlan>();
  const [pasting, setPasting] = useState(false);
  const action = useAction();
  const zone = useRef<HTMLDivElement>(null);
  const newest = useRef<unknown>(undefined);
  const preview = (read: () => Promise<ImportInput>, before: readonly Handled[] = []): Promise<void> =>
    action.run(async () => {
      newest.current = read;
      setHandled(before);
      setResult(undefined);
      setPending(undefined);
      const input = await read();
      const plan = input.files.length > 0 && (await withRetry(() => ask("import.plan", input)));
      if (plan && newest.current === read) setPending({ input, plan });
    });
  const onFiles = (files: readonly File[]): Promise<void> => preview(async () => ({ files: await toMailFiles(files) }));
  usePageInput(onFiles);
  useEffect(() => {
    const id = new URLSearchParams(location.search).get("import");
    history.replaceState(null, "", location.pathname + location.hash);
    if (id) preview(async () => ({ files: [await ask("import.pending", { id })] }));
  }, []);

  const end = (outcome?: ImportPlan): void => {
    setPending(undefined);
    setResult(outcome);
    requestAnimationFrame(() => zone.current?.querySelector("input")?.focus());
  };
  const backup = pending?.input.files[pending.plan.backups[0]];
  const goOn = ({ input }: Pending, done: Handled): Promise<void> =>
    preview(async () => ({ ...input, files: input.files.filter((file) => file !== backup) }), [...handled, done]);
  const keys = backup ? undefined : pending;
  const isPreview = keys && keys.plan.changes.length + keys.plan.encrypted.length > 0;
  return (
    <div ref={zone} class="stack">
      {!isPreview && (
        <DropZone onFiles={onFiles}>
          {action.busy ? (
            <Busy>{t("Reading…")}</Busy>
          ) : (
            <p>{t("Drop key files or a backup here, or paste a key. Nothing changes until you confirm.")}</p>
          )}
          <div class="row wrap">
            <FileButton label={t("Import keys")} multiple onFiles={onFiles} />
            <Button onClick={() => setPasting(true)}>{t("Paste a key")}</Button>
          </div>
        </DropZone>
      )}
      <Backups handled={handled} />
      {isPreview ? (
        <Preview {...keys} onChange={setPending} onEnd={end} />
      ) : (
        <>
          {keys && <Unreadable problems={keys.plan.problems} title={t("No key found")} />}
          {result && <Imported result={result} />}
          <ProblemNotice problem={action.problem} />
          <ImportHints />
        </>
      )}
      {backup && (
        <RestoreDialog
          file={backup}
          typed={pending.input.codes?.at(-1)}
          onEnd={(restored) => goOn(pending, { name: backup.name, restored })}
        />
      )}
      {pasting && <PasteDialog onFiles={onFiles} onClose={() => setPasting(false)} />}
    </div>
  );
}
