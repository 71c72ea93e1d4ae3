import type { ComponentChildren, JSX } from "preact";
import type { Mark } from "../../src/protocol/keys.ts";
import type { Tone } from "../shared/controls.tsx";
import { Icon } from "../shared/icon.tsx";
import { MarkPattern } from "../shared/mark.tsx";

interface ShellProps {
  title: string;
  tone?: Tone;
  mark?: Mark;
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
        <h1 class="grow one-line">{title}</h1>
        {actions}
      </div>
      {children}
    </main>
  );
}
