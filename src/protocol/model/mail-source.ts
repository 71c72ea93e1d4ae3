/** The source of a mail, which the content script and the worker can both fetch. */
import type { Base64 } from "../rpc/base64.ts";

/** A mail's source, or where the worker may fetch it, or how many bytes have come of one that is still on its way. */
export interface RawMessageRef {
  readonly data?: Base64;
  readonly url?: string;
  /** What is left of `SOURCE_SILENCE` after the page's own attempt. */
  readonly timeoutMs?: number;
  readonly loaded?: number;
}

/** What comes in the place of a source can be a sign-in page. */
export function startsAsMail(head: string): boolean {
  return /^(From .*\r?\n)?[!-9;=?-~]+:.*\r?\n([!-9;=?-~]+:|[ \t])/.test(head);
}

/** Milliseconds without a byte, over all attempts together, after which a mail's source counts as not to be had. */
const SOURCE_SILENCE = 15_000;

export interface Watchdog {
  readonly signal: AbortSignal;
  /** Bytes have come, so the wait starts again. */
  reset(): void;
  /** Milliseconds until the signal. */
  left(): number;
}

/** Aborts a download that has gone silent. `timeoutMs` is the wait for its first bytes. */
export function startWatchdog(timeoutMs = SOURCE_SILENCE): Watchdog {
  const controller = new AbortController();
  const { signal } = controller;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let end = 0;
  const wait = (time: number): void => {
    clearTimeout(timer);
    timer = setTimeout(() => controller.abort(), time);
    end = performance.now() + time;
  };
  if (timeoutMs > 0) wait(Math.min(timeoutMs, SOURCE_SILENCE));
  else controller.abort();
  return {
    signal,
    reset: () => wait(SOURCE_SILENCE),
    left: () => (signal.aborted ? 0 : Math.max(0, end - performance.now())),
  };
}

/** So many bytes of a source are looked at before the rest is waited for. */
export const SOURCE_HEAD = 1 << 18;
