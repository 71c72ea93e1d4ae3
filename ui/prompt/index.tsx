/** The window in which a passphrase or a message's password is typed. It stays open while the user looks it up. */
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { ask } from "../../src/protocol/requests.ts";
import { t } from "../../src/protocol/text.ts";
import { Button, Field, Form, ProblemNotice } from "../shared/controls.tsx";
import { useAction, useLive } from "../shared/hooks.ts";
import { Logo } from "../shared/icon.tsx";
import { UnlockForm } from "../shared/keys.tsx";
import { keyTitle } from "../shared/sentences.ts";
import { startPage } from "../shared/start.tsx";

function PasswordForm({ id }: { id: string }): JSX.Element {
  const [password, setPassword] = useState("");
  const action = useAction();
  useEffect(() => {
    // Any request keeps the worker running, which holds the file that is waiting for this password.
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

/** It names the keys, for a user who has to look up the right passphrase, and goes when they are unlocked elsewhere. */
function KeyPrompt(): JSX.Element {
  const { value: overview } = useLive(() => ask("overview"));
  const locked = overview?.keys.filter(({ unlocked, elsewhere }) => !unlocked && !elsewhere);
  useEffect(() => void (locked?.length === 0 && close()), [locked?.length]);
  return (
    <>
      <p class="muted" style={{ minHeight: "1lh" }}>
        <bdi>{locked?.map((key) => key.addresses[0] ?? keyTitle(key)).join(", ")}</bdi>
      </p>
      <UnlockForm onUnlocked={() => close()} />
    </>
  );
}

const id = new URLSearchParams(location.search).get("password");

startPage(
  <main class="stack" style={{ padding: "20px" }}>
    <div class="row">
      <Logo />
      <h1>{id ? t("Open a message") : t("Unlock your key")}</h1>
    </div>
    {id ? <PasswordForm id={id} /> : <KeyPrompt />}
    <p class="small muted">{t("Sealwax asks for secrets only in its own windows, and never inside a web page.")}</p>
  </main>,
);
