/** The window in which a passphrase or a message's password is typed. It stays open while the user looks it up. */
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { t } from "../../../../src/i18n/i18n.ts";
import { ask } from "../../../../src/protocol/requests/worker.ts";
import { Button, Field, Form, ProblemNotice } from "../../../components/controls.tsx";
import { Logo } from "../../../components/icon.tsx";
import { startPage } from "../../../components/start.tsx";
import { UnlockKey } from "../../../features/passphrase/passphrase-prompt.tsx";
import { useAction } from "../../../lib/hooks.ts";
import { rich } from "../../../lib/i18n-jsx.tsx";
import { stripControls } from "../../../lib/strip-controls.ts";

function PasswordForm({ id }: { id: string }): JSX.Element {
  const [password, setPassword] = useState("");
  const action = useAction();
  useEffect(() => {
    // Any request keeps the worker running, which holds the message that is waiting for this password.
    const timer = setInterval(() => ask("overview").catch(() => {}), 15_000);
    return () => clearInterval(timer);
  }, []);
  return (
    <Form action={action} onSubmit={() => ask("prompt.answer", { id, password }).then(() => close())}>
      <Field
        label={t("Password")}
        type="secret"
        value={password}
        onInput={setPassword}
        hint={t("The one that the sender chose, not your key's passphrase.")}
        focus
      />
      <ProblemNotice problem={action.problem} />
      <Button look="primary" disabled={action.busy}>
        {t("Open message")}
      </Button>
    </Form>
  );
}

const query = new URLSearchParams(location.search);
const id = query.get("password");

startPage(
  <main class="stack" style={{ padding: "20px" }}>
    <div class="row">
      <Logo />
      <h1>{id ? t("Open a message") : t("Unlock your key")}</h1>
    </div>
    {query.get("from") && (
      <p class="muted">
        {rich("The mail from {sender}", { sender: <bdi>{stripControls(query.get("from") ?? "")}</bdi> })}
      </p>
    )}
    {id ? (
      <PasswordForm id={id} />
    ) : (
      <UnlockKey
        wanted={query.get("keys")?.split(",")}
        startsAtOnce={query.has("passkey")}
        onUnlocked={() => close()}
      />
    )}
    <p class="small muted">{t("Sealwax asks for secrets only in its own windows, and never inside a web page.")}</p>
  </main>,
);
