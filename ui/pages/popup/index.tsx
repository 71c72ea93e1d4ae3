import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { language, t } from "../../../src/i18n/i18n.ts";
import type { Overview } from "../../../src/protocol/requests/own-keys.ts";
import { ask } from "../../../src/protocol/requests/worker.ts";
import { Badge, Busy, Button, Notice, ProblemNotice } from "../../components/controls.tsx";
import { Logo } from "../../components/icon.tsx";
import { MarkBadge, MarkPattern } from "../../components/personal-mark.tsx";
import { startPage } from "../../components/start.tsx";
import { BackupReminder } from "../../features/backup/backup.tsx";
import { keyLabel } from "../../lib/format.ts";
import { useAction, useOverview } from "../../lib/hooks.ts";
import { rich } from "../../lib/i18n-jsx.tsx";
import { type ActiveTab, useActiveTab } from "./active-tab.ts";
import { SiteCheck } from "./check.tsx";
import { Checklist } from "./checklist.tsx";
import { Contacts } from "./contacts.tsx";
import { Draft } from "./draft.tsx";
import { openManager, Welcome } from "./first-run.tsx";
import { OwnKeys } from "./own-keys.tsx";
import { Search } from "./search.tsx";
import { type DraftAction, Site } from "./site.tsx";
import { Unlock } from "./unlock.tsx";
import "./popup.css";

function Protected({ tabId, action, onUndone }: { tabId: number; action: DraftAction; onUndone(): void }): JSX.Element {
  const undo = useAction();
  if (undo.problem) return <ProblemNotice problem={undo.problem} />;
  return (
    <Notice tone="good">
      <div class="row">
        <p class="grow">
          <b>{action === "sign" ? t("Draft signed.") : t("Draft encrypted.")}</b> {t("You can send it now.")}
        </p>
        <Button look="quiet" onClick={() => undo.run(() => ask("draft.undo", { tabId }).then(onUndone))}>
          {t("Undo")}
        </Button>
      </div>
    </Notice>
  );
}

function Home({ overview }: { overview: Overview }): JSX.Element {
  const { keys } = overview;
  const tab = useActiveTab();
  const [draft, setDraft] = useState<{ tabId: number; action: DraftAction; done: boolean }>();
  const [isNew, setNew] = useState(false);
  const [checked, setChecked] = useState<ActiveTab | "done">();
  const [contacts, setContacts] = useState<"open" | "done">();
  const [unfolded, setUnfolded] = useState(false);
  const site = (
    <Site
      tab={tab}
      canWrite={keys.length > 0}
      onDraft={(action) => tab && setDraft({ tabId: tab.id, action, done: false })}
      check={
        <Button look="quiet" focus={checked === "done"} onClick={() => setChecked(tab)}>
          {t("Check this site")}
        </Button>
      }
    />
  );

  if (checked && checked !== "done") return <SiteCheck tab={checked} onBack={() => setChecked("done")} />;
  if (contacts === "open") return <Contacts onBack={() => setContacts("done")} />;
  if (keys.length === 0) {
    return (
      <>
        <Welcome onCreated={() => setNew(true)} />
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
  const isWelcome = isNew && !draft;
  const locked = keys.filter(({ unlocked, elsewhere }) => !unlocked && !elsewhere);
  const isLocked = locked.length > 0;
  // Beside a webmail, room is short.
  const isOnSite = !!tab?.url.startsWith("http");
  const unfold = isLocked && isOnSite && !unfolded ? () => setUnfolded(true) : undefined;
  return (
    <>
      {draft && <Protected {...draft} onUndone={() => setDraft(undefined)} />}
      {isWelcome && <BackupReminder keys={keys} isNew />}
      {isLocked && keys.some(({ unlocked }) => unlocked) && (
        <p class="small one-line" role="status">
          {t("Still locked: {keys}", { keys: locked.map(keyLabel).join(", ") })}
        </p>
      )}
      {isLocked && <Unlock />}
      {site}
      <Search />
      {!isWelcome && <BackupReminder keys={keys} isBrief={isOnSite} />}
      <OwnKeys keys={keys} onUnfold={unfold}>
        <Button look="quiet" focus={contacts === "done" || unfolded} onClick={() => setContacts("open")}>
          {t("Contacts")}
        </Button>
      </OwnKeys>
      {!(isOnSite && (isLocked || keys.some(({ needsBackup }) => needsBackup))) && <Checklist overview={overview} />}
    </>
  );
}

function Popup(): JSX.Element {
  const { value: overview, problem } = useOverview();
  const locking = useAction();
  const until = overview?.locksAt && new Date(overview.locksAt).toLocaleTimeString(language(), { timeStyle: "short" });
  return (
    <>
      <header class="bar row">
        <Logo />
        <h1 class="grow">Sealwax</h1>
        {until ? (
          <>
            <span class="small muted">{t("Locks at {time}", { time: until })}</span>
            <Button icon="locked" onClick={() => locking.run(() => ask("lock"))}>
              {t("Lock")}
            </Button>
          </>
        ) : (
          overview?.keys.some(({ elsewhere }) => !elsewhere) && <Badge tone="plain">{t("Locked")}</Badge>
        )}
      </header>
      <main class="popup">
        <ProblemNotice problem={problem ?? locking.problem} />
        {overview ? <Home overview={overview} /> : !problem && <Busy />}
      </main>
      {overview && (
        <footer class="foot row marked">
          <MarkPattern mark={overview.mark} />
          <p class="grow small">
            {rich("Real frames show {letters}", { letters: <MarkBadge mark={overview.mark} /> })}
          </p>
          <Button look="quiet" onClick={openManager}>
            {t("Manage keys")}
          </Button>
        </footer>
      )}
    </>
  );
}

startPage(<Popup />);
