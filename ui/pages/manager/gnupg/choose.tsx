import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { t } from "../../../../src/i18n/i18n.ts";
import { groupFingerprint } from "../../../../src/protocol/model/keys.ts";
import type { GnupgKey } from "../../../../src/protocol/requests/own-keys.ts";
import { ask } from "../../../../src/protocol/requests/worker.ts";
import { Choice } from "../../../components/choice.tsx";
import { Badge, Button, Dialog, DialogButtons, Form, Notice, ProblemNotice } from "../../../components/controls.tsx";
import { KeyBadges } from "../../../components/key-summary.tsx";
import { explain } from "../../../lib/error-sentences/index.ts";
import { keyTitle } from "../../../lib/format.ts";
import { useAction, useQuery } from "../../../lib/hooks.ts";

/** Chromium stops a worker after 30 idle seconds, and the next one has the new permission. */
const UNTIL_RESTART = 33_000;

function KeyChoice({ entry, chosen, onToggle }: { entry: GnupgKey; chosen: boolean; onToggle(): void }): JSX.Element {
  const { name, addresses, algorithm, fingerprint, usable, onCard, linked } = entry;
  const hint = usable ? groupFingerprint(fingerprint) : t("Sealwax cannot use this kind of key through GnuPG.");
  return (
    <Choice checked={chosen} disabled={!usable} hint={hint} onChange={onToggle}>
      <span class="row wrap gnupg-key">
        <b>
          <bdi>{keyTitle(entry)}</bdi>
        </b>
        {name && <bdi>{addresses.join(", ")}</bdi>}
        <Badge tone="plain">{algorithm}</Badge>
        {onCard && <Badge tone="plain">{t("Smart card")}</Badge>}
        {linked && <Badge tone="good">{t("Linked")}</Badge>}
        <KeyBadges summary={entry} />
      </span>
    </Choice>
  );
}

function LinkForm({ keys, onDone }: { keys: readonly GnupgKey[]; onDone(linked: number): void }): JSX.Element {
  const [chosen, setChosen] = useState(() =>
    keys.flatMap(({ usable, status, fingerprint }) => (usable && status === "valid" ? fingerprint : [])),
  );
  const action = useAction();
  const toggle = (id: string): void =>
    setChosen(chosen.includes(id) ? chosen.filter((other) => other !== id) : [...chosen, id]);
  return (
    <Form
      action={action}
      onSubmit={() => ask("gnupg.link", { fingerprints: chosen }).then(() => onDone(chosen.length))}
    >
      <p>{t("Choose the keys that Sealwax may use. Their secrets stay where they are.")}</p>
      {keys.map((key) => (
        <KeyChoice
          key={key.fingerprint}
          entry={key}
          chosen={chosen.includes(key.fingerprint)}
          onToggle={() => toggle(key.fingerprint)}
        />
      ))}
      <ProblemNotice problem={action.problem} />
      <DialogButtons label={t("Link keys")} disabled={action.busy || chosen.length === 0} onClose={() => onDone(0)} />
    </Form>
  );
}

/** `onDone` hears how many keys were linked. */
export function ChooseKeys({ onDone }: { onDone(linked: number): void }): JSX.Element {
  const { value: keys, problem, reload } = useQuery([], () => ask("gnupg.list"));
  const pending = problem?.code === "host-pending" ? explain(problem) : undefined;
  useEffect(() => {
    const timer = pending && setTimeout(reload, UNTIL_RESTART);
    return () => clearTimeout(timer);
  }, [problem]);
  return (
    <Dialog title={t("Your keys in GnuPG")} onClose={() => onDone(0)}>
      {keys?.length ? (
        <LinkForm keys={keys} onDone={onDone} />
      ) : (
        <>
          {!keys && !problem && <p role="status">{t("Asking GnuPG…")}</p>}
          {pending ? (
            <Notice tone="plain" title={pending.title}>
              {pending.advice}
            </Notice>
          ) : (
            <ProblemNotice problem={problem} />
          )}
          {keys && (
            <Notice tone="warn" title={t("GnuPG has no keys of yours")}>
              {t("For a smart card, plug it in, import its public key into GnuPG, and run “gpg --card-status”.")}
            </Notice>
          )}
          <div class="row actions">
            <Button onClick={() => onDone(0)}>{t("Cancel")}</Button>
            {keys && (
              <Button look="primary" onClick={reload}>
                {t("Try again")}
              </Button>
            )}
          </div>
        </>
      )}
    </Dialog>
  );
}
