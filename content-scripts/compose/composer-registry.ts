/** The composers of this document. */
import type { ContentScriptApi } from "../../src/protocol/requests/content-script.ts";
import { ask } from "../../src/protocol/requests/worker.ts";
import { ExtensionError } from "../../src/protocol/rpc/errors.ts";
import { newSecret } from "../dom/embed.ts";
import type { MailReaders } from "../read/mail-readers.ts";
import type { Webmail } from "../webmails/webmail.ts";
import { addButtons } from "./button.ts";
import { type Composer, mountComposer } from "./composer-frame.ts";
import { takeEditorSnapshot } from "./editor-snapshot.ts";
import type { Target } from "./windows.ts";

export function serveComposers(
  webmail: Webmail,
  readers: MailReaders,
  current: () => Target,
  signal: AbortSignal,
): Pick<ContentScriptApi, "openComposer" | "composer" | "editorSnapshot" | "insert"> {
  const composers = new Map<Element, Composer>();
  /** The worker knows a window's draft by its secret, which outlasts each composer. */
  const secrets = new WeakMap<Element, string>();
  const buttons = addButtons(webmail, (root) => composers.has(root), open, signal);

  async function open(target: Target): Promise<void> {
    const { frameId } = await ask("content.hello");
    const { root } = target.compose;
    const known = composers.get(root);
    if (known) return known.edit();
    const secret = secrets.get(root) ?? newSecret();
    secrets.set(root, secret);
    target.compose.unfoldRecipients();
    const composer = mountComposer(target, { frameId, secret }, (stage) => {
      if (stage === "closed") composers.delete(root);
      buttons.get(root)?.toggleAttribute("hidden", stage === "editing");
    });
    composers.set(root, composer);
  }

  signal.addEventListener("abort", () => {
    for (const composer of composers.values()) composer.close();
  });

  function find({ secret }: { secret: string }): Composer {
    const composer = [...composers.values()].find((one) => one.secret === secret);
    if (!composer) throw new ExtensionError("forbidden");
    return composer;
  }

  return {
    openComposer: () => open(current()),
    composer: (input) => find(input).state(),
    editorSnapshot: (input) => takeEditorSnapshot(find(input).compose, readers),
    insert: (input) => find(input).insert(input),
  };
}
