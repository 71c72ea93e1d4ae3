import type { Caller } from "../../platform/caller.ts";

/** Is told how far a job is, from 0 to 1. It throws once the user has cancelled. */
export type Progress = (done: number) => void;

/** The caller hears of each further hundredth. */
export function progressTo({ tell, cancel }: Pick<Caller, "tell" | "cancel">): Progress {
  let told = 0;
  return (done) => {
    cancel.throwIfAborted();
    if (done - told < 0.01) return;
    told = done;
    tell({ done });
  };
}

/** For a step that fills a part of the whole. */
export const partOf =
  (progress: Progress, from: number, to: number): Progress =>
  (done) =>
    progress(from + done * (to - from));
