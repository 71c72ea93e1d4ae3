import type { JSX } from "preact";
import { t } from "../../../src/i18n/i18n.ts";
import type { Overview } from "../../../src/protocol/requests/own-keys.ts";
import { ask } from "../../../src/protocol/requests/worker.ts";
import { Button, ProblemNotice } from "../../components/controls.tsx";
import { stepsLeft } from "../../features/keys/onboarding-steps.ts";
import { useAction } from "../../lib/hooks.ts";
import { openFirstSteps } from "./first-run.tsx";

/** Leads to what is left of the first steps. The backup has a reminder of its own, which cannot be hidden. */
export function Checklist({ overview }: { overview: Overview }): JSX.Element | null {
  const hiding = useAction();
  if (stepsLeft(overview).every((step) => step === "backup") || overview.stepsDone.includes("hidden")) return null;
  return (
    <>
      <div class="row spread links">
        <Button look="quiet" icon="todo" onClick={openFirstSteps}>
          {t("Finish setting up")}
        </Button>
        <Button look="quiet" onClick={() => hiding.run(() => ask("setup.noteStep", { step: "hidden" }))}>
          {t("Skip")}
        </Button>
      </div>
      <ProblemNotice problem={hiding.problem} />
    </>
  );
}
