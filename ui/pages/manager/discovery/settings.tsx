import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { plural, t } from "../../../../src/i18n/i18n.ts";
import type {
  LookupSettings,
  RefreshReport,
  DiscoverySettings as Settings,
} from "../../../../src/protocol/requests/find-keys.ts";
import { ask } from "../../../../src/protocol/requests/worker.ts";
import { Choice, Choices } from "../../../components/choice.tsx";
import { Busy, Button, Field, Form, Notice, ProblemNotice } from "../../../components/controls.tsx";
import { explain } from "../../../lib/error-sentences/index.ts";
import { useAction, useQuery } from "../../../lib/hooks.ts";
import { allowSendingAddresses } from "../../../lib/permission.ts";

function KeyServer({ settings: { keyServer, isPreset } }: { settings: Settings }): JSX.Element {
  const [typed, setTyped] = useState(keyServer);
  const [saved, setSaved] = useState<string>();
  const action = useAction();
  if (isPreset) return <p>{t("Your administrator has added the key server {server}.", { server: keyServer })}</p>;
  return (
    <Form action={action} onSubmit={() => ask("discovery.choose", { keyServer: typed }).then(() => setSaved(typed))}>
      <Field
        label={t("A further key server (HKP)")}
        hint={t(
          "It is asked last. Most such servers do not check whose address a key names, so verify what they give.",
        )}
        value={typed}
        onInput={setTyped}
        optional
      />
      <ProblemNotice problem={action.problem} />
      <div class="row">
        <Button disabled={action.busy}>{t("Save server")}</Button>
        <p class="muted" role="status">
          {saved === typed && (keyServer ? t("Sealwax will ask {server}.", { server: keyServer }) : t("Saved."))}
        </p>
      </div>
    </Form>
  );
}

function Refreshed({ checked, updated, unchecked }: RefreshReport): JSX.Element {
  return (
    <>
      {(checked > 0 || unchecked.length === 0) && (
        <Notice tone={checked > 0 && unchecked.length === 0 ? "good" : "plain"}>
          {plural(checked, "Checked {count} key. Changed: {updated}.", "Checked {count} keys. Changed: {updated}.", {
            updated,
          })}
        </Notice>
      )}
      {unchecked.map(({ count, problem }) => (
        <Notice
          key={problem.code}
          tone="bad"
          title={plural(count, "{count} key could not be checked", "{count} keys could not be checked")}
        >
          <p>{explain(problem).title}</p>
          <p>{explain(problem).advice}</p>
        </Notice>
      ))}
    </>
  );
}

function Upkeep(): JSX.Element {
  const [done, setDone] = useState<JSX.Element>();
  const action = useAction();
  const run = (work: () => Promise<JSX.Element | undefined>) => () => {
    setDone(undefined);
    action.run(() => work().then(setDone));
  };
  const refresh = run(async () =>
    (await allowSendingAddresses()) ? <Refreshed {...(await ask("discovery.refresh"))} /> : undefined,
  );
  const forget = run(async () => {
    await ask("discovery.forgetSeen");
    return <Notice tone="good">{t("Keys that were only seen in mail are forgotten. Your contacts stay.")}</Notice>;
  });
  return (
    <>
      <div class="row wrap">
        <Button disabled={action.busy} onClick={refresh}>
          {t("Check all keys now")}
        </Button>
        <Button disabled={action.busy} onClick={forget}>
          {t("Forget keys seen in mail")}
        </Button>
      </div>
      {action.busy && <Busy>{t("Working…")}</Busy>}
      <ProblemNotice problem={action.problem} />
      {done}
    </>
  );
}

export function DiscoverySettings(): JSX.Element {
  const { value: settings, problem } = useQuery(["settings"], () => ask("discovery.settings"));
  const action = useAction();
  const toggle = (name: Exclude<keyof LookupSettings, "keyServer">) => ({
    checked: !!settings?.[name],
    onChange: (on: boolean) =>
      action.run(async () => (!on || (await allowSendingAddresses())) && ask("discovery.choose", { [name]: on })),
  });
  return (
    <section class="stack" aria-labelledby="finding">
      <h2 id="finding">{t("Finding keys")}</h2>
      <ProblemNotice problem={problem ?? action.problem} />
      {settings && (
        <div class="card stack">
          <p class="muted">
            {t("A key that someone sent you by mail is used when you write back. That needs no server.")}
          </p>
          <Choice {...toggle("lookUp")} hint={t("The servers below learn whom you write to, and your IP address.")}>
            {t("Look up recipients who have no key")}
          </Choice>
          <Choice
            {...toggle("refresh")}
            hint={t("You learn when a key is revoked or renewed. Over time, the servers learn whose keys you have.")}
          >
            {t("Check known keys every week")}
          </Choice>
          <Choices legend={t("Where to ask")}>
            <Choice {...toggle("wkd")}>{t("The recipient's mail provider (Web Key Directory)")}</Choice>
            <Choice {...toggle("vks")}>{t("keys.openpgp.org, a public directory of keys")}</Choice>
          </Choices>
          <KeyServer settings={settings} />
          <Upkeep />
        </div>
      )}
    </section>
  );
}
