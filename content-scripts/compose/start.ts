import { loadOnDemand } from "../dom/load-on-demand.ts";
import type { MailReaders } from "../read/mail-readers.ts";
import type { PageMail, Transports, Webmail } from "../webmails/webmail.ts";
import type { AddButtons } from "./button.ts";
import type { Stage } from "./composer-frame.ts";
import { trackFocus } from "./focus.ts";
import type { serveWriting, Writing } from "./writing.ts";

type OnDemand = { serveWriting: typeof serveWriting; transports: Transports };

/** Offers "Write privately" in each compose window that `withButtons` finds. The result loads the rest. */
export function offerWriting(
  webmail: Webmail,
  withButtons: Webmail,
  readers: MailReaders,
  mails: () => readonly PageMail[],
  signal: AbortSignal,
  addButtons: AddButtons,
): () => Promise<Writing> {
  const lastEditor = trackFocus(signal);
  const withComposer = new WeakSet<Element>();
  const buttons = addButtons(
    withButtons,
    (root) => withComposer.has(root),
    async (compose, opening) => (await load()).open(compose, opening),
    mails,
    signal,
  );
  function onStage(root: Element, stage: Stage): void {
    withComposer[stage === "closed" ? "delete" : "add"](root);
    buttons.get(root)?.toggleAttribute("hidden", stage === "editing");
  }
  let writing: Writing | undefined;
  async function load(): Promise<Writing> {
    const part = await loadOnDemand<OnDemand>("writing");
    writing ??= part.serveWriting({ webmail, readers, signal, lastEditor, onStage }, part.transports);
    return writing;
  }
  return load;
}
