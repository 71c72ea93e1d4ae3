/** `importPublicKey`: the key is shown in a reader at the top of the page, and only a click in that imports it. */
import { t } from "../../src/i18n/i18n.ts";
import { ask } from "../../src/protocol/requests/worker.ts";
import { setStyle } from "../dom/embed.ts";
import type { ReaderRegistry } from "../read/reader-registry.ts";
import { showIn } from "./display.ts";
import { ApiError } from "./messages.ts";

const STATUSES = { new: "IMPORTED", updated: "UPDATED", revoked: "INVALIDATED" };
/** No broadcast reaches a content script, so it asks whether the keyring has changed. */
const POLL_MS = 500;
const PATIENCE_MS = 5 * 60_000;

let isOpen = false;

function createPanel(close: () => void): { panel: HTMLElement; container: HTMLElement } {
  const [panel, words, container, button] = ["div", "p", "div", "button"].map((name) => document.createElement(name));
  panel.role = "dialog";
  panel.ariaLabel = words.textContent = t("This webmail offers a key to Sealwax.");
  button.textContent = t("Cancel");
  button.addEventListener("click", close);
  panel.addEventListener("keydown", ({ key }) => key === "Escape" && close());
  const box = "box-sizing:border-box;border:1px solid #767676;border-radius:8px;background:Canvas;color:CanvasText";
  const place = "position:fixed;z-index:2147483647;inset:16px 8px auto;max-width:820px;max-height:80vh;margin:auto";
  setStyle(
    panel,
    `${box};${place};padding:12px;overflow:auto;box-shadow:0 4px 24px #0006;font:14px system-ui;color-scheme:light dark`,
  );
  setStyle(words, "margin:0");
  setStyle(button, `${box};padding:5px 12px;font:inherit;cursor:pointer`);
  panel.append(words, container, button);
  document.body.append(panel);
  button.focus();
  return { panel, container };
}

export async function offerKey(
  frames: ReaderRegistry,
  frameId: number,
  armor: string,
  signal: AbortSignal,
): Promise<string> {
  const changes = await ask("pageApi.planImport", { armor }).catch((error) => {
    throw error.code === "limit" ? error : new ApiError("IMPORT_ERROR", "The block holds no usable public key");
  });
  if (changes.length === 0) return STATUSES.updated;
  if (isOpen) throw new ApiError("IMPORT_ERROR", "Another key is waiting for the user");
  isOpen = true;
  const { panel, container } = createPanel(() => panel.remove());
  const deadline = Date.now() + PATIENCE_MS;
  try {
    showIn(frames, frameId, { container, text: armor });
    let left = changes;
    while (left.length > 0 && panel.isConnected && !signal.aborted && Date.now() < deadline) {
      await new Promise((resume) => setTimeout(resume, POLL_MS));
      left = await ask("pageApi.planImport", { armor });
    }
    return left.length < changes.length ? STATUSES[changes[0]] : "REJECTED";
  } finally {
    isOpen = false;
    panel.remove();
  }
}
