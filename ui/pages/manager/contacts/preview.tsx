import type { JSX } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { language, plural, t } from "../../../../src/i18n/i18n.ts";
import {
  type EncryptedFile,
  groupFingerprint,
  type ImportPlan,
  type KeyChange,
  type PassphraseAnswers,
  revokesOwnKey,
} from "../../../../src/protocol/model/keys.ts";
import type { ImportInput } from "../../../../src/protocol/requests/contacts.ts";
import { ask } from "../../../../src/protocol/requests/worker.ts";
import { ExtensionError } from "../../../../src/protocol/rpc/errors.ts";
import { Choice } from "../../../components/choice.tsx";
import { Badge, Busy, Button, Field, Form, Notice, ProblemNotice } from "../../../components/controls.tsx";
import { describeChange, KeyBadges, KeyName } from "../../../components/key-summary.tsx";
import { NewPassphrase } from "../../../components/passphrase-fields.tsx";
import { ArrivingSecrets } from "../../../features/passphrase/other-passphrase.tsx";
import { keyLabel } from "../../../lib/format.ts";
import { useAction, withRetry } from "../../../lib/hooks.ts";
import { whyUnusable } from "./sentences.ts";

export interface Pending {
  readonly input: ImportInput;
  readonly plan: ImportPlan;
}

const CHANGES = { new: t("New"), updated: t("Update"), unchanged: t("Unchanged") };
const PAGE = 20;

/** What deserves a look comes first, since a large file's list is cut short. */
const urgency = ({ secret, own, contested, change }: KeyChange): number =>
  [
    change === "unchanged",
    change === "new",
    change === "updated",
    contested.length > 0,
    secret || (own && change === "updated"),
  ].lastIndexOf(true);

export function tally(changes: readonly KeyChange[]): Record<"added" | "updated" | "unchanged", number> {
  const count = (kind: KeyChange["change"]): number => changes.filter(({ change }) => change === kind).length;
  return { added: count("new"), updated: count("updated"), unchanged: count("unchanged") };
}

export const formatCount = (count: number): string => count.toLocaleString(language());

function More({ hidden, onClick }: { hidden: number; onClick(): void }): JSX.Element | null {
  if (hidden <= 0) return null;
  return (
    <div>
      <Button look="quiet" onClick={onClick}>
        {t("Show more ({count} left)", { count: formatCount(hidden) })}
      </Button>
    </div>
  );
}

export function Unreadable({ problems, title }: { problems: readonly string[]; title: string }): JSX.Element | null {
  const [shown, setShown] = useState(PAGE);
  if (problems.length === 0) return null;
  return (
    <Notice tone="bad" title={title}>
      {problems.slice(0, shown).map((problem) => (
        <p key={problem}>{problem}</p>
      ))}
      <More hidden={problems.length - shown} onClick={() => setShown(shown * 5)} />
    </Notice>
  );
}

function Change({ change }: { change: KeyChange }): JSX.Element {
  const { secret, onCard, dropped, contested } = change;
  const unusable = whyUnusable({ ...change, own: change.own || secret });
  return (
    <li class="stack key">
      <div class="row">
        <KeyName summary={change} />
        <KeyBadges summary={change} />
        {secret && <Badge tone="warn">{t("Secret key")}</Badge>}
        <Badge tone={change.change === "unchanged" ? "plain" : "good"}>{CHANGES[change.change]}</Badge>
      </div>
      <p class="code muted">{groupFingerprint(change.fingerprint)}</p>
      <p class={contested.length > 0 ? "warn toned" : undefined}>{describeChange(change)}</p>
      {unusable && <p class="warn toned">{unusable}</p>}
      {onCard && (
        <p class="warn toned">
          {t(
            "This file only points to secrets that are elsewhere, such as on a smart card. To sign and decrypt with them, choose “Use keys from GnuPG” on this page.",
          )}
        </p>
      )}
      {dropped > 0 && (
        <p class="muted">
          {plural(
            dropped,
            "It is flooded with strangers' signatures: {count} is left out. The key works without it.",
            "It is flooded with strangers' signatures: {count} are left out. The key works without them.",
          )}
        </p>
      )}
    </li>
  );
}

interface CodeProps {
  file: EncryptedFile;
  focus: boolean;
  onType(code: string): void;
  onCode(code: string): Promise<void>;
}

function CodeForm({ file, focus, onType, onCode }: CodeProps): JSX.Element {
  const { name, isAutocrypt, codeStart } = file;
  const [code, setCode] = useState("");
  const action = useAction();
  return (
    <div class="card">
      <Form action={action} onSubmit={() => onCode(code)}>
        <p>
          {isAutocrypt
            ? t(
                "{name} is an Autocrypt setup message or OpenKeychain's backup. Enter the 36 digits that the other program showed.",
                {
                  name,
                },
              )
            : t("{name} is encrypted with a password. If it holds keys, enter that password.", { name })}
        </p>
        <Field
          label={isAutocrypt ? t("Setup code") : t("Password")}
          type={isAutocrypt ? "text" : "secret"}
          hint={codeStart && t("It begins with {digits}.", { digits: codeStart })}
          value={code}
          onInput={(typed) => {
            setCode(typed);
            onType(typed);
          }}
          focus={focus}
        />
        <ProblemNotice problem={action.problem} />
        <div>
          <Button disabled={action.busy}>{t("Open file")}</Button>
        </div>
      </Form>
    </div>
  );
}

