/** "Check this site" in one frame. It only looks: it presses nothing, types nothing, and takes nobody's focus. */
import type { Finding, FrameFindings } from "../../src/protocol/model/site-check.ts";
import { editorOf } from "../dom/editor.ts";
import type { MailReaders } from "../read/mail-readers.ts";
import type { Webmail } from "../webmails/webmail.ts";
import { checkCatching } from "./downloads.ts";
import { checkFocusedEditor, checkWindows } from "./draft.ts";
import { checkOwnFrames, countSiteFrames } from "./frames.ts";
import { checkMails } from "./mail.ts";

export async function checkFrame(
  webmail: Webmail,
  hasModule: boolean,
  { frames }: MailReaders,
): Promise<FrameFindings> {
  const [isTop, children] = [window === top, countSiteFrames()];
  const { hasSources } = webmail.read;
  const isShown = !isTop && innerWidth > 1 && innerHeight > 1;
  // The worker serves no frame without an address of its own. An editor in one is reached from outside.
  if ((await frames.frameId()) === undefined) {
    const isHarmless = !!editorOf(document.body) || !document.body?.textContent.trim();
    return { findings: [], byFocus: [], children, isCovered: isShown && isHarmless, hasSources };
  }
  const hasBlock = frames.inView.some(({ source }) => source.kind === "block" && source.complete);
  const found: Finding[] = [
    ...(hasBlock ? [{ item: "inline OpenPGP", works: true } as const] : []),
    ...checkWindows(webmail),
    ...(await checkMails(webmail)),
  ];
  const byFocus = isTop ? checkFocusedEditor() : [];
  const basics = isTop || found.length > 0 ? [await checkOwnFrames(), ...checkCatching()] : [];
  const findings: Finding[] = [{ item: "site recognised", works: hasModule }, ...basics, ...found];
  return { findings, byFocus, children, isCovered: isShown, hasSources };
}
