import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { ImportPlan, NamedFile } from "../../../src/protocol/keys.ts";
import { ask } from "../../../src/protocol/requests.ts";
import { Badge, Button, Form, Notice, ProblemNotice } from "../../shared/controls.tsx";
import { DropZone, FileButton, toNamedFile } from "../../shared/files.tsx";
import { useAction } from "../../shared/hooks.ts";
import { describeChange, KeyBadges, KeyName, NewPassphrase } from "../../shared/keys.tsx";
import { count, groupFingerprint } from "../../shared/sentences.ts";

interface Pending {
  readonly files: readonly NamedFile[];
  readonly plan: ImportPlan;
}

const CHANGES = { new: "New", updated: "Update", unchanged: "Unchanged" };

function Preview({
  files,
  plan: { changes, problems },
  onEnd,
}: Pending & { onEnd(result?: ImportPlan): void }): JSX.Element {
  const [passphrase, setPassphrase] = useState("");
  const action = useAction();
  return (
    <Form action={action} onSubmit={() => ask("import.run", { files, passphrase }).then(onEnd)}>
      <h2>Found {count(changes.length, "key")}</h2>
      {problems.map((problem) => (
        <Notice key={problem} tone="bad">
          {problem}.
        </Notice>
      ))}
      <ul class="card list">
        {changes.map((change) => (
          <li key={change.fingerprint} class="stack key">
            <div class="row">
              <KeyName summary={change} />
              <KeyBadges summary={change} />
              {change.secret && <Badge tone="warn">Secret key</Badge>}
              <Badge tone={change.change === "unchanged" ? "plain" : "good"}>{CHANGES[change.change]}</Badge>
            </div>
            <p class="code muted">{groupFingerprint(change.fingerprint)}</p>
            <p class={change.contested.length > 0 ? "warn toned" : undefined}>{describeChange(change)}</p>
            {change.status === "invalid" && <p class="bad toned">It cannot be used: {change.reason}.</p>}
          </li>
        ))}
      </ul>
      {changes.some(({ unprotected }) => unprotected) && (
        <>
          <Notice tone="warn">
            A secret key here has no passphrase. Choose one, so that it is safe in this browser.
          </Notice>
          <NewPassphrase value={passphrase} onInput={setPassphrase} />
        </>
      )}
      <ProblemNotice problem={action.problem} />
      <div class="row actions">
        <Button onClick={() => onEnd()}>Cancel</Button>
        <Button look="primary" disabled={action.busy}>
          Import
        </Button>
      </div>
    </Form>
  );
}

function summary({ changes }: ImportPlan): string {
  const of = (change: string): number => changes.filter((one) => one.change === change).length;
  return `${count(of("new"), "key")} added, ${of("updated")} updated, ${of("unchanged")} unchanged.`;
}

export function Import(): JSX.Element {
  const [pending, setPending] = useState<Pending>();
  const [result, setResult] = useState<ImportPlan>();
  const action = useAction();
  const preview = (read: () => Promise<readonly NamedFile[]>): Promise<void> =>
    action.run(async () => {
      setResult(undefined);
      const files = await read();
      setPending({ files, plan: await ask("import.plan", { files }) });
    });
  const onFiles = (files: readonly File[]): Promise<void> => preview(() => Promise.all(files.map(toNamedFile)));

  useEffect(() => {
    const id = new URLSearchParams(location.search).get("import");
    history.replaceState(null, "", location.pathname + location.hash);
    if (id) preview(async () => [await ask("import.pending", { id })]);
    const paste = ({ target, clipboardData }: ClipboardEvent): void => {
      const text = target instanceof HTMLInputElement ? "" : clipboardData?.getData("text/plain");
      if (text) onFiles([new File([text], "The pasted text")]);
    };
    addEventListener("paste", paste);
    return () => removeEventListener("paste", paste);
  }, []);

  const end = (outcome?: ImportPlan): void => {
    setPending(undefined);
    setResult(outcome);
  };
  if (pending && pending.plan.changes.length > 0) return <Preview {...pending} onEnd={end} />;
  return (
    <div class="stack">
      <DropZone onFiles={onFiles}>
        <p>
          {action.busy
            ? "Reading…"
            : "Drop key files here, or paste a key. You see what would change before anything does."}
        </p>
        <FileButton label="Import keys" multiple onFiles={onFiles} />
      </DropZone>
      {pending?.plan.problems.map((problem) => (
        <Notice key={problem} tone="bad" title="No key found">
          {problem}.
        </Notice>
      ))}
      {result && <Notice tone="good">{summary(result)}</Notice>}
      <ProblemNotice problem={action.problem} />
    </div>
  );
}
