/**
 * One request and its answer over a port of their own. `runtime.sendMessage` would reach every extension page with a
 * listener, and so carry passphrases into the reader frames; a port reaches only the side that serves it.
 */
import type { Runtime } from "webextension-polyfill";
import { ExtensionError, type ProblemData, toProblemData } from "./errors.ts";

/** A table of request names, each with the function that answers it. */
export type Api = Record<string, (input: never) => unknown>;
export type Input<F extends Api[string]> = Parameters<F>[0];
export type Output<F extends Api[string]> = Awaited<ReturnType<F>>;

/** What a long request tells before its answer: how far it is, from 0 to 1, or the next piece of a file that it writes. */
type Interim = { readonly done: number } | { readonly text: string };
export type Tell = (interim: Interim) => void;

/** Browsers limit the size of one message, so large ones go in pieces. An empty piece ends them. */
const PIECE = 4 << 20;

function send(port: Runtime.Port, value: unknown): void {
  const text = JSON.stringify(value);
  for (let i = 0; i < text.length; i += PIECE) port.postMessage(text.slice(i, i + PIECE));
  port.postMessage("");
}

function receive<T>(port: Runtime.Port, hear?: Tell): Promise<T> {
  const pieces: string[] = [];
  return new Promise<string>((resolve, reject) => {
    port.onMessage.addListener((piece) => {
      if (piece === "") resolve(pieces.join(""));
      else if (typeof piece === "string") pieces.push(piece);
      else hear?.(piece as Interim);
    });
    // Reading the error keeps Chromium from logging it as unchecked.
    port.onDisconnect.addListener(() => reject(new ExtensionError("interrupted", lastError())));
  }).then(JSON.parse);
}

function lastError(): string | undefined {
  return (globalThis as { chrome?: { runtime?: { lastError?: Error } } }).chrome?.runtime?.lastError?.message;
}

/** May follow a request. The answer still comes, and says whether the work was done or given up. */
export const CANCEL = false;

export async function call<T>(port: Runtime.Port, input: unknown, cancel?: AbortSignal, hear?: Tell): Promise<T> {
  const answer = receive<{ output: T; problem?: ProblemData }>(port, hear);
  send(port, { input });
  const giveUp = (): void => port.postMessage(CANCEL);
  if (cancel?.aborted) giveUp();
  cancel?.addEventListener("abort", giveUp);
  const { output, problem } = await answer.finally(() => cancel?.removeEventListener("abort", giveUp));
  port.disconnect();
  if (problem) throw new ExtensionError(problem.code, problem.detail, problem.openers);
  return output;
}

/** Answers the one request that comes over `port`. The port's name is the request's. */
export async function serve(port: Runtime.Port, answer: (input: never) => unknown): Promise<void> {
  const reply = await receive<{ input: never }>(port)
    .then(async ({ input }) => ({ output: await answer(input) }))
    .catch((error) => ({ problem: toProblemData(error) }));
  try {
    send(port, reply);
  } catch {
    // The asker has gone, as when a popup closes.
  }
}
