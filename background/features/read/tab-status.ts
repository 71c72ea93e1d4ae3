/** The true state of each tab's messages, for the popup. A page can imitate a frame, but not the popup. */

import type { PartStatus, PartView } from "../../../src/protocol/model/read.ts";
import type { Position, ReadApi } from "../../../src/protocol/requests/read.ts";
import type { Output } from "../../../src/protocol/rpc/channel.ts";
import type { FrameRef, ReaderContext } from "../../platform/caller.ts";
import { broadcast } from "../../platform/events.ts";
import { type SessionValue, sessionValue } from "../../platform/session-storage.ts";
import { askContentScript, type FrameAddress } from "../../platform/tabs.ts";
import { completeStatuses, statusOf } from "./unopened.ts";

interface Entry {
  readonly secret: string;
  /** The parts of the frame's mail, or of each file that was given to it. */
  readonly mails: PartStatus[][];
}

const MAX_ENTRIES = 200;
/** Milliseconds for which changes are gathered into one broadcast. */
const GATHERING = 150;

const statusesOf = (tabId: number): SessionValue<Entry[]> => sessionValue(`statuses ${tabId}`, "clear");
/** The ids of the tab's frames whose content scripts may have mounted a reader. */
const documentsOf = (tabId: number): SessionValue<number[]> => sessionValue(`documents ${tabId}`, "keep");

/** A popup has asked since the last broadcast. One may have done so before the worker started. */
let isAwaited = true;
let isGathering = false;

/** A broadcast wakes every reader, and only the popup needs this one. */
function announce(): void {
  if (isGathering) return;
  isGathering = true;
  setTimeout(() => {
    isGathering = false;
    if (isAwaited) broadcast("statuses");
    isAwaited = false;
  }, GATHERING);
}

/** A content script is mounting readers, of which some may not open for long. */
export async function noteDocument({ tabId, frameId }: FrameAddress): Promise<void> {
  announce();
  if ((await documentsOf(tabId).get())?.includes(frameId)) return;
  await documentsOf(tabId).change((ids = []) => [...new Set([...ids, frameId])].slice(-MAX_ENTRIES));
}

export async function recordStatus(
  { ref: { tabId, secret } }: ReaderContext,
  sections: readonly PartView[],
  { index, count }: Position = { index: 0, count: 1 },
): Promise<void> {
  const parts = sections.map(statusOf);
  await statusesOf(tabId).change((entries = []) => {
    const own = entries.find((entry) => entry.secret === secret);
    const mails = Array.from({ length: count }, (_, i) => (i === index ? parts : (own?.mails[i] ?? [])));
    return [...entries.filter((entry) => entry !== own).slice(-MAX_ENTRIES), { secret, mails }];
  });
  announce();
}

async function readersIn(tabId: number): Promise<FrameRef[]> {
  const mounted = ((await documentsOf(tabId).get()) ?? []).map(async (frameId) => {
    const secrets = await askContentScript({ tabId, frameId }, "mounted", undefined).catch(() => []);
    return secrets.map((secret) => ({ tabId, frameId, secret }));
  });
  return (await Promise.all(mounted)).flat();
}

/** Those of the frames that the page shows, scrolled to or not, in the order of the page. */
export async function tabMessages({ tabId }: { tabId: number }): Promise<Output<ReadApi["tab.messages"]>> {
  const readers = await readersIn(tabId);
  isAwaited = true;
  const read = new Map((await statusesOf(tabId).get())?.map(({ secret, mails }) => [secret, mails]));
  const all = await completeStatuses(readers, read, announce);
  return {
    messages: all.flatMap((mails) => mails ?? []).filter(({ length }) => length > 0),
    unchecked: all.filter((mails) => !mails).length,
  };
}

export async function forgetTab(tabId: number): Promise<void> {
  await Promise.all([statusesOf(tabId).remove(), documentsOf(tabId).remove()]);
}
