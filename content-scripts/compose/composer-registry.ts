/** The composers of this document, and the buttons that open them. */

import { mimePlaceholder } from "../../src/protocol/model/compose.ts";
import type { ContentScriptApi } from "../../src/protocol/requests/content-script.ts";
import { ask } from "../../src/protocol/requests/worker.ts";
import { ExtensionError } from "../../src/protocol/rpc/errors.ts";
import { readEditor } from "../dom/editor.ts";
import { newSecret } from "../dom/embed.ts";
import type { ReaderRegistry } from "../read/reader-registry.ts";
import type { Adapter } from "../webmails/webmail.ts";
import { createButton } from "./button.ts";
import { type Composer, mountComposer } from "./composer-frame.ts";
import { takeEditorSnapshot } from "./editor-snapshot.ts";
import type { WindowRecord } from "./insertion.ts";
import { guardSending } from "./send-guard.ts";
import { unfoldRecipients } from "./unfold.ts";
import { type ComposeWindow, knownWindows } from "./windows.ts";

export function serveComposers(
  adapter: Adapter | undefined,
  frames: ReaderRegistry,
  current: () => ComposeWindow,
  signal: AbortSignal,
): Pick<ContentScriptApi, "openComposer" | "composer" | "beginning" | "insert"> {
  const composers = new Map<Element, Composer>();
  const buttons = new Map<Element, HTMLElement>();
  const memories = new WeakMap<Element, WindowRecord>();

  async function open(compose: ComposeWindow): Promise<void> {
    const { frameId } = await ask("content.hello");
    const { root } = compose;
    const known = composers.get(root);
    if (known) return known.edit();
    const memory = memories.get(root) ?? { secret: newSecret(), files: 0 };
    memories.set(root, memory);
    unfoldRecipients(compose);
    const composer = mountComposer(compose, memory, frameId, (stage) => {
      if (stage === "closed") composers.delete(root);
      buttons.get(root)?.toggleAttribute("hidden", stage === "writing");
    });
    composers.set(root, composer);
  }

  /** A reload, or a move to another window, keeps the stand-in for a PGP/MIME mail and loses the mail. */
  function guardStandIn(compose: ComposeWindow): void {
    guardSending(compose, signal, ({ isTrusted }) => {
      const isBare = !composers.has(compose.root) && readEditor(compose.read().editor).text.includes(mimePlaceholder());
      if (isBare && isTrusted) open(compose);
      return !isBare;
    });
  }

  async function addButton(compose: ComposeWindow): Promise<void> {
    const { root } = compose;
    if (buttons.has(root)) return;
    // Without an id the worker can sleep on. Roundcube always has one, and this fails where it is not enabled.
    const { id } = compose.read();
    const hasDraft = !!id && (await ask("content.hasDraft", { id }));
    if (buttons.has(root) || signal.aborted) return;
    const { editor, box, addMime } = compose.read();
    const button = createButton(hasDraft, () => open(compose));
    button.hidden = composers.has(root);
    buttons.set(root, button);
    (box ?? editor).before(button);
    if (addMime) guardStandIn(compose);
  }

  function offer(known: Adapter): void {
    for (const [root, button] of buttons) if (!button.isConnected) buttons.delete(root);
    for (const compose of knownWindows(known)) addButton(compose).catch(() => {});
  }

  if (adapter) {
    const { editor } = adapter.selectors;
    const isEditor = (node: Node): boolean =>
      node instanceof Element && (node.matches(editor) || !!node.querySelector(editor));
    const observer = new MutationObserver((records) => {
      const isLost = [...buttons.values()].some(({ isConnected }) => !isConnected);
      if (
        isLost ||
        records.some(({ target, type, addedNodes }) =>
          (type === "attributes" ? [target] : [...addedNodes]).some(isEditor),
        )
      )
        offer(adapter);
    });
    // Outlook makes its editor editable only after it is in the page.
    observer.observe(document, { childList: true, subtree: true, attributeFilter: ["contenteditable"] });
    signal.addEventListener("abort", () => observer.disconnect());
    offer(adapter);
  }
  signal.addEventListener("abort", () => {
    for (const composer of composers.values()) composer.close();
    for (const button of buttons.values()) button.remove();
  });

  function find({ secret }: { secret: string }): Composer {
    const composer = [...composers.values()].find((one) => one.secret === secret);
    if (!composer) throw new ExtensionError("forbidden");
    return composer;
  }

  return {
    openComposer: () => open(current()),
    composer: (input) => find(input).state(),
    beginning: (input) => takeEditorSnapshot(find(input).compose, frames),
    insert: (input) => find(input).insert(input),
  };
}
