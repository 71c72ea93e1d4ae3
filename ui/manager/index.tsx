import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { ask } from "../../src/protocol/requests.ts";
import { KeyReady } from "../shared/backup.tsx";
import { Button, Dialog, ProblemNotice } from "../shared/controls.tsx";
import { useLive } from "../shared/hooks.ts";
import { Logo } from "../shared/icon.tsx";
import { CreateKeyForm } from "../shared/keys.tsx";
import { keyTitle } from "../shared/sentences.ts";
import { startPage } from "../shared/start.tsx";
import { Import } from "./import.tsx";
import { KeyList } from "./key-list.tsx";
import { Settings } from "./settings.tsx";
import { Viewer } from "./viewer.tsx";
import "./manager.css";

function Keys(): JSX.Element {
  const { value: keys, problem } = useLive(() => ask("key.list"));
  const [creating, setCreating] = useState(false);
  const [created, setCreated] = useState<string>();
  const stopCreating = (): void => setCreating(false);
  if (!keys)
    return problem ? (
      <ProblemNotice problem={problem} />
    ) : (
      <p class="muted" role="status">
        Reading your keys…
      </p>
    );
  const newest = keys.find(({ fingerprint }) => fingerprint === created);
  const contacts = keys.filter(({ own }) => !own).sort((a, b) => keyTitle(a).localeCompare(keyTitle(b)));
  return (
    <>
      <section class="stack" aria-labelledby="own">
        <div class="row">
          <h2 id="own" class="grow">
            My keys
          </h2>
          <Button onClick={() => setCreating(true)}>New key</Button>
        </div>
        {newest && <KeyReady entry={newest} />}
        <KeyList
          entries={keys.filter(({ own }) => own)}
          empty="You have no key yet. Make a new one, or bring yours in above."
        />
      </section>
      <section class="stack" aria-labelledby="contacts">
        <h2 id="contacts">Contacts</h2>
        <KeyList
          entries={contacts}
          empty="No contacts yet. With someone's public key, you can encrypt to them and check their signatures."
        />
      </section>
      {creating && (
        <Dialog title="New key" onClose={stopCreating}>
          <CreateKeyForm
            onCreated={({ fingerprint }) => {
              setCreated(fingerprint);
              stopCreating();
            }}
          />
          <Button onClick={stopCreating}>Cancel</Button>
        </Dialog>
      )}
    </>
  );
}

startPage(
  <>
    <header class="bar">
      <div class="column row">
        <Logo size={30} />
        <h1>Sealwax</h1>
      </div>
    </header>
    <main class="column manager stack">
      <Import />
      <Keys />
      <Viewer />
      <Settings />
    </main>
  </>,
);
