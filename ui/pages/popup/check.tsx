/** "Check this site": what works in the tab, what does not, and what could not be tried. */
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useId, useRef, useState } from "preact/hooks";
import browser from "webextension-polyfill";
import { t } from "../../../src/i18n/i18n.ts";
import { judge, type Need, type Verdict, writeReport } from "../../../src/protocol/model/site-check.ts";
import { ask } from "../../../src/protocol/requests/worker.ts";
import { Busy, Button, ProblemNotice } from "../../components/controls.tsx";
import { Icon } from "../../components/icon.tsx";
import { useAction, useQuery } from "../../lib/hooks.ts";
import type { ActiveTab } from "./active-tab.ts";
import { ITEMS, NEEDS } from "./check-words.ts";

function Group({ title, children }: { title: string; children: readonly ComponentChildren[] }): JSX.Element | null {
  const id = useId();
  if (children.length === 0) return null;
  return (
    <section class="stack tight" aria-labelledby={id}>
      <h3 id={id} class="caption">
        {title}
      </h3>
      <ul class="stack tight">{children}</ul>
    </section>
  );
}

function Verdicts({ verdicts, onMet }: { verdicts: readonly Verdict[]; onMet(need: Need): void }): JSX.Element {
  const id = useId();
  const those = (state: Verdict["state"]): Verdict[] => verdicts.filter((verdict) => verdict.state === state);
  const untried = Map.groupBy(
    verdicts.filter((verdict) => verdict.state === "untried"),
    ({ need }) => need,
  );
  return (
    <>
      <Group title={t("Does not work")}>
        {those("fails").map(({ item }) => (
          <li key={item} class="notice warn">
            <Icon name="warn" />
            <div class="grow">
              <b>{ITEMS[item].name}</b>
              <p class="small">{ITEMS[item].loss}</p>
            </div>
          </li>
        ))}
      </Group>
      <Group title={t("Not tried yet")}>
        {[...untried].map(([need, waiting], i) => (
          <li key={need} class="notice plain">
            <Icon name="todo" />
            <div class="grow">
              <b id={`${id}-${i}`}>{NEEDS[need]}</b>
              <p class="small">{waiting.map(({ item }) => ITEMS[item].name).join(" · ")}</p>
              {need !== "reload" && (
                <button
                  type="button"
                  class="button quiet met"
                  aria-describedby={`${id}-${i}`}
                  onClick={() => onMet(need)}
                >
                  {t("I have done that")}
                </button>
              )}
            </div>
          </li>
        ))}
      </Group>
      <Group title={t("Works")}>
        {those("works").map(({ item }) => (
          <li key={item} class="row">
            <span class="good toned row">
              <Icon name="good" />
            </span>
            <span class="grow">{ITEMS[item].name}</span>
          </li>
        ))}
      </Group>
    </>
  );
}

function Report({ text }: { text: string }): JSX.Element {
  const [copied, setCopied] = useState<string>();
  const action = useAction();
  const copy = (): Promise<void> => navigator.clipboard.writeText(text).then(() => setCopied(text));
  return (
    <div class="card stack tight">
      <p class="small">{t("The report names the site and your browser, and holds nothing from your mail.")}</p>
      <details>
        <summary>{t("Show the report")}</summary>
        <pre class="code report" lang="en">
          {text}
        </pre>
      </details>
      <Button onClick={() => action.run(copy)}>{t("Copy report")}</Button>
      <p class="small" role="status">
        {copied === text && t("Copied")}
      </p>
      <ProblemNotice problem={action.problem} />
    </div>
  );
}

/** `onChange` is called before a button goes that may have the focus. */
function Result({ tab, onChange }: { tab: ActiveTab; onChange(): void }): JSX.Element {
  const { value, problem } = useQuery([], () => ask("site.check", { tabId: tab.id }));
  const [met, setMet] = useState<readonly Need[]>([]);
  if (problem) return <ProblemNotice problem={{ ...problem, retry: undefined }} />;
  if (!value) return <Busy>{t("Checking…")}</Busy>;
  const verdicts = judge(value, met);
  const count = (state: Verdict["state"]): number => verdicts.filter((verdict) => verdict.state === state).length;
  const heading = { version: browser.runtime.getManifest().version, browser: navigator.userAgent, url: tab.url };
  const onMet = (need: Need): void => {
    onChange();
    setMet([...met, need]);
  };
  return (
    <>
      <p role="status">
        {t("Working: {works}. Not working: {fails}. Not tried: {untried}.", {
          works: count("works"),
          fails: count("fails"),
          untried: count("untried"),
        })}
      </p>
      <Verdicts verdicts={verdicts} onMet={onMet} />
      <Report text={writeReport(heading, value, met)} />
    </>
  );
}

export function SiteCheck({ tab, onBack }: { tab: ActiveTab; onBack(): void }): JSX.Element {
  const [round, setRound] = useState(0);
  const title = useRef<HTMLHeadingElement>(null);
  const focusTitle = (): void => title.current?.focus();
  useEffect(focusTitle, []);
  return (
    <>
      <h2 ref={title} class="check-title" tabIndex={-1}>
        {t("Sealwax on {site}", { site: new URL(tab.url).host })}
      </h2>
      <div class="row">
        <Button look="wide" onClick={onBack}>
          {t("Back")}
        </Button>
        <Button look="wide" onClick={() => setRound(round + 1)}>
          {t("Check again")}
        </Button>
      </div>
      <Result key={round} tab={tab} onChange={focusTitle} />
    </>
  );
}
