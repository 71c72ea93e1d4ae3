import type { JSX } from "preact";
import browser from "webextension-polyfill";
import { t } from "../../../src/i18n/i18n.ts";
import { hostPattern } from "../../../src/protocol/model/sites.ts";
import { ask } from "../../../src/protocol/requests/worker.ts";
import { Button, ProblemNotice } from "../../components/controls.tsx";
import { useAction, useQuery } from "../../lib/hooks.ts";
import { rich } from "../../lib/i18n-jsx.tsx";
import type { ActiveTab } from "./active-tab.ts";
import { Messages } from "./messages.tsx";
import { PageApiChoice } from "./page-api.tsx";

export type DraftAction = "sign" | "encrypt";

function EnableSite({ origin }: { origin: string }): JSX.Element {
  const action = useAction();
  // The browser's question can close the popup, so the worker hears of the request first and finishes by itself.
  const enable = async (): Promise<void> => {
    const [, allowed] = await Promise.all([
      ask("site.enable", { origin }),
      browser.permissions.request({ origins: [hostPattern(origin)] }),
    ]);
    if (allowed) await ask("site.enable", { origin });
  };
  return (
    <div class="card stack tight">
      <p>
        {rich("Is {site} your webmail? Sealwax can open and write encrypted mail there.", {
          site: <b>{new URL(origin).host}</b>,
        })}
      </p>
      <ProblemNotice problem={action.problem} />
      <Button disabled={action.busy} onClick={() => action.run(enable)}>
        {t("Enable on this site")}
      </Button>
    </div>
  );
}

function WritePrivately({ tabId }: { tabId: number }): JSX.Element {
  const action = useAction();
  // The popup makes way for the composer. Opened in a tab, it stays.
  const open = (): Promise<void> =>
    ask("draft.writePrivately", { tabId }).then(async () => ((await browser.tabs.getCurrent()) ? undefined : close()));
  return (
    <>
      <Button look="primary" onClick={() => action.run(open)}>
        {t("Write privately")}
      </Button>
      <ProblemNotice problem={action.problem} />
    </>
  );
}

export function Site({
  tab,
  canWrite,
  onDraft,
  check,
}: {
  tab?: ActiveTab;
  canWrite: boolean;
  onDraft(action: DraftAction): void;
  /** The button that starts the check. */
  check: JSX.Element;
}): JSX.Element | null {
  const url = tab?.url ?? "";
  const { value: enabled } = useQuery(["sites"], () => ask("site.isEnabled", { url }), [url]);
  if (!tab || !url.startsWith("http"))
    return canWrite ? <p class="muted">{t("Open your webmail to read and write encrypted mail.")}</p> : null;
  if (enabled === undefined) return null;
  if (!enabled) return <EnableSite origin={new URL(url).origin} />;
  return (
    <>
      <div class="row wrap spread active">
        <p class="small muted">{t("Active on {site}", { site: new URL(url).host })}</p>
        {check}
      </div>
      {canWrite && <WritePrivately tabId={tab.id} />}
      {canWrite && (
        <div class="row spread links">
          <Button look="quiet" icon="pen" onClick={() => onDraft("sign")}>
            {t("Sign draft")}
          </Button>
          <Button look="quiet" icon="locked" onClick={() => onDraft("encrypt")}>
            {t("Encrypt draft")}
          </Button>
        </div>
      )}
      <Messages tab={tab} />
      <PageApiChoice tab={tab} />
    </>
  );
}
