import type { JSX } from "preact";
import browser from "webextension-polyfill";
import { t } from "../../../src/i18n/i18n.ts";
import type { Overview } from "../../../src/protocol/requests/own-keys.ts";
import { ask } from "../../../src/protocol/requests/worker.ts";
import { Button, ProblemNotice } from "../../components/controls.tsx";
import { Icon } from "../../components/icon.tsx";
import { CreateKeyForm } from "../../features/keys/create.tsx";
import { STEP_TITLES, stepsLeft } from "../../features/keys/onboarding-steps.ts";
import { useAction } from "../../lib/hooks.ts";

export const openManager = (): void => void browser.runtime.openOptionsPage();
const openFirstSteps = (): void => void browser.tabs.create({ url: browser.runtime.getURL("manager.html#start") });

export function Welcome({ onCreated }: { onCreated(): void }): JSX.Element {
  return (
    <>
      <p>{t("Create your key. It lets others write to you in private, and proves that a mail is from you.")}</p>
      <CreateKeyForm onCreated={onCreated} />
      <div class="row wrap spread">
        <Button look="quiet" onClick={openManager}>
          {t("I already have a key")}
        </Button>
        <Button look="quiet" onClick={openFirstSteps}>
          {t("Continue in a tab")}
        </Button>
      </div>
    </>
  );
}

/** What is left of the first steps. The backup has a reminder of its own, which cannot be hidden. */
export function Checklist({ overview }: { overview: Overview }): JSX.Element | null {
  const hiding = useAction();
  const left = stepsLeft(overview).filter((step) => step !== "backup");
  if (left.length === 0 || overview.stepsDone.includes("hidden")) return null;
  return (
    <section class="stack tight" aria-labelledby="steps">
      <h2 id="steps" class="caption">
        {t("When you have a minute")}
      </h2>
      <div class="card stack tight">
        <ul>
          {left.map((step) => (
            <li key={step} class="row todo">
              <Icon name="todo" />
              {STEP_TITLES[step]}
            </li>
          ))}
        </ul>
        <div class="row">
          <Button look="wide" onClick={openFirstSteps}>
            {t("Finish setting up")}
          </Button>
          <Button look="quiet" onClick={() => hiding.run(() => ask("setup.noteStep", { step: "hidden" }))}>
            {t("Skip")}
          </Button>
        </div>
        <ProblemNotice problem={hiding.problem} />
      </div>
    </section>
  );
}
