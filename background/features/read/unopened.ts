/** How the mails stand whose readers have said nothing, as those far out of view. Worked out only while the popup asks. */
import type { PartStatus, PartView } from "../../../src/protocol/model/read.ts";
import { verifyFrameToken } from "../../mail/frame-token.ts";
import { keptFiles } from "../../mail/kept-downloads.ts";
import type { FrameRef } from "../../platform/caller.ts";
import { subscribe } from "../../platform/events.ts";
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

subscribe(["locking", "vault", "keyring", "downloads"], () => {
  known = new Map();
  wanted = [];
});

export function statusOf(part: PartView): PartStatus {
  const { encrypted, weakCipher, unannouncedCipher, signatures, sender, pageSender, scope, problem, fromPage } = part;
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

/** Gives what is known of each frame, and sets to work on the others. */
export function unopenedStatuses(refs: readonly FrameRef[], onChecked: () => void): (PartStatus[][] | undefined)[] {
  wanted = refs;
  wantedUntil = performance.now() + PATIENCE;
  for (let free = AT_ONCE - running; free > 0; free--) work(onChecked);
  return refs.map(({ secret }) => known.get(secret));
}
