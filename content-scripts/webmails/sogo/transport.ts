import { inlineTransport } from "../generic/transport.ts";
import type { ComposeWindow, Transport } from "../webmail.ts";
import { selectors } from "./selectors.ts";

export const transport = (compose: ComposeWindow): Transport => ({
  ...inlineTransport(compose, () => compose.root.querySelector(selectors.files)),
  // The window also goes when it is closed after a failure.
  watchAttempt: () => () => !!compose.root.querySelector(selectors.success),
});
