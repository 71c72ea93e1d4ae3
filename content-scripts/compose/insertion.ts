/** What a composer has put into a compose window, and whether that window still holds it and nothing else. */

import {
  addressHeadersKey,
  type OutgoingPayload,
  type Protection,
  type SendBlockReason,
} from "../../src/protocol/model/compose.ts";
import { fromBase64 } from "../../src/protocol/rpc/base64.ts";
import { ExtensionError } from "../../src/protocol/rpc/errors.ts";
import { announce, holdsOnly, readEditor, replaceText, writeField } from "../dom/editor.ts";
import { emptyQuote, unfoldQuote } from "./unfold.ts";
import type { ComposeWindow } from "./windows.ts";

/** What is remembered of a compose window while composers open and close in it. */
export interface WindowRecord {
  /** The worker knows the window's draft by it. */
  readonly secret: string;
  /** How many files the site has been given. They cannot be taken back. */
  files: number;
}

export interface Inserted {
  readonly sealed: Protection;
  readonly emptiedQuote: boolean;
  /** The site sends this in the place of its editor's text. */
  readonly payload?: Element;
  objection(): SendBlockReason | undefined;
  /** Overrules the present objection, and no other. */
  accept(): void;
  withdraw(): void;
}

function attach(input: HTMLInputElement, files: OutgoingPayload["files"]): void {
  const transfer = new DataTransfer();
  for (const { name, data } of files) transfer.items.add(new File([fromBase64(data)], name));
  input.files = transfer.files;
  announce(input);
}

export async function insert(
  compose: ComposeWindow,
  memory: WindowRecord,
  insertion: OutgoingPayload,
): Promise<Inserted> {
  const { sealed, subject, mime, files, keptFiles = 0 } = insertion;
  const emptiedQuote = !(await unfoldQuote(compose));
  const now = compose.read();
  let [envelope, text] = [addressHeadersKey(insertion.envelope), insertion.text];
  if (addressHeadersKey(now) !== envelope) throw new ExtensionError("recipients-changed");
  if (files.length > 0 && !now.fileInput) throw new ExtensionError("no-files");

  const undoing = [replaceText(now.editor, text), emptyQuote(compose)];
  now.keepLines?.();
  const undoSubject = now.subject && subject ? writeField(now.subject, subject) : undefined;
  const payload = mime ? now.addMime?.(mime) : undefined;
  if (now.siteFiles === 0) memory.files = 0;
  let leftovers = memory.files - keptFiles;
  memory.files += files.length;
  if (now.fileInput && files.length > 0) attach(now.fileInput, files);

  function objection(): SendBlockReason | undefined {
    const later = compose.read();
    if (payload && later.siteFiles) return "site-files";
    if (!holdsOnly(later.editor, text) || later.folded || payload?.isConnected === false) return "text";
    if (sealed === "encrypted" && addressHeadersKey(later) !== envelope) return "recipients";
    return leftovers > 0 ? "leftovers" : undefined;
  }

  return {
    sealed,
    emptiedQuote,
    payload,
    objection,
    accept() {
      const [later, overruled] = [compose.read(), objection()];
      if (overruled === "text") text = readEditor(later.editor).text;
      if (overruled === "recipients") envelope = addressHeadersKey(later);
      if (overruled === "leftovers") [memory.files, leftovers] = [memory.files - leftovers, 0];
    },
    withdraw() {
      payload?.remove();
      for (const undo of undoing) undo?.();
      if (now.subject?.value === subject) undoSubject?.();
    },
  };
}
