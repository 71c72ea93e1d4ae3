/** A site that reloads its compose window, or moves it to another, forgets that the mail was a private one. */
import { t } from "../../src/i18n/i18n.ts";
import { ask } from "../../src/protocol/requests/worker.ts";
import { guardSending } from "../compose/send-guard.ts";
import type { ComposeWindow } from "../webmails/webmail.ts";

/** Asks before such a window sends in the clear, unless the site has had an editor in it again. */
export async function guardLeftDraft(
  compose: ComposeWindow,
  hadEditor: () => boolean,
  signal: AbortSignal,
): Promise<void> {
  const id = compose.draftId();
  if (!id || !(await ask("content.hasDraft", { id }))) return;
  let isConfirmed = false;
  guardSending(compose, signal, ({ type }) => {
    if (hadEditor() || type.startsWith("mouse")) return true;
    isConfirmed ||= confirm(
      t("Your private draft is not in this mail: the webmail's “Encrypt” brings it back. Send this unencrypted?"),
    );
    return isConfirmed;
  });
}
