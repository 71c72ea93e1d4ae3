import { editorOf, isVisible } from "../../dom/editor.ts";
import { press } from "../../dom/press.ts";
import { holds, outside } from "../../dom/select.ts";
import { addressesIn } from "../addresses.ts";
import type { ComposeWindow, Webmail } from "../webmail.ts";

/**
 * `box` is the editor's ancestor that a composer replaces. `summary` stands for a reply's recipients until it is
 * clicked. `attached` is the card of a file in the window, and `detach` the button on that which removes it.
 */
type Parts = { send: string } & Partial<
  Record<"box" | "subject" | "summary" | "attached" | "detach" | "signature", string>
>;

export function windowAt(root: Element, editor: () => HTMLElement, parts: Parts): ComposeWindow {
  const { send, box, subject, summary, attached, detach, signature } = parts;
  const all = (selector?: string) => (selector ? [...root.querySelectorAll<HTMLInputElement>(selector)] : []);
  const named = (name: string): string[] =>
    all(`[name=${name} i],[name=_${name} i]`).flatMap(({ value }) => addressesIn(value ?? ""));
  return {
    root,
    editor,
    isBuilt: () => !!editorOf(editor()) && isVisible(editor()),
    box: () => (box && editor().closest<HTMLElement>(box)) || editor(),
    subject: () => all(subject)[0] ?? null,
    headers: () => ({ to: named("to"), cc: named("cc"), bcc: named("bcc") }),
    draftId: () => undefined,
    kind: () => "new",
    original: () => ({ kind: "none" }),
    attachments: () => (attached ? outside(editor(), root, attached) : []),
    removeButton: (card) => (detach ? card.querySelector(detach) : null),
    signature: () => (signature && editor().querySelector<HTMLElement>(signature)) || "",
    isSend(event) {
      const { type, key, ctrlKey, metaKey } = event as KeyboardEvent;
      const target = event.target as Element;
      if (type === "submit") return target === root;
      if (!root.contains(target)) return false;
      const isOnButton = !!target.closest(send);
      return type === "keydown"
        ? (key === "Enter" && (ctrlKey || metaKey)) || (isOnButton && /^(Enter| )$/.test(key))
        : isOnButton;
    },
    unfoldRecipients() {
      const [folded] = all(summary);
      if (!folded) return;
      press(folded);
      folded.dispatchEvent(new Event("focusin", { bubbles: true }));
    },
    hasPlaceholder: () => false,
    hasHiddenQuote: () => false,
    async unfoldQuote() {},
    emptyHiddenQuote: () => () => {},
  };
}

/** A mail's own markup could imitate a compose window, so none counts inside a body. */
export function windowsBy(
  selectors: Parts & Record<"body" | "compose" | "editor", string>,
  describe: (generic: ComposeWindow) => Partial<ComposeWindow>,
): Webmail["compose"] {
  return {
    isIn: (node) => holds(node, selectors.editor),
    find: () =>
      [...document.querySelectorAll<HTMLElement>(selectors.editor)].flatMap((first) => {
        const root = first.closest(selectors.compose);
        if (!root || root.closest(selectors.body)) return [];
        const generic = windowAt(root, () => root.querySelector(selectors.editor) ?? first, selectors);
        return { ...generic, ...describe(generic) };
      }),
  };
}
