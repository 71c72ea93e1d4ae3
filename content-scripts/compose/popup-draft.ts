/** The text in a site's own editor, which the popup signs or encrypts. */

import { t } from "../../src/i18n/i18n.ts";
import { type AddressHeaders, addressHeadersKey, type EditorDraft } from "../../src/protocol/model/compose.ts";
import type { ContentScriptApi } from "../../src/protocol/requests/content-script.ts";
import { ExtensionError } from "../../src/protocol/rpc/errors.ts";
import { isVisible, readEditor } from "../dom/editor.ts";
import type { ComposeWindow } from "../webmails/webmail.ts";
import { guardSending } from "./send-guard.ts";
import type { Target } from "./windows.ts";

/** Asks before encrypted text goes to others than those it was made for. */
function guardRecipients(
  compose: ComposeWindow,
  headers: AddressHeaders,
  isEncrypted: () => boolean,
  signal: AbortSignal,
): void {
  let accepted = addressHeadersKey(headers);
  guardSending(compose, signal, () => {
    const now = addressHeadersKey(compose.headers());
    if (now === accepted || !isEncrypted()) return true;
    const question = t(
      "The recipients have changed since Sealwax encrypted this mail. Anyone who was added cannot read it. Send it anyway?",
    );
    if (confirm(question)) accepted = now;
    return now === accepted;
  });
}

export function servePopupDraft(
  current: () => Target,
  signal: AbortSignal,
): Pick<ContentScriptApi, "readDraft" | "writeDraft" | "undoDraft"> {
  let undo: (() => void) | undefined;
  return {
    readDraft(): EditorDraft {
      const { compose } = current();
      compose.unfoldRecipients();
      if (!isVisible(compose.box())) throw new ExtensionError("composer-open");
      return { ...readEditor(compose.editor()), ...compose.headers(), hiddenQuote: compose.hasHiddenQuote() };
    },
    async writeDraft({ expected, text, headers }) {
      const { compose, transport } = current();
      const [editor, wasHidden] = [compose.editor(), compose.hasHiddenQuote()];
      if (readEditor(editor).text !== expected) throw new ExtensionError("draft-changed");
      const restore = await transport.putText(text);
      // A quote that is still folded may follow signed text. One that was unfolded is part of it.
      const restoreQuote = headers || !wasHidden ? compose.emptyHiddenQuote() : undefined;
      const { text: written } = readEditor(editor);
      if (headers) guardRecipients(compose, headers, () => readEditor(editor).text.includes(text.trim()), signal);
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
