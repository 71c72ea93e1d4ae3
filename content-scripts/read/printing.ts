/** Printing a page that has mails which are not open yet. */
import { t } from "../../src/i18n/i18n.ts";
import { setStyle } from "../dom/embed.ts";
import type { WaitingReaders } from "./waiting-readers.ts";

function showWait(): HTMLElement {
  const notice = document.createElement("div");
  notice.role = "status";
  setStyle(
    notice,
    "position:fixed;z-index:2147483647;inset:16px 16px auto;width:fit-content;margin:auto;padding:10px 16px;" +
      "border:1px solid #fff;border-radius:10px;background:#26211d;color:#fff;font:14px/1.45 system-ui,sans-serif",
  );
  document.documentElement.append(notice);
  // A screen reader announces only a change.
  setTimeout(() => notice.append(t("Sealwax is opening all messages for printing. Press Esc to cancel.")));
  return notice;
}

export function servePrinting(waiting: WaitingReaders): void {
  let notice: HTMLElement | undefined;
  const endWait = (): void => {
    notice?.remove();
    notice = undefined;
  };

  async function printWhole(): Promise<void> {
    const own = showWait();
    notice = own;
    await waiting.openAll();
    if (notice !== own) return;
    endWait();
    print();
  }

  // Only the shortcut can be held back. In a frame it prints the page around it, and a site may have its own use for it.
  addEventListener("keydown", (event) => {
    const { isTrusted, defaultPrevented, ctrlKey, metaKey, shiftKey, altKey, key } = event;
    if (key === "Escape") endWait();
    const isPrint = (/Mac/.test(navigator.platform) ? metaKey : ctrlKey) && key === "p" && !shiftKey && !altKey;
    if (!isPrint || !isTrusted || defaultPrevented || window !== top || waiting.count === 0) return;
    event.preventDefault();
    if (!notice) printWhole();
  });

  // The browser's menu and a site's own button do not wait. What they miss says so, and is there the next time.
  const prepare = (): void => void setTimeout(() => waiting.openAll());
  addEventListener("beforeprint", prepare);
  matchMedia("print").addEventListener("change", prepare);
}
