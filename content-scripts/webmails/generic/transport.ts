import { addressHeadersKey, type OutgoingPayload } from "../../../src/protocol/model/compose.ts";
import { fromBase64 } from "../../../src/protocol/rpc/base64.ts";
import { ExtensionError } from "../../../src/protocol/rpc/errors.ts";
import { announce, holdsOnly, readEditor, replaceText, writeField } from "../../dom/editor.ts";
import type { ComposeWindow, Transport } from "../webmail.ts";

/** Gmail's limit, which is taken for that of any site that does not tell its own. */
const MAX_MAIL_BYTES = 25e6;

function attach(input: HTMLInputElement, files: OutgoingPayload["files"]): void {
  const transfer = new DataTransfer();
  for (const { name, data } of files) transfer.items.add(new File([fromBase64(data)], name));
  input.files = transfer.files;
  announce(input);
}

/** Puts armor into the editor, and files into the site's file input if there is one. */
export function inlineTransport(compose: ComposeWindow, fileInput = (): HTMLInputElement | null => null): Transport {
  const { editor, headers, hasHiddenQuote } = compose;
  return {
    capacity: () => ({ format: "inline", maxBytes: fileInput() ? MAX_MAIL_BYTES : undefined }),
    putText: async (text) => replaceText(editor(), text),
    async putMail({ protection, headers: expected, text, subject, files }) {
      await compose.unfoldQuote();
      const [hadQuote, field, input] = [hasHiddenQuote(), compose.subject(), fileInput()];
      let recipients = addressHeadersKey(expected);
      if (addressHeadersKey(headers()) !== recipients) throw new ExtensionError("recipients-changed");
      if (files.length > 0 && !input) throw new ExtensionError("no-files");

      const undoing = [replaceText(editor(), text), compose.emptyHiddenQuote()];
      const undoSubject = field && subject ? writeField(field, subject) : undefined;
      if (input && files.length > 0) attach(input, files);

      return {
        emptiedQuote: hadQuote && !hasHiddenQuote(),
        blockReason() {
          if (!holdsOnly(editor(), text)) return "text";
          return protection === "encrypted" && addressHeadersKey(headers()) !== recipients ? "recipients" : undefined;
        },
        overrule(reason) {
          if (reason === "text") text = readEditor(editor()).text;
          if (reason === "recipients") recipients = addressHeadersKey(headers());
        },
        release() {},
        withdraw() {
          for (const undo of undoing) undo();
          if (field?.value === subject) undoSubject?.();
        },
      };
    },
    watchAttempt: () => (isWindowGone) => isWindowGone,
  };
}
