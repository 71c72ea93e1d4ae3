import { useLayoutEffect, useRef, useState } from "preact/hooks";
import browser from "webextension-polyfill";
import type { Overview } from "../../src/protocol/requests/own-keys.ts";
import { ask } from "../../src/protocol/requests/worker.ts";
import { ExtensionError, type ProblemData, toProblemData } from "../../src/protocol/rpc/errors.ts";
import { TOPICS, type Topic } from "../../src/protocol/rpc/events.ts";

const listeners = new Set<(message: unknown) => void>();

/** Calls `react` when the worker broadcasts one of these topics. */
export function useBroadcast(topics: readonly Topic[], react: () => void): void {
  const latest = useRef(react);
  latest.current = react;
  // Not after the first paint, which a frame out of view does not get.
  useLayoutEffect(() => {
    const listener = (message: unknown): undefined =>
      void (Array.isArray(message) && message.some((topic) => topics.includes(topic)) && latest.current());
    browser.runtime.onMessage.addListener(listener);
    listeners.add(listener);
    return () => {
      browser.runtime.onMessage.removeListener(listener);
      listeners.delete(listener);
    };
  }, []);
}

/** For a request that can be repeated without harm: if the worker stopped in the middle of it, it is simply made again. */
export function withRetry<T>(request: () => Promise<T>, again = request): Promise<T> {
  return request().catch((error) => (toProblemData(error).code === "interrupted" ? again() : Promise.reject(error)));
}

export interface Query<T> {
  readonly value?: T;
  readonly problem?: ProblemData & { retry?(): void };
  reload(): void;
}

/** The answer to a question, asked again whenever the worker says that one of `topics` has changed. Only the newest counts. */
export function useQuery<T>(
  topics: readonly Topic[],
  load: () => Promise<T>,
  inputs: readonly unknown[] = [],
): Query<T> {
  const [state, setState] = useState<Omit<Query<T>, "reload">>({});
  const [round, setRound] = useState(0);
  const reload = (): void => setRound((count) => count + 1);
  useBroadcast(topics, reload);
  // The question does not wait for the first paint.
  useLayoutEffect(() => {
    let isNewest = true;
    withRetry(load)
      .then(
        (value) => ({ value }),
        (error) => {
          const problem = toProblemData(error);
          return { problem: { ...problem, retry: problem.code === "forbidden" ? undefined : reload } };
        },
      )
      .then((answer) => isNewest && setState(answer));
    return () => {
      isNewest = false;
    };
  }, [round, ...inputs]);
  return { ...state, reload };
}

export const useOverview = (): Query<Overview> =>
  useQuery(["keyring", "vault", "deadline", "activity", "mark", "onboarding"], () => ask("overview"));

export interface Action {
  readonly busy: boolean;
  /** "Cancel" was clicked, and the work has not yet come to a point where it can stop. */
  readonly cancelling?: boolean;
  readonly problem?: ProblemData;
  /** Starts `work` at once, so that it still counts as the user's click. */
  run(work: (cancel: AbortSignal) => Promise<unknown>): Promise<void>;
  /** For "Cancel". Work that is under way is asked to give up, and if it is too late for that, ends as it would have. */
  cancel(close: () => void): void;
}

export function useAction(): Action {
  const [state, setState] = useState<Pick<Action, "busy" | "cancelling" | "problem">>({ busy: false });
  const running = useRef<{ cancelling: AbortController; close?(): void } | undefined>(undefined);
  return {
    ...state,
    async run(work) {
      const current: typeof running.current = { cancelling: new AbortController() };
      running.current = current;
      setState({ busy: true });
      try {
        await work(current.cancelling.signal);
        setState({ busy: false });
      } catch (error) {
        const problem = toProblemData(error);
        setState({ busy: false, problem });
        // The worker may have stopped between storing a change and saying so.
        if (problem.code === "interrupted") for (const listener of listeners) listener(TOPICS);
        else current.close?.();
      } finally {
        if (running.current === current) running.current = undefined;
      }
    },
    cancel(close) {
      if (!running.current) return close();
      running.current.close = close;
      setState({ busy: true, cancelling: true });
      running.current.cancelling.abort(new ExtensionError("cancelled"));
    },
  };
}
