import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { plural, t } from "../../../src/i18n/i18n.ts";
import { ask } from "../../../src/protocol/requests/worker.ts";
import { Badge, Notice } from "../../components/controls.tsx";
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
  const lines = messages.flat().map(statusLine);
  const [bad, doubtful] = ["bad", "warn"].map((tone) => lines.filter((line) => line.tone === tone));
  const worst = lines.indexOf(bad[0] ?? doubtful[0]);
  const list = useRef<HTMLUListElement>(null);
  // Only a row or two have room, and those must not be the good ones alone.
  useEffect(() => void list.current?.children[worst]?.scrollIntoView({ block: "nearest" }), [worst, lines.length]);
  if (messages.length + unchecked === 0) return null;
  const flagged = bad.length + doubtful.length;
  return (
    <section class="listing messages" aria-labelledby="messages">
      <div class="row">
        <h2 id="messages" class="caption grow">
          {t("Messages in this tab")}
        </h2>
        {lines.length > 1 && (
          <Badge tone={bad.length > 0 ? "bad" : flagged > 0 ? "warn" : "plain"}>
            {flagged > 0 ? t("Check {flagged} of {count}", { flagged, count: lines.length }) : lines.length}
          </Badge>
        )}
      </div>
      {unchecked > 0 && (
        <p class="small muted">
          {plural(unchecked, "Checking {count} more message…", "Checking {count} more messages…")}
        </p>
      )}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the list scrolls, also by keyboard */}
      <ul ref={list} class="stack tight scrolling" tabIndex={0}>
        {lines.map(({ tone, title, note }, i) => (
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
