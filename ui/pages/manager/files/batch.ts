import { useEffect, useRef, useState } from "preact/hooks";
import { type ProblemData, toProblemData } from "../../../../src/protocol/rpc/errors.ts";
import { useBroadcast } from "../../../lib/hooks.ts";
import type { Job, Perform } from "./job.ts";
import { type Output, transfer } from "./transfer.ts";

export interface Finished {
  readonly job: Job;
  readonly output?: Output;
  readonly problem?: ProblemData;
}

export interface Batch {
  readonly finished: readonly Finished[];
  /** The job that is running, and how many of its bytes the worker has taken. */
  readonly current?: { readonly job: Job; readonly bytes: number };
  readonly stopped?: "cancelled" | "locked";
  /** A job that `plan` has performed is not done again. */
  run(plan: (perform: Perform) => Promise<readonly Job[]>): Promise<void>;
  cancel(): void;
  clear(): void;
}

/** Runs jobs one after another. One that fails does not stop the rest. */
export function useBatch(): Batch {
  const [state, setState] = useState<Pick<Batch, "finished" | "current" | "stopped">>({ finished: [] });
  const running = useRef<AbortController | undefined>(undefined);
  const stop = (next: (before: typeof state) => typeof state): void => {
    running.current?.abort();
    setState(next);
  };
  useEffect(() => () => running.current?.abort(), []);
  useBroadcast(["locking"], () => {
    if (state.current?.job.task.kind === "open" || state.finished.some(({ output }) => output?.status?.encrypted))
      stop(() => ({ finished: [], stopped: "locked" }));
  });

  async function run(plan: Parameters<Batch["run"]>[0]): Promise<void> {
    running.current?.abort();
    running.current = new AbortController();
    const { signal } = running.current;
    let finished: Finished[] = [];
    const outputs = new Map<Job, Output>();
    const perform: Perform = async (job) => {
      signal.throwIfAborted();
      const show = (bytes: number): void => setState({ finished, current: { job, bytes } });
      show(0);
      const output = outputs.get(job) ?? (await transfer(job.task, job.input, signal, show));
      outputs.set(job, output);
      return output;
    };
    const jobs = await plan(perform).catch((error) => {
      if (!signal.aborted) setState({ finished });
      throw error;
    });
    for (const job of jobs) {
      const end = await perform(job).then(
        (output) => ({ output }),
        (error) => ({ problem: toProblemData(error) }),
      );
      if (signal.aborted) return;
      finished = [...finished, { job, ...end }];
    }
    setState({ finished });
  }

  return {
    ...state,
    run,
    cancel: () => stop(({ finished }) => ({ finished, stopped: "cancelled" })),
    clear: () => stop(() => ({ finished: [] })),
  };
}
