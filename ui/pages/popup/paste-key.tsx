import type { JSX } from "preact";
import { useEffect, useId, useRef, useState } from "preact/hooks";
import { t } from "../../../src/i18n/i18n.ts";
import { groupFingerprint, type ImportPlan, needsManager } from "../../../src/protocol/model/keys.ts";
import { ask } from "../../../src/protocol/requests/worker.ts";
import { Button, Form, Notice, ProblemNotice } from "../../components/controls.tsx";
import { toNamedFile } from "../../components/files.tsx";
import { describeChange, KeyBadges, KeyName } from "../../components/key-summary.tsx";
import { useAction, useQuery } from "../../lib/hooks.ts";

const MAX_LISTED = 20;

function Plan({ plan: { changes, problems, encrypted } }: { plan: ImportPlan }): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, also by keyboard
    <div class="stack tight scrolling" role="status" tabIndex={0}>
      {changes.slice(0, MAX_LISTED).map((change) => (
        <div key={change.fingerprint} class="card key">
          <div class="row wrap">
            <KeyName summary={change} />
            <KeyBadges summary={change} />
          </div>
          <p class="code muted fingerprint">{groupFingerprint(change.fingerprint)}</p>
          <p class="small">{describeChange(change)}</p>
        </div>
      ))}
      {problems.length > 0 && (
        <Notice
          tone="warn"
          title={changes.length + encrypted.length > 0 ? t("Some of it could not be read") : t("No key found")}
        >
          {problems.join(" ")}
        </Notice>
      )}
    </div>
  );
}

/** Shows what the pasted text would change. The manager takes over for all but a few harmless public keys. */
export function PasteKey({ onBack }: { onBack(): void }): JSX.Element {
  const [text, setText] = useState("");
  const [imported, setImported] = useState(false);
  const action = useAction();
  const id = useId();
  const field = useRef<HTMLTextAreaElement>(null);
  useEffect(() => field.current?.focus(), [imported]);
  const { value: checked, problem } = useQuery(["keyring"], async () => {
    const file = await toNamedFile(new File([text], t("The pasted text")));
    return text.trim() ? { text, file, plan: await ask("import.plan", { files: [file] }) } : undefined;
  }, [text]);
  const shown = checked?.text === text ? checked : undefined;
  const review = !!shown && (needsManager(shown.plan) || shown.plan.changes.length > MAX_LISTED);
  const hasNews = shown?.plan.changes.some(({ change }) => change !== "unchanged");
  const submit = async (): Promise<void> => {
    if (!shown || (await ask("import.pasted", { file: shown.file, review })) === "review") return;
    setText("");
    setImported(true);
  };
  return (
    <Form action={action} onSubmit={submit}>
      <div class="field">
        <label for={id}>{t("Text that holds the key")}</label>
        <textarea
          id={id}
          ref={field}
          class="input code pasted"
          rows={5}
          spellcheck={false}
          autocomplete="off"
          value={text}
          onInput={({ currentTarget }) => {
            setText(currentTarget.value);
            setImported(false);
          }}
        />
      </div>
      {shown && <Plan plan={shown.plan} />}
      {review && <p class="small muted">{t("“Review” continues in a tab, where you see all that would change.")}</p>}
      {imported && <Notice tone="good">{t("Imported.")}</Notice>}
      <ProblemNotice problem={action.problem ?? problem} />
      <div class="row">
        <Button look="wide" onClick={onBack}>
          {t("Back")}
        </Button>
        <Button look="primary wide" disabled={action.busy || !(review || hasNews)}>
          {review ? t("Review") : t("Import")}
        </Button>
      </div>
    </Form>
  );
}
