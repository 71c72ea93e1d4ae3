import { ask } from "../../src/protocol/requests/worker.ts";
import { readEditor } from "../dom/editor.ts";
import type { ComposeWindow } from "../webmails/webmail.ts";

/** A window that goes later may have been closed after a failure. */
const GONE_MS = 1000;

/** Call as a mail goes without a composer. If it is a private draft from the site's Drafts, that is done with. */
export function noteSending({ root, editor }: ComposeWindow): true {
  const { text: armor } = readEditor(editor());
  if (/^\s*-----BEGIN PGP/.test(armor))
    setTimeout(() => root.isConnected || ask("content.sent", { armor }).catch(() => {}), GONE_MS);
  return true;
}
