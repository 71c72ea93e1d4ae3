import { addressHeadersKey, type OutgoingPayload } from "../../../src/protocol/model/compose.ts";
import { fromBase64 } from "../../../src/protocol/rpc/base64.ts";
import { ExtensionError } from "../../../src/protocol/rpc/errors.ts";
import { announce, holdsOnly, isVisible, readEditor, replaceText, writeField } from "../../dom/editor.ts";
import type { ComposeWindow, Transport } from "../webmail.ts";
import { CONTROL } from "./guess.ts";

/** Gmail's limit, which is taken for that of any site that does not tell its own. */
const MAX_MAIL_BYTES = 25e6;

/** A site may hold its limit for one file against all that come at once. */
function attach(input: HTMLInputElement, named: OutgoingPayload["files"], maxBytes: number): void {
  const files = named.map(({ name, data }) => new File([fromBase64(data)], name));
  const total = files.reduce((sum, { size }) => sum + size, 0);
  for (const batch of total > maxBytes ? files.map((file) => [file]) : [files]) {
    const transfer = new DataTransfer();
    for (const file of batch) transfer.items.add(file);
    input.files = transfer.files;
    announce(input);
  }
}

/** Asks of each element whether a click on it would be held. The click is never dispatched. */
export function sendButtonsOf({ root, isSend }: ComposeWindow): Element[] {
  const clickOn = (value: Element): Event => Object.defineProperty(new MouseEvent("click"), "target", { value });
  return [...root.querySelectorAll("*")].filter((element) => isSend(clickOn(element)) && isVisible(element));
}

/** Puts armor into the editor, and files into the site's file input if there is one. */
export function inlineTransport(
  compose: ComposeWindow,
  fileInput = (): HTMLInputElement | null => null,
  maxFileBytes?: number,
): Transport {
  const { editor, headers, hasHiddenQuote } = compose;
  return {
    capacity: () => ({ format: "inline", maxBytes: fileInput() ? MAX_MAIL_BYTES : undefined, maxFileBytes }),
    putText: async (text) => replaceText(editor(), text),
    async putMail({ protection, headers: expected, text, subject, files }) {
      await compose.unfoldQuote();
      const [hadQuote, field, input] = [hasHiddenQuote(), compose.subject(), fileInput()];
      let recipients = addressHeadersKey(expected);
      if (addressHeadersKey(headers()) !== recipients) throw new ExtensionError("recipients-changed");
      if (files.length > 0 && !input) throw new ExtensionError("no-files");

      const undoing = [replaceText(editor(), text), compose.emptyHiddenQuote()];
      const undoSubject = field && subject ? writeField(field, subject) : undefined;
      if (input && files.length > 0) attach(input, files, maxFileBytes ?? Number.POSITIVE_INFINITY);
      let outerSubject = field?.value;

      return {
        emptiedQuote: hadQuote && !hasHiddenQuote(),
        blockReason() {
          if (!holdsOnly(editor(), text)) return "text";
          if (protection !== "encrypted") return undefined;
          if (addressHeadersKey(headers()) !== recipients) return "recipients";
          return compose.subject()?.value === outerSubject ? undefined : "subject";
        },
        overrule(reason) {
          if (reason === "text") text = readEditor(editor()).text;
          if (reason === "subject") outerSubject = compose.subject()?.value;
          if (reason === "recipients") recipients = addressHeadersKey(headers());
        },
        release() {},
        withdraw() {
          for (const undo of undoing) undo();
          if (field?.value === subject) undoSubject?.();
        },
      };
    },
    sendButton: () => sendButtonsOf(compose).find((one) => one.matches(`:is(${CONTROL}):not([aria-haspopup])`)),
    watchAttempt: () => (isWindowGone) => isWindowGone,
  };
}
