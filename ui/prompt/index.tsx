/** The window in which a passphrase or a message's password is typed. It stays open while the user looks it up. */
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { ask } from "../../src/protocol/requests.ts";
import { Button, Field, Form, ProblemNotice } from "../shared/controls.tsx";
import { useAction } from "../shared/hooks.ts";
import { Logo } from "../shared/icon.tsx";
import { UnlockForm } from "../shared/keys.tsx";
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
        label="Password"
        type="secret"
        value={password}
        onInput={setPassword}
        hint="The one that the sender chose, not your key's passphrase."
        focus
      />
      <ProblemNotice problem={action.problem} />
      <Button look="primary" disabled={action.busy}>
        Open message
      </Button>
    </Form>
  );
}

const id = new URLSearchParams(location.search).get("password");

startPage(
  <main class="stack" style={{ padding: "20px" }}>
    <div class="row">
      <Logo />
      <h1>{id ? "Open a message" : "Unlock your key"}</h1>
    </div>
    {id ? <PasswordForm id={id} /> : <UnlockForm onUnlocked={() => close()} />}
    <p class="small muted">Sealwax asks for secrets only in its own windows, and never inside a web page.</p>
  </main>,
);
