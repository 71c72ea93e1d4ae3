import type { ComponentChildren, JSX } from "preact";
import type { PersonalMark } from "../../../src/protocol/model/keys.ts";
import type { Tone } from "../../components/controls.tsx";
import { Icon } from "../../components/icon.tsx";
import { MarkBadge, MarkPattern } from "../../components/personal-mark.tsx";

interface ShellProps {
  title: string;
  tone?: Tone;
  mark?: PersonalMark;
  actions?: ComponentChildren;
  children?: ComponentChildren;
}

/** The composer's outline, with the personal mark behind its status line. */
export function Shell({ title, tone = "plain", mark, actions, children }: ShellProps): JSX.Element {
  return (
    <main class="composer">
      <div class={`head row marked ${tone}`}>
        {mark && <MarkPattern mark={mark} />}
        <Icon name={tone === "plain" ? "locked" : tone} />
        {mark && <MarkBadge mark={mark} />}
        <h1 class="grow one-line">{title}</h1>
        {actions}
      </div>
      {children}
    </main>
  );
}
