import type { ComposeWindow, Transport } from "../webmail.ts";
import { FILE_INPUT, sendControlsIn } from "./guess.ts";
import { inlineTransport } from "./transport.ts";

/** A button is pressed only if it alone says "Send": a form's first may as well discard the mail. */
export function guessedTransport(compose: ComposeWindow): Transport {
  const { root } = compose;
  const inline = inlineTransport(compose, () => root.querySelector(FILE_INPUT));
  return {
    ...inline,
    capacity: () => ({ ...inline.capacity(), guessed: { hasSend: sendControlsIn(root).length > 0 } }),
    sendButton() {
      const [only, another] = sendControlsIn(root);
      return another ? undefined : only;
    },
  };
}
