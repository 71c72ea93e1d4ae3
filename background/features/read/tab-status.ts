/** The true state of each tab's messages, for the popup. A page can imitate a frame, but not the popup. */
import browser from "webextension-polyfill";
import type { PartStatus, PartView } from "../../../src/protocol/model/read.ts";
import type { Position } from "../../../src/protocol/requests/read.ts";
import { STATUSES } from "../../../src/protocol/rpc/events.ts";
import type { ReaderContext } from "../../mail/open-source.ts";
import { notifyChanged } from "../../platform/events.ts";
import { askContentScript } from "../../platform/tabs.ts";

interface Entry {
  readonly frameId: number;
  readonly secret: string;
  /** The parts of the frame's mail, or of each file that was given to it. */
  readonly mails: PartStatus[][];
}

const MAX_ENTRIES = 200;
const slot = (tabId: number): string => `statuses ${tabId}`;

async function entriesOf(tabId: number): Promise<Entry[]> {
  return ((await browser.storage.session.get(slot(tabId)))[slot(tabId)] as Entry[] | undefined) ?? [];
}

export function recordStatus(
  { tabId, token }: ReaderContext,
  sections: readonly PartView[],
  { index, count }: Position = { index: 0, count: 1 },
): Promise<void> {
  const parts = sections.map(
    ({ encrypted, weakCipher, unannouncedCipher, signatures, sender, scope, problem, fromPage }) => ({
      fromPage,
      encrypted,
      weakCipher,
      unannouncedCipher,
      signatures,
      sender,
      scope,
      problem,
    }),
  );
  return navigator.locks.request(slot(tabId), async () => {
    const entries = await entriesOf(tabId);
    const own = entries.find(({ secret }) => secret === token.secret);
    const mails = Array.from({ length: count }, (_, i) => (i === index ? parts : (own?.mails[i] ?? [])));
    const others = entries.filter((entry) => entry !== own);
    await browser.storage.session.set({ [slot(tabId)]: [...others.slice(-MAX_ENTRIES), { ...token, mails }] });
    notifyChanged(STATUSES);
  }) as Promise<void>;
}

/** Those of the frames that are still in view, in the order of the page. */
export async function tabMessages({ tabId }: { tabId: number }): Promise<PartStatus[][]> {
  const entries = await entriesOf(tabId);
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
  return browser.storage.session.remove(slot(tabId));
}
