/** The true state of each tab's messages, for the popup. A page can imitate a frame, but not the popup. */

import type { PartStatus, PartView } from "../../../src/protocol/model/read.ts";
import type { Position } from "../../../src/protocol/requests/read.ts";
import type { ReaderContext } from "../../platform/caller.ts";
import { broadcast } from "../../platform/events.ts";
import { type SessionValue, sessionValue } from "../../platform/session-storage.ts";
import { askContentScript } from "../../platform/tabs.ts";

interface Entry {
  readonly frameId: number;
  readonly secret: string;
  /** The parts of the frame's mail, or of each file that was given to it. */
  readonly mails: PartStatus[][];
}

const MAX_ENTRIES = 200;
const statusesOf = (tabId: number): SessionValue<Entry[]> => sessionValue(`statuses ${tabId}`, "clear");

export async function recordStatus(
  { ref: { tabId, frameId, secret } }: ReaderContext,
  sections: readonly PartView[],
  { index, count }: Position = { index: 0, count: 1 },
): Promise<void> {
  const parts = sections.map(
    ({ encrypted, weakCipher, unannouncedCipher, signatures, sender, pageSender, scope, problem, fromPage }) => ({
      fromPage,
      encrypted,
      weakCipher,
      unannouncedCipher,
      signatures,
      sender,
      pageSender,
      scope,
      problem,
    }),
  );
  await statusesOf(tabId).change((entries = []) => {
    const own = entries.find((entry) => entry.secret === secret);
    const mails = Array.from({ length: count }, (_, i) => (i === index ? parts : (own?.mails[i] ?? [])));
    return [...entries.filter((entry) => entry !== own).slice(-MAX_ENTRIES), { frameId, secret, mails }];
  });
  broadcast("statuses");
}

/** Those of the frames that are still in view, in the order of the page. */
export async function tabMessages({ tabId }: { tabId: number }): Promise<PartStatus[][]> {
  const entries = (await statusesOf(tabId).get()) ?? [];
  const frames = [...new Set(entries.map(({ frameId }) => frameId))];
  const mounted = await Promise.all(
    frames.map((frameId) => askContentScript({ tabId, frameId }, "mounted", undefined).catch(() => [])),
  );
  return mounted
    .flat()
    .flatMap((secret) => entries.find((entry) => entry.secret === secret)?.mails ?? [])
    .filter(({ length }) => length > 0);
}

export function forgetTab(tabId: number): Promise<void> {
  return statusesOf(tabId).remove();
}
