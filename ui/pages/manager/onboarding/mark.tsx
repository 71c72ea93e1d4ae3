import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../../../src/i18n/i18n.ts";
import type { PersonalMark } from "../../../../src/protocol/model/keys.ts";
import type { Overview } from "../../../../src/protocol/requests/own-keys.ts";
import { ask } from "../../../../src/protocol/requests/worker.ts";
import { Button, ProblemNotice } from "../../../components/controls.tsx";
import { MarkBadge, MarkPattern } from "../../../components/personal-mark.tsx";
import { useAction, useQuery } from "../../../lib/hooks.ts";

/** The user picks among random marks: a webmail could guess initials or a favourite colour. */
export function MarkChooser({ mark: current, stepsDone }: Overview): JSX.Element {
  const { value: others = [], problem, reload } = useQuery([], () => ask("setup.suggestMarks"));
  const [first, setFirst] = useState(current);
  const action = useAction();
  const isCurrent = ({ hue, letters }: PersonalMark): boolean => hue === current.hue && letters === current.letters;
  const offered = [first, ...others];
  return (
    <div class="stack tight">
      <p>
        {t(
          "A web page could draw a fake Sealwax frame, but it cannot see your mark. Real frames show its colour, pattern and letters in their top line. Pick one that you will recognise.",
        )}
      </p>
      <div class="row wrap">
        {offered.map((mark, i) => (
          <button
            key={i}
            type="button"
            class="button marked swatch"
            aria-pressed={isCurrent(mark) && stepsDone.includes("mark")}
            onClick={() => action.run(() => ask("setup.chooseMark", mark))}
          >
            <MarkPattern mark={mark} />
            <MarkBadge mark={mark} />
          </button>
        ))}
        <Button
          look="quiet"
          onClick={() => {
            setFirst(current);
            reload();
          }}
        >
          {t("Show others")}
        </Button>
      </div>
      <ProblemNotice problem={action.problem ?? problem} />
    </div>
  );
}
