import { loadOnDemand } from "../dom/load-on-demand.ts";
import type { MailReaders } from "../read/mail-readers.ts";
import type { Webmail } from "../webmails/webmail.ts";
import { addButtons } from "./button.ts";
import type { Stage } from "./composer-frame.ts";
import type * as OnDemand from "./on-demand.ts";
import { trackFocus } from "./windows.ts";

/** Offers "Write privately" in each compose window. The result loads the rest. */
export function offerWriting(
  webmail: Webmail,
  readers: MailReaders,
  signal: AbortSignal,
): () => Promise<OnDemand.Writing> {
  const current = trackFocus(webmail, signal);
  const withComposer = new WeakSet<Element>();
  const buttons = addButtons(
    webmail,
    (root) => withComposer.has(root),
    async (target) => (await load()).open(target),
    signal,
  );
  function onStage(root: Element, stage: Stage): void {
    withComposer[stage === "closed" ? "delete" : "add"](root);
    buttons.get(root)?.toggleAttribute("hidden", stage === "editing");
  }
  let writing: OnDemand.Writing | undefined;
  async function load(): Promise<OnDemand.Writing> {
    const { serveWriting } = await loadOnDemand<typeof OnDemand>("compose");
    writing ??= serveWriting(readers, current, onStage, signal);
    return writing;
  }
  return load;
}
