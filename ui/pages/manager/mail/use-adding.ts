/** Adding files batch by batch. After a lock or a failure, it goes on with the batch that was not stored. */
import { useEffect, useRef, useState } from "preact/hooks";
import type { Added } from "../../../../src/protocol/requests/search.ts";
import { ask } from "../../../../src/protocol/requests/worker.ts";
import { type ProblemData, toProblemData } from "../../../../src/protocol/rpc/errors.ts";
import { toMailFiles } from "../../../features/mail-view/read-mail.ts";
import { withRetry } from "../../../lib/hooks.ts";
import { batchesOf } from "./batches.ts";

export interface Progress extends Added {
  readonly phase: "running" | "paused" | "stopped" | "done";
  /** In bytes. */
  readonly done: number;
  readonly total: number;
  readonly problem?: ProblemData;
}

interface Adding {
  readonly progress?: Progress;
  start(files: readonly File[]): void;
  resume(): void;
  /** The batch that is under way is still stored and counted. */
  stop(): void;
}

export function useAdding(): Adding {
  const [progress, setProgress] = useState<Progress>();
  const control = useRef<{ isStopped?: boolean; resume?(): void }>({});

  async function start(chosen: readonly File[]): Promise<void> {
    const own: typeof control.current = {};
    control.current = own;
    const total = chosen.reduce((sum, { size }) => sum + size, 0);
    let now: Progress = { phase: "running", done: 0, total, added: 0, known: 0, notAdded: [] };
    setProgress(now);
    for await (const batch of batchesOf(chosen)) {
      let result: Added | undefined;
      while (!result && !own.isStopped) {
        const files = await toMailFiles(batch.files);
        result = await withRetry(() => ask("search.add", { files })).catch(async (error) => {
          setProgress({ ...now, phase: "paused", problem: toProblemData(error) });
          await new Promise<void>((resume) => (own.isStopped ? resume() : Object.assign(own, { resume })));
          setProgress(now);
          return undefined;
        });
      }
      if (!result) return setProgress({ ...now, phase: "stopped" });
      now = {
        ...now,
        done: now.done + batch.bytes,
        added: now.added + result.added,
        known: now.known + result.known,
        notAdded: [...now.notAdded, ...batch.notAdded, ...result.notAdded],
      };
      setProgress(now);
    }
    setProgress({ ...now, phase: "done" });
  }

  const resume = (): void => control.current.resume?.();
  const stop = (): void => {
    control.current.isStopped = true;
    resume();
  };
  useEffect(() => stop, []);
  return { progress, start, resume, stop };
}
