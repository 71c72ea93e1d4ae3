import { recipientsOf } from "../../src/protocol/model/compose.ts";
import type { Finding } from "../../src/protocol/model/site-check.ts";
import { trackFocus } from "../compose/focus.ts";
import { currentTarget, type Target, targetOf } from "../compose/windows.ts";
import { editorOf, isVisible } from "../dom/editor.ts";
import { generic } from "../webmails/generic/index.ts";
import { sendButtonsOf } from "../webmails/generic/transport.ts";
import type { Webmail } from "../webmails/webmail.ts";
import { transports } from "../writing/transports.ts";
import { attempt } from "./attempt.ts";

function checkWindow({ compose, transport }: Target): Finding[] {
  return [
    ...attempt("editor", () => !!editorOf(compose.editor())),
    ...attempt("from", () => !!compose.headers().from?.includes("@")),
    // A reply's recipients may be folded away, and unfolding them would be a change.
    ...attempt("recipients", () => {
      const recipients = recipientsOf(compose.headers());
      if (recipients.length === 0) return undefined;
      return recipients.every((one) => one.includes("@")) || { works: false, note: "names only" };
    }),
    // A reply need not have the field.
    ...attempt("subject", () => {
      if (compose.subject()) return true;
      return compose.original().kind === "none" && !compose.hasHiddenQuote() ? false : undefined;
    }),
    ...attempt("send button", () => sendButtonsOf(compose).length > 0),
    ...attempt("file input", () => transport.capacity().maxBytes !== undefined),
    ...attempt("files in draft", () => compose.attachments().length > 0 || undefined),
  ];
}

export function checkWindows(webmail: Webmail): Finding[] {
  let targets: Target[] = [];
  const windows = attempt("compose window", () => {
    targets = webmail.compose
      .find()
      .flatMap((compose) => (isVisible(compose.root) ? targetOf(transports[webmail.name], compose) : []));
    return targets.length > 0 || undefined;
  });
  return [...windows, ...targets.flatMap(checkWindow)];
}

/** The editor that the popup would act on if no module knew it. */
export function checkFocusedEditor(): Finding[] {
  try {
    return checkWindow(currentTarget(generic, transports, trackFocus(AbortSignal.abort())()));
  } catch {
    return [];
  }
}
