import type { JSX } from "preact";
import { Busy } from "../../../components/controls.tsx";
import "./backup.css";

/** `done` runs from 0 to 1. */
export function Progress({ label, done }: { label: string; done: number }): JSX.Element {
  return (
    <div class="stack tight">
      <Busy>{label}</Busy>
      <progress class="job-progress" aria-label={label} value={done} max={1} />
    </div>
  );
}
