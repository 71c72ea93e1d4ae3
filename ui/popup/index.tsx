import type { JSX } from "preact";
import { useState } from "preact/hooks";
import browser from "webextension-polyfill";
import type { Overview } from "../../src/protocol/api/own-keys.ts";
import type { KeySummary } from "../../src/protocol/keys.ts";
import { ask } from "../../src/protocol/requests.ts";
import { KeyReady } from "../shared/backup.tsx";
import { Badge, Button, Notice, ProblemNotice } from "../shared/controls.tsx";
import { useAction, useLive } from "../shared/hooks.ts";
import { Logo } from "../shared/icon.tsx";
import { CreateKeyForm, UnlockForm } from "../shared/keys.tsx";
import { MarkPattern } from "../shared/mark.tsx";
import { startPage } from "../shared/start.tsx";
import { useActiveTab } from "./active-tab.ts";
import { Draft } from "./draft.tsx";
import { OwnKeys } from "./own-keys.tsx";
import { type DraftAction, Site } from "./site.tsx";
import "./popup.css";

const openManager = (): void => void browser.runtime.openOptionsPage();

function Sealed({ tabId, action, onUndone }: { tabId: number; action: DraftAction; onUndone(): void }): JSX.Element {
  const undo = useAction();
  if (undo.problem) return <ProblemNotice problem={undo.problem} />;
  return (
    <Notice tone="good">
      <div class="row">
        <p class="grow">
          <b>{action === "sign" ? "Draft signed." : "Draft encrypted."}</b> You can send it now.
        </p>
        <Button look="quiet" onClick={() => undo.run(() => ask("draft.undo", { tabId }).then(onUndone))}>
          Undo
        </Button>
      </div>
    </Notice>
  );
}

function Home({ keys }: Pick<Overview, "keys">): JSX.Element {
  const tab = useActiveTab();
  const [draft, setDraft] = useState<{ tabId: number; action: DraftAction; done: boolean }>();
  const [created, setCreated] = useState<KeySummary>();
  const site = (
    <Site
      tab={tab}
      canWrite={keys.length > 0}
      onDraft={(action) => tab && setDraft({ tabId: tab.id, action, done: false })}
    />
  );

  if (keys.length === 0) {
    return (
      <>
        <p>Create your key. It lets others write to you in private, and proves that a mail is from you.</p>
        <CreateKeyForm onCreated={setCreated} />
        <Button look="quiet" onClick={openManager}>
          I already have a key
        </Button>
        {site}
      </>
    );
  }
  if (draft && !draft.done) {
    return (
      <Draft
        {...draft}
        keys={keys}
        onBack={() => setDraft(undefined)}
        onDone={() => setDraft({ ...draft, done: true })}
      />
    );
  }
  return (
    <>
      {draft && <Sealed {...draft} onUndone={() => setDraft(undefined)} />}
      {created && !draft && <KeyReady entry={created} />}
      {keys.some(({ unlocked, elsewhere }) => !unlocked && !elsewhere) && <UnlockForm />}
      {site}
      <OwnKeys keys={keys} />
    </>
  );
}

function Popup(): JSX.Element {
  const { value: overview, problem } = useLive(() => ask("overview"));
  const locking = useAction();
  const until = overview?.locksAt && new Date(overview.locksAt).toLocaleTimeString(undefined, { timeStyle: "short" });
  return (
    <>
      <header class="bar row">
        <Logo />
        <h1 class="grow">Sealwax</h1>
        {until ? (
          <>
            <span class="small muted">Locks at {until}</span>
            <Button icon="locked" onClick={() => locking.run(() => ask("lock"))}>
              Lock
            </Button>
          </>
        ) : (
          !!overview?.keys.length && <Badge tone="plain">Locked</Badge>
        )}
      </header>
      <main class="popup stack">
        <ProblemNotice problem={problem ?? locking.problem} />
        {overview && <Home keys={overview.keys} />}
      </main>
      {overview && (
        <footer class="foot row marked">
          <MarkPattern mark={overview.mark} />
          <p class="grow small">
            Real Sealwax frames show your mark, <b>{overview.mark.letters}</b>.
          </p>
          <Button look="quiet" onClick={openManager}>
            Manage keys
          </Button>
        </footer>
      )}
    </>
  );
}

startPage(<Popup />);
