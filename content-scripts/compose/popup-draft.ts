/** The text in a site's own editor, which the popup signs or encrypts. */

import { t } from "../../src/i18n/i18n.ts";
import { type AddressHeaders, addressHeadersKey, type EditorDraft } from "../../src/protocol/model/compose.ts";
import type { ContentScriptApi } from "../../src/protocol/requests/content-script.ts";
import { ExtensionError } from "../../src/protocol/rpc/errors.ts";
import { isVisible, readEditor, replaceText } from "../dom/editor.ts";
import { guardSending } from "./send-guard.ts";
import { emptyQuote, unfoldRecipients } from "./unfold.ts";
import type { ComposeWindow } from "./windows.ts";

/** Asks before encrypted text goes to others than those it was made for. */
function guardRecipients(
  compose: ComposeWindow,
  envelope: AddressHeaders,
  isSealed: () => boolean,
  signal: AbortSignal,
): void {
  let accepted = addressHeadersKey(envelope);
  guardSending(compose, signal, () => {
    const now = addressHeadersKey(compose.read());
    if (now === accepted || !isSealed()) return true;
    const question = t(
      "The recipients have changed since Sealwax encrypted this mail. Anyone who was added cannot read it. Send it anyway?",
    );
    if (confirm(question)) accepted = now;
    return now === accepted;
  });
}

export function servePopupDraft(
  current: () => ComposeWindow,
  signal: AbortSignal,
): Pick<ContentScriptApi, "readDraft" | "writeDraft" | "undoDraft"> {
  let undo: (() => void) | undefined;
  return {
    readDraft(): EditorDraft {
      const compose = current();
      unfoldRecipients(compose);
      const { editor, box, from, to, cc, bcc, folded } = compose.read();
      if (!isVisible(box ?? editor)) throw new ExtensionError("composer-open");
      return { ...readEditor(editor), from, to, cc, bcc, hiddenQuote: !!folded };
    },
    writeDraft({ expected, text, envelope }) {
      const compose = current();
      const { editor, keepLines, folded } = compose.read();
      if (readEditor(editor).text !== expected) throw new ExtensionError("draft-changed");
      const restore = replaceText(editor, text);
      // A quote that is still folded may follow signed text. One that was unfolded is part of it.
      const restoreQuote = envelope || !folded ? emptyQuote(compose) : undefined;
      keepLines?.();
      const { text: written } = readEditor(editor);
      if (envelope) guardRecipients(compose, envelope, () => readEditor(editor).text.includes(text.trim()), signal);
      undo = () => {
        if (!editor.isConnected || readEditor(editor).text !== written) throw new ExtensionError("no-undo");
        restore();
        restoreQuote?.();
      };
    },
    undoDraft() {
      if (!undo) throw new ExtensionError("no-undo");
      undo();
    },
  };
}
