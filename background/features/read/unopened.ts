/** How the mails stand whose readers have said nothing, as those far out of view. Worked out only while the popup asks. */
import { LOCKED_STATUS, type PartStatus, type PartView } from "../../../src/protocol/model/read.ts";
import { verifyFrameToken } from "../../mail/frame-token.ts";
import { keptFiles } from "../../mail/kept-downloads.ts";
import type { FrameRef } from "../../platform/caller.ts";
import { subscribe } from "../../platform/events.ts";
import { currentSession } from "../../vault/unlocked.ts";
import { describeMail } from "./describe-mail.ts";

/** More than one, since a mail's source may be slow to come. */
const AT_ONCE = 3;
/** Milliseconds after the popup's last question, at which it counts as closed. */
const PATIENCE = 1000;

/** By a frame's secret. One that is being worked out has an entry without a value. */
let known = new Map<string, PartStatus[][] | undefined>();
let wanted: readonly FrameRef[] = [];
let wantedUntil = 0;
let running = 0;
/** The frames whose one part an own key has opened. "Lock" in the popup has no need to check those again. */
const openedByKey = new Set<string>();

subscribe(["keyring"], () => openedByKey.clear());
subscribe(["locking", "vault", "keyring", "downloads"], () => {
  known = new Map();
  wanted = [];
});

export function statusOf(part: PartView): PartStatus {
  const { encrypted, weakCipher, unannouncedCipher, sender, pageSender, scope, problem, fromPage } = part;
  // Only a reader's details show the chain, which is most of a status's size.
  const signatures = part.signatures.map((signature) => ({ ...signature, chain: [] }));
  return { encrypted, weakCipher, unannouncedCipher, signatures, sender, pageSender, scope, problem, fromPage };
}

/** What the frame would show if it were opened now. */
async function check(ref: FrameRef): Promise<PartStatus[][]> {
  const frame = await verifyFrameToken("reader", ref);
  const kept = frame.source.kind === "download" ? await keptFiles(frame.source) : [];
  const mails: PartStatus[][] = [];
  for (const source of kept.length > 0 ? kept.map(({ id, name }) => ({ file: { name, kept: id } })) : [{}])
    mails.push((await describeMail(source, frame)).view.sections.map(statusOf));
  return mails;
}

async function work(onChecked: () => void): Promise<void> {
  const next = (): FrameRef | undefined => wanted.find(({ secret }) => !known.has(secret));
  running++;
  for (let ref = next(); ref && performance.now() < wantedUntil; ref = next()) {
    // A change in the meantime replaces `known`, and so drops this answer.
    const results = known.set(ref.secret, undefined);
    // Only a frame that has left the page, or whose site is no longer enabled, fails.
    results.set(ref.secret, await check(ref).catch(() => []));
    onChecked();
  }
  running--;
}

/** Gives each frame's mails as `read` has them or as they are known here, and sets to work on the others. */
export async function completeStatuses(
  refs: readonly FrameRef[],
  read: ReadonlyMap<string, PartStatus[][]>,
  onChecked: () => void,
): Promise<(PartStatus[][] | undefined)[]> {
  const { locksAt, messageKeys } = await currentSession();
  // A password and GnuPG each leave a message key.
  const hasOnlyKeys = !!locksAt && Object.keys(messageKeys).length === 0;
  const all = refs.map(({ secret }) => {
    const mails = read.get(secret) ?? known.get(secret);
    const parts = mails?.flat() ?? [];
    if (hasOnlyKeys && parts.length === 1 && parts[0].encrypted && !parts[0].problem) openedByKey.add(secret);
    return mails ?? (!locksAt && openedByKey.has(secret) ? [[LOCKED_STATUS]] : undefined);
  });
  wanted = refs.filter((_, i) => !all[i]);
  wantedUntil = performance.now() + PATIENCE;
  for (let free = AT_ONCE - running; free > 0; free--) work(onChecked);
  return all;
}