interface PreviewProps extends Pending {
  onChange(pending: Pending): void;
  onEnd(result?: ImportPlan): void;
}

export function Preview({ input, plan, onChange, onEnd }: PreviewProps): JSX.Element {
  const { problems, encrypted } = plan;
  const [passphrase, setPassphrase] = useState("");
  const [answers, setAnswers] = useState<PassphraseAnswers>({});
  const [isSure, setSure] = useState(false);
  const [shown, setShown] = useState(PAGE);
  const action = useAction();
  const heading = useRef<HTMLHeadingElement>(null);
  const changes = useMemo(() => plan.changes.toSorted((a, b) => urgency(b) - urgency(a)), [plan]);
  const { added, updated, unchanged } = tally(changes);
  const ending = changes.filter(revokesOwnKey);
  // The control that had the focus is gone.
  useEffect(() => void (encrypted.length === 0 && heading.current?.focus()), [encrypted.length]);

  // "Import" must not leave a file out whose code is typed already.
  const untried = useRef("");
  const tryCode = async (code: string): Promise<void> => {
    untried.current = "";
    const next = { ...input, codes: [...(input.codes ?? []), code] };
    const opened = await ask("import.plan", next);
    if (opened.encrypted.length === encrypted.length) throw new ExtensionError("wrong-code");
    onChange({ input: next, plan: opened });
  };
  const run = (): Promise<ImportPlan> => ask("import.run", { ...input, passphrase, answers });
  // The first try may have stored it all, and then only the preview has the true counts.
  const again = (): Promise<ImportPlan> =>
    run().then((result) => (result.changes.length === changes.length ? plan : result));
  return (
    <div class="stack">
      <h2 ref={heading} class="landing" tabIndex={-1}>
        {changes.length > 0
          ? plural(changes.length, "Found {count} key", "Found {count} keys")
          : encrypted.length > 1
            ? t("These files are locked")
            : t("This file is locked")}
      </h2>
      {encrypted.map((file, i) => (
        <CodeForm
          key={`${encrypted.length} ${i}`}
          file={file}
          focus={i === 0}
          onType={(code) => Object.assign(untried, { current: code })}
          onCode={tryCode}
        />
      ))}
      <Form
        action={action}
        onSubmit={() => (untried.current ? tryCode(untried.current) : withRetry(run, again).then(onEnd))}
      >
        {changes.length > 1 && (
          <p class="muted">
            {t("New: {added}. Updated: {updated}. Unchanged: {unchanged}.", {
              added: formatCount(added),
              updated: formatCount(updated),
              unchanged: formatCount(unchanged),
            })}
          </p>
        )}
        {input.files.length > 1 && plan.sources.length > 0 && (
          <div class="small muted">
            {plan.sources.slice(0, shown).map(({ name, keys }, i) => (
              <p key={i}>{plural(keys, "{name}: {count} key", "{name}: {count} keys", { name })}</p>
            ))}
          </div>
        )}
        <Unreadable problems={problems} title={t("Some of it cannot be read")} />
        {changes.length > 0 && (
          <ul class="card list">
            {changes.slice(0, shown).map((change) => (
              <Change key={change.fingerprint} change={change} />
            ))}
          </ul>
        )}
        <More
          hidden={Math.max(changes.length, plan.sources.length) - shown}
          onClick={() => setShown(shown + 5 * PAGE)}
        />
        {changes.some(({ asks }) => asks === "new") && (
          <>
            <Notice tone="warn">
              {t("A secret key here has no passphrase. Choose one, so that it is safe in this browser.")}
            </Notice>
            <NewPassphrase value={passphrase} onInput={setPassphrase} />
          </>
        )}
        <ArrivingSecrets keys={changes} answers={answers} onChange={setAnswers} />
        {ending.length > 0 && (
          <>
            <Notice
              tone="bad"
              title={t("This revokes your own key, {keys}", { keys: ending.map(keyLabel).join(", ") })}
            >
              {t(
                "You can no longer sign with it, and others stop encrypting to it. What you signed and whom you verified may stop counting. Old mail stays readable.",
              )}
            </Notice>
            <Choice checked={isSure} onChange={setSure}>
              {t("I understand that this cannot be undone")}
            </Choice>
          </>
        )}
        <ProblemNotice problem={action.problem} />
        <div class="row actions in-reach">
          {action.busy && <Busy>{t("Storing…")}</Busy>}
          <Button disabled={action.busy} onClick={() => onEnd()}>
            {t("Cancel")}
          </Button>
          {changes.length > 0 && (
            <Button look="primary" disabled={action.busy || (ending.length > 0 && !isSure)}>
              {t("Import")}
            </Button>
          )}
        </div>
      </Form>
    </div>
  );
}
