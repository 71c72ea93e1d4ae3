/** Questions that are asked in a Sealwax window, which a page can neither cover nor imitate. */

import browser from "webextension-polyfill";
import { t } from "../../../src/i18n/i18n.ts";
import type { ComposeApi, ConfirmRequest } from "../../../src/protocol/requests/compose.ts";
import type { Input } from "../../../src/protocol/rpc/channel.ts";
import { ExtensionError } from "../../../src/protocol/rpc/errors.ts";
import { openWindow } from "../../platform/windows.ts";

interface Waiting {
  readonly question: ConfirmRequest;
  answer(password?: string): void;
}

/** They hold plaintext, so they wait in memory alone. The composer's request keeps the worker running meanwhile. */
const waiting = new Map<string, Waiting>();

/** Gives the password if the question asks for one. Closing the window is a no, and so is the composer's going. */
export async function confirmInWindow(question: ConfirmRequest, signal: AbortSignal): Promise<string | undefined> {
  const id = crypto.randomUUID();
  const { promise, resolve, reject } = Promise.withResolvers<string | undefined>();
  waiting.set(id, { question, answer: resolve });
  const tabId = await openWindow("confirm", `id=${id}`);
  const refuse = (closed: number): void => void (closed === tabId && reject(new ExtensionError("not-confirmed")));
  browser.tabs.onRemoved.addListener(refuse);
  signal.addEventListener("abort", () => refuse(tabId));
  try {
    return await promise;
  } finally {
    waiting.delete(id);
    browser.tabs.onRemoved.removeListener(refuse);
    // The user may have closed it.
    browser.tabs.remove(tabId).catch(() => {});
  }
}

function find(id: string): Waiting {
  const entry = waiting.get(id);
  if (!entry) throw new ExtensionError("interrupted");
  return entry;
}

export async function questionOf({ id }: Input<ComposeApi["confirm.question"]>): Promise<ConfirmRequest> {
  return find(id).question;
}

export async function answer({ id, password }: Input<ComposeApi["confirm.answer"]>): Promise<void> {
  const entry = find(id);
  if (entry.question.keyless.length > 0 && !password)
    throw new ExtensionError("bad-argument", t("A password is needed"));
  entry.answer(password);
}
