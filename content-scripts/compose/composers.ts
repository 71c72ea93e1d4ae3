/** The composers of this document, and the buttons that open them. */
import type { PageApi } from "../../src/protocol/page.ts";
import { Problem } from "../../src/protocol/problem.ts";
import { ask } from "../../src/protocol/requests.ts";
import type { Adapter } from "../adapters/adapter.ts";
import type { Frames } from "../frames.ts";
import { beginningOf } from "./beginning.ts";
import { createButton } from "./button.ts";
import { Composer } from "./composer.ts";
import { type ComposeWindow, knownWindows } from "./windows.ts";

export function serveComposers(
  adapter: Adapter | undefined,
  frames: Frames,
  current: () => ComposeWindow,
  signal: AbortSignal,
): Pick<PageApi, "openComposer" | "composer" | "beginning" | "insert"> {
  const composers = new Map<Element, Composer>();
  const buttons = new Map<Element, HTMLElement>();

  async function open(compose: ComposeWindow): Promise<void> {
    const { frameId } = await ask("page.hello");
    const { root } = compose;
    const known = composers.get(root);
    if (known) return known.focus();
    const showButton = (shown: boolean): unknown => buttons.get(root)?.toggleAttribute("hidden", !shown);
    showButton(false);
    composers.set(root, new Composer(compose, frameId, () => composers.delete(root) && showButton(true)));
  }

  async function addButton(compose: ComposeWindow): Promise<void> {
    const { root } = compose;
    if (buttons.has(root)) return;
    // Without an id the worker can sleep on. Roundcube always has one, and this fails where it is not enabled.
    const { id } = compose.read();
    const hasDraft = !!id && (await ask("page.hasDraft", { id }));
    if (buttons.has(root) || signal.aborted) return;
    const { editor, box } = compose.read();
    const button = createButton(hasDraft, () => open(compose));
    button.hidden = composers.has(root);
    buttons.set(root, button);
    (box ?? editor).before(button);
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
    if (!composer) throw new Problem("forbidden");
    return composer;
  }

  return {
    openComposer: () => open(current()),
    composer: (input) => find(input).state,
    beginning: (input) => beginningOf(find(input).compose, frames),
    insert: (input) => find(input).insert(input),
  };
}
