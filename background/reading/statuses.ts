/** The true state of each tab's messages, for the popup. A page can imitate a frame, but not the popup. */
import browser from "webextension-polyfill";
import type { Position } from "../../src/protocol/api/reading.ts";
import type { PartStatus, Section } from "../../src/protocol/reading.ts";
import { STATUSES } from "../../src/protocol/requests.ts";
import { notifyChanged } from "../notify.ts";
import { askPage } from "../pages.ts";
import type { Mount } from "./source.ts";

interface Entry {
  readonly frameId: number;
  readonly secret: string;
  /** The parts of the frame's mail, or of each file that was given to it. */
  readonly mails: PartStatus[][];
}

const MOST_ENTRIES = 200;
const slot = (tabId: number): string => `statuses ${tabId}`;

async function entriesOf(tabId: number): Promise<Entry[]> {
  return ((await browser.storage.session.get(slot(tabId)))[slot(tabId)] as Entry[] | undefined) ?? [];
}

export function recordStatus(
  { tabId, ticket }: Mount,
  sections: readonly Section[],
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
    const own = entries.find(({ secret }) => secret === ticket.secret);
    const mails = Array.from({ length: count }, (_, i) => (i === index ? parts : (own?.mails[i] ?? [])));
    const others = entries.filter((entry) => entry !== own);
    await browser.storage.session.set({ [slot(tabId)]: [...others.slice(-MOST_ENTRIES), { ...ticket, mails }] });
    notifyChanged(STATUSES);
  }) as Promise<void>;
}

/** Those of the frames that are still in view, in the order of the page. */
export async function tabMessages({ tabId }: { tabId: number }): Promise<PartStatus[][]> {
  const entries = await entriesOf(tabId);
  const frames = [...new Set(entries.map(({ frameId }) => frameId))];
  const mounted = await Promise.all(
    frames.map((frameId) => askPage({ tabId, frameId }, "mounted", undefined).catch(() => [])),
  );
  return mounted
    .flat()
    .flatMap((secret) => entries.find((entry) => entry.secret === secret)?.mails ?? [])
    .filter(({ length }) => length > 0);
}

export function forgetTab(tabId: number): Promise<void> {
  return browser.storage.session.remove(slot(tabId));
}
