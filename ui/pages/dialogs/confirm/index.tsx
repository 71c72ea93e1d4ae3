/** The window that asks before quoted or restored text reaches someone new, and in which a shared password is typed. */
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { t } from "../../../../src/i18n/i18n.ts";
import type { ConfirmRequest } from "../../../../src/protocol/requests/compose.ts";
import { ask } from "../../../../src/protocol/requests/worker.ts";
import { ExtensionError } from "../../../../src/protocol/rpc/errors.ts";
import { DialogButtons, Form, Notice, ProblemNotice } from "../../../components/controls.tsx";
import { Logo } from "../../../components/icon.tsx";
import { startPage } from "../../../components/start.tsx";
import { Attachments, Preview } from "../../../features/recipients/preview.tsx";
import { useAction, useQuery } from "../../../lib/hooks.ts";
import { listOf } from "../../../lib/strip-controls.ts";
import { SharedPassword, type TypedTwice } from "./shared-password.tsx";

const id = new URLSearchParams(location.search).get("id") ?? "";

/** A page can time this window to open under the user's next click or key, so it takes none at first. */
const DELAY = 700;

function Ask({ host, subject, text, files, encrypted, addresses, strangers, keyless }: ConfirmRequest): JSX.Element {
  const [password, setPassword] = useState<TypedTwice>({ first: "", second: "" });
  const [isArmed, setArmed] = useState(false);
  useEffect(() => void setTimeout(() => setArmed(true), DELAY), []);
  const action = useAction();
  async function answer(): Promise<void> {
    if (password.first !== password.second) throw new ExtensionError("passwords-differ");
    await ask("confirm.answer", { id, password: password.first });
  }
  return (
    <Form action={action} onSubmit={answer}>
      {!encrypted && (
        <Notice tone="warn" title={t("This text would go out unencrypted")}>
          {t("Part of it comes from an encrypted mail or a saved draft. Your provider will be able to read it.")}
        </Notice>
      )}
      {strangers.length > 0 && (
        <Notice tone="warn" title={t("This text was not written for {addresses}", { addresses: listOf(strangers) })}>
          {t("Part of it comes from an encrypted mail or a saved draft. Go on only if they may read all of it.")}
        </Notice>
      )}
      <p class="grow">{t("From {site}, to {addresses}:", { site: host, addresses: listOf(addresses) })}</p>
      <Preview text={text} />
      <Attachments subject={subject} files={files} />
      {keyless.length > 0 && (
        <SharedPassword keyless={keyless} known={[...addresses, subject]} value={password} onInput={setPassword} />
      )}
      <ProblemNotice problem={action.problem} />
      <DialogButtons label={t("Confirm")} disabled={action.busy || !isArmed} onClose={() => close()} />
    </Form>
  );
}

function Confirmation(): JSX.Element {
  const { value, problem } = useQuery([], () => ask("confirm.question", { id }));
  return (
    <main class="stack" style={{ padding: "20px" }}>
      <div class="row">
        <Logo />
        <h1>{value?.keyless.length ? t("Choose a shared password") : t("Check before this goes")}</h1>
      </div>
      <ProblemNotice problem={problem} />
      {value && <Ask {...value} />}
    </main>
  );
}

startPage(<Confirmation />);
