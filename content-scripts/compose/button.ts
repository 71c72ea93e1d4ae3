/** The button "Write privately" in each compose window. */
import { t } from "../../src/i18n/i18n.ts";
import { recipientsOf } from "../../src/protocol/model/compose.ts";
import { ask } from "../../src/protocol/requests/worker.ts";
import { textOf } from "../dom/editor.ts";
import { setStyle } from "../dom/embed.ts";
import { changedNodes, observe } from "../dom/observe.ts";
import type { ComposeWindow, PageMail, Webmail } from "../webmails/webmail.ts";
import { keepPrivate, type Opening } from "./private-by-default.ts";
import { guardSending } from "./send-guard.ts";
import { noteSending } from "./sent-as-it-is.ts";
import { confirmStrayFiles } from "./stray-files.ts";

const STYLE = `button{margin-right:10px;padding:5px 12px;border:0;border-radius:8px;background:#2b5d86;color:#fff;font:600 13px/18px system-ui,sans-serif;cursor:pointer}
button:focus-visible{outline:2px solid #2b5d86;outline-offset:2px}`;

/** A shadow root keeps the site's styles off it. */
function createButton(hasDraft: boolean, onClick: () => void): HTMLElement {
  const [host, style, button, note] = ["div", "style", "button", "span"].map((name) => document.createElement(name));
  if (hasDraft) note.textContent = t("Your private draft is saved.");
  style.textContent = STYLE;
  button.textContent = t("Write privately");
  button.addEventListener("click", ({ isTrusted }) => {
    if (!isTrusted) return;
    note.remove();
    onClick();
  });
  setStyle(host, "flex:none;margin:8px 0;font-size:13px");
  host.attachShadow({ mode: "open" }).append(style, button, note);
  return host;
}

export type AddButtons = typeof addButtons;

/** Returns the buttons, by their windows' roots. */
export function addButtons(
  webmail: Webmail,
  hasComposer: (root: Element) => boolean,
  open: (compose: ComposeWindow, opening?: Opening) => Promise<void>,
  mails: () => readonly PageMail[],
  signal: AbortSignal,
): Pick<ReadonlyMap<Element, HTMLElement>, "get"> {
  const buttons = new Map<Element, HTMLElement>();
  const guards = new Map<Element, AbortController>();

  async function add(compose: ComposeWindow): Promise<void> {
    const [{ root }, id] = [compose, compose.draftId()];
    const recipients = compose.original().kind === "site-draft" ? recipientsOf(compose.headers()) : undefined;
    // Without either the worker can sleep on. With one, this fails on a port of the host that is not enabled.
    const saved = (id || recipients) && (await ask("content.hasDraft", { id, recipients }));
    let isUnseen = !!saved;
    if (buttons.has(root) || signal.aborted) return;
    const show = async (opening?: Opening): Promise<void> => {
      await open(compose, opening);
      isUnseen = false;
    };
    const button = createButton(isUnseen, show);
    button.hidden = hasComposer(root);
    buttons.set(root, button);
    compose.box().before(button);
    if (guards.has(root)) return;
    const life = new AbortController();
    guards.set(root, life);
    const maySend = keepPrivate(compose, mails, saved === "answer", show, life.signal);
    // A reload, or a move to another window, keeps the placeholder of a PGP/MIME mail and loses the mail. The site's
    // own Drafts keep nothing of what was written privately.
    guardSending(compose, life.signal, (event) => {
      if (hasComposer(root)) return true;
      const isLost = compose.hasPlaceholder() || (isUnseen && !/^\s*-----BEGIN PGP/.test(textOf(compose.editor())));
      if (isLost && event.isTrusted) show();
      return !isLost && confirmStrayFiles(compose) && maySend(event) && noteSending(compose);
    });
  }

  function update(): void {
    for (const [root, button] of buttons) if (!button.isConnected) buttons.delete(root);
    for (const [root, life] of guards) if (!root.isConnected && guards.delete(root)) life.abort();
    for (const compose of webmail.compose.find()) if (!buttons.has(compose.root)) add(compose).catch(() => {});
  }

  // A site may make its editor editable only after it is in the page.
  observe(document, { attributeFilter: ["contenteditable"] }, signal, (records) => {
    if ([...buttons.values()].some((one) => !one.isConnected) || changedNodes(records).some(webmail.compose.isIn))
      update();
  });
  signal.addEventListener("abort", () => {
    for (const button of buttons.values()) button.remove();
    for (const life of guards.values()) life.abort();
  });
  update();
  return buttons;
}
