import type { JSX } from "preact";
import { plural, t } from "../../../src/i18n/i18n.ts";
import { ask } from "../../../src/protocol/requests/worker.ts";
import { Notice } from "../../components/controls.tsx";
import { statusLine } from "../../components/signature-status.ts";
import { useQuery } from "../../lib/hooks.ts";
import type { ActiveTab } from "./active-tab.ts";

/** A page can imitate a frame, but not this list. */
export function Messages({ tab }: { tab: ActiveTab }): JSX.Element | null {
  const { value: { messages = [], unchecked = 0 } = {} } = useQuery(
    ["statuses", "vault", "keyring", "sites"],
    () => ask("tab.messages", { tabId: tab.id }),
    [tab],
  );
  if (messages.length + unchecked === 0) return null;
  return (
    <section class="listing messages" aria-labelledby="messages">
      <h2 id="messages" class="caption">
        {t("Messages in this tab")}
      </h2>
      {unchecked > 0 && (
        <p class="small muted">
          {plural(unchecked, "Checking {count} more message…", "Checking {count} more messages…")}
        </p>
      )}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the list scrolls, also by keyboard */}
      <ul class="stack tight scrolling" tabIndex={0}>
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
