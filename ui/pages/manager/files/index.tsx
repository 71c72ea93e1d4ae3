import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { t } from "../../../../src/i18n/i18n.ts";
import { CardWait } from "../../../components/card-wait.tsx";
import { Choice, Choices } from "../../../components/choice.tsx";
import { Busy, Button, Dialog, Notice, ProblemNotice } from "../../../components/controls.tsx";
import { UnlockKey } from "../../../features/passphrase/passphrase-prompt.tsx";
import { useAction, useOverview } from "../../../lib/hooks.ts";
import { useBatch } from "./batch.ts";
import { Input, type InputData } from "./input.tsx";
import { jobsFor, type Operation, OptionFields, type Options } from "./options.tsx";
import { Progress } from "./progress.tsx";
import { Result } from "./result.tsx";
import "./files.css";

const OPERATIONS: Record<Operation, { label: string; hint: string }> = {
  encrypt: {
    label: t("Encrypt"),
    hint: t("Drop files here. Each is encrypted by itself, and the original stays as it is."),
  },
  decrypt: { label: t("Decrypt"), hint: t("Drop encrypted files here. Their names mostly end in .gpg, .pgp or .asc.") },
  sign: { label: t("Sign"), hint: t("Drop files here. Each gets a small signature file to go with it.") },
  verify: { label: t("Verify"), hint: t("Drop a file here together with its signature, which ends in .sig or .asc.") },
};

const STOPS = {
  cancelled: t("Cancelled. Nothing of the unfinished work is kept."),
  locked: t("Sealwax has locked, so what was decrypted is gone from this page."),
};

const NOTHING: InputData = { isText: false, files: [], text: "" };

export function Files(): JSX.Element {
  const { value: { keys = [] } = {}, problem } = useOverview();
  const [operation, setOperation] = useState<Operation>("encrypt");
  const [input, setInput] = useState(NOTHING);
  const [chosen, setChosen] = useState<Partial<Options>>({});
  const [isUnlocking, setUnlocking] = useState(false);
  const planning = useAction();
  const batch = useBatch();
  const { current, finished, stopped } = batch;

  const signers = keys.filter(({ status, elsewhere, linked }) => status === "valid" && (linked || !elsewhere));
  const self = keys.filter(({ canEncrypt }) => canEncrypt).slice(0, 1);
  const defaults = { password: "", signer: signers[0]?.fingerprint, signs: true, armor: false };
  const options: Options = { ...defaults, to: self.map(({ fingerprint }) => fingerprint), ...chosen };
  const isReady = (input.isText ? input.text : input.files).length > 0 && (operation !== "sign" || !!options.signer);

  const start = (): Promise<void> =>
    planning.run(() => batch.run((perform) => jobsFor(operation, input, options, perform)));
  const submit = (event: Event): void => {
    event.preventDefault();
    if (isReady && !current) start();
  };
  // A result never stands beside input that it was not made of.
  const changing =
    <T,>(change: (value: T) => void) =>
    (value: T): void => {
      batch.clear();
      change(value);
    };
  const switchTo = changing((next: Operation) => {
    setOperation(next);
    setInput({ ...NOTHING, isText: input.isText });
    setChosen({ ...chosen, password: "" });
  });

  const results = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (current || (finished.length === 0 && !stopped)) return;
    results.current?.focus();
    setUnlocking(finished.some((one) => one.problem?.code === "locked"));
  }, [!current, finished, stopped]);

  return (
    <section class="stack files" aria-labelledby="file-work">
      <h2 id="file-work">{t("Files and text")}</h2>
      <form class="card" onSubmit={submit}>
        <fieldset class="choices stack" disabled={!!current}>
          <div class="side-by-side">
            <Choices legend={t("What to do")}>
              {(Object.keys(OPERATIONS) as Operation[]).map((one) => (
                <Choice key={one} group="operation" checked={one === operation} onChange={() => switchTo(one)}>
                  {OPERATIONS[one].label}
                </Choice>
              ))}
            </Choices>
          </div>
          <Input input={input} onChange={changing(setInput)} hint={OPERATIONS[operation].hint} />
          <OptionFields
            {...{ operation, signers, options }}
            isText={input.isText}
            onChange={changing((changes) => setChosen({ ...chosen, ...changes }))}
          />
          <ProblemNotice problem={problem ?? planning.problem} />
          <div class="row">
            <Button look="primary" disabled={!isReady || planning.busy}>
              {OPERATIONS[operation].label}
            </Button>
          </div>
        </fieldset>
      </form>
      {current ? <Progress {...current} onCancel={batch.cancel} /> : planning.busy && <Busy>{t("Working…")}</Busy>}
      <CardWait when={!!current && current.bytes === current.job.input.size && keys.some(({ linked }) => linked)} />
      {/* biome-ignore lint/a11y/useSemanticElements: it takes the focus when the work is done, and holds no form */}
      <div class="stack results" ref={results} tabIndex={-1} role="group" aria-label={t("Results")}>
        {stopped && <Notice tone="plain">{STOPS[stopped]}</Notice>}
        {finished.length > 0 && (
          <ul class="stack">
            {finished.map((one, i) => (
              <Result key={i} {...one} />
            ))}
          </ul>
        )}
      </div>
      {isUnlocking && (
        <Dialog title={t("Unlock your key")} onClose={() => setUnlocking(false)}>
          <UnlockKey
            wanted={finished.find((one) => one.problem?.code === "locked")?.problem?.openers?.keys}
            onUnlocked={() => {
              setUnlocking(false);
              start();
            }}
          />
          <Button onClick={() => setUnlocking(false)}>{t("Cancel")}</Button>
        </Dialog>
      )}
    </section>
  );
}
