import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Overview } from "../../../src/protocol/api/own-keys.ts";
import type { Mark } from "../../../src/protocol/keys.ts";
import { ask } from "../../../src/protocol/requests.ts";
import { t } from "../../../src/protocol/text.ts";
import { Button, ProblemNotice } from "../../shared/controls.tsx";
import { useAction, useLive } from "../../shared/hooks.ts";
import { MarkPattern } from "../../shared/mark.tsx";

/** The user picks among random marks: a webmail could guess initials or a favourite colour. */
export function MarkChooser({ mark: current, stepsDone }: Overview): JSX.Element {
  const { value: others = [], problem, reload } = useLive(() => ask("setup.suggestMarks"), [], []);
  const [first, setFirst] = useState(current);
  const action = useAction();
  const isCurrent = ({ hue, letters }: Mark): boolean => hue === current.hue && letters === current.letters;
  const offered = [first, ...others];
  return (
    <div class="stack tight">
      <p>
        {t(
          "A web page could draw a fake Sealwax frame, but it cannot see your mark. Real frames show it behind their top line. Pick one that you will recognise.",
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
            {mark.letters}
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
