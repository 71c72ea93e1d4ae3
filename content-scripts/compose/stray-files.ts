/**
 * A site's file input may serve another draft than ours, even one in a pop-out, which has a content script of its own.
 * So the names of files that have not arrived are listed in the main window, where each of them can look.
 */
import { t } from "../../src/i18n/i18n.ts";
import type { ComposeWindow } from "../webmails/webmail.ts";

function board(): DOMStringMap {
  try {
    return opener.document.documentElement.dataset;
  } catch {
    return document.documentElement.dataset;
  }
}

/** No file's name has a slash. */
const underWay = (): string[] => board().sealwaxFiles?.match(/[^/]+/g) ?? [];

export function noteUnderWay(name: string): void {
  board().sealwaxFiles = [...underWay(), name].join("/");
}

export function noteArrived(name: string): void {
  board().sealwaxFiles = underWay()
    .filter((one, index, all) => one !== name || index > all.indexOf(name))
    .join("/");
}

/** Whether a mail that is not written with Sealwax may go. It asks about each file that belongs to another. */
export const confirmStrayFiles = (compose: ComposeWindow): boolean =>
  underWay().every((name) => {
    if (!compose.attachments().some((card) => `${card.ariaLabel} ${card.textContent}`.includes(name))) return true;
    const isWanted = confirm(
      t("“{name}” was meant for another mail, and is attached to this one. Send it anyway?", { name }),
    );
    if (isWanted) noteArrived(name);
    return isWanted;
  });
