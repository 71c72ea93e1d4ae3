import type { JSX } from "preact";
import browser from "webextension-polyfill";
import { ask, CHANGED, hostPattern, STATUSES } from "../../src/protocol/requests.ts";
import { Button, Notice, ProblemNotice } from "../shared/controls.tsx";
import { useAction, useLive } from "../shared/hooks.ts";
import { statusLine } from "../shared/status.ts";
import type { ActiveTab } from "./active-tab.ts";

export type DraftAction = "sign" | "encrypt";

function EnableSite({ origin }: { origin: string }): JSX.Element {
  const action = useAction();
  // The browser's question can close the popup, so the worker hears of the wish first and finishes by itself.
  const enable = async (): Promise<void> => {
    const [, allowed] = await Promise.all([
      ask("site.enable", { origin }),
      browser.permissions.request({ origins: [hostPattern(origin)] }),
    ]);
    if (allowed) await ask("site.enable", { origin });
  };
  return (
    <div class="card stack">
      <p>
        Is <b>{new URL(origin).host}</b> your webmail? Sealwax can open encrypted mail and sign drafts there.
      </p>
      <ProblemNotice problem={action.problem} />
      <Button disabled={action.busy} onClick={() => action.run(enable)}>
        Enable on this site
      </Button>
    </div>
  );
}

/** A page can imitate a frame, but not this list. */
function Messages({ tab }: { tab: ActiveTab }): JSX.Element | null {
  const { value: messages = [] } = useLive(() => ask("tab.messages", { tabId: tab.id }), [tab], [CHANGED, STATUSES]);
  if (messages.length === 0) return null;
  return (
    <section class="stack tight" aria-labelledby="messages">
      <h2 id="messages" class="caption">
        Messages in this tab
      </h2>
      <ul class="stack tight">
        {messages
          .flat()
          .map(statusLine)
          .map(({ tone, title, note }, i) => (
            <li key={i}>
              <Notice tone={tone} title={title}>
                <span class="small">{note}</span>
              </Notice>
            </li>
          ))}
      </ul>
    </section>
  );
}

export function Site({
  tab,
  canWrite,
  onDraft,
}: {
  tab?: ActiveTab;
  canWrite: boolean;
  onDraft(action: DraftAction): void;
}): JSX.Element | null {
  const url = tab?.url ?? "";
  const { value: enabled } = useLive(() => ask("site.isEnabled", { url }), [url]);
  if (!tab || !url.startsWith("http"))
    return canWrite ? <p class="muted">Open your webmail to read mail and to sign or encrypt a draft.</p> : null;
  if (enabled === undefined) return null;
  if (!enabled) return <EnableSite origin={new URL(url).origin} />;
  return (
    <>
      <p class="small muted">Active on {new URL(url).host}</p>
      {canWrite && (
        <div class="row">
          <Button look="wide" icon="pen" onClick={() => onDraft("sign")}>
            Sign draft
          </Button>
          <Button look="wide" icon="locked" onClick={() => onDraft("encrypt")}>
            Encrypt draft
          </Button>
        </div>
      )}
      <Messages tab={tab} />
    </>
  );
}
