/** What a composer has put into a compose window, and whether that window still holds it and nothing else. */
import { fromBase64 } from "../../src/protocol/base64.ts";
import { envelopeKey, type Insertion, type Objection, type Sealed } from "../../src/protocol/compose.ts";
import { Problem } from "../../src/protocol/problem.ts";
import { announce, holdsOnly, readEditor, replaceText, writeField } from "../editor.ts";
import type { ComposeWindow } from "./windows.ts";

export interface Inserted {
  readonly sealed: Sealed;
  readonly emptiedQuote: boolean;
  objection(): Objection | undefined;
  /** From now on, the present recipients and text count as the right ones. */
  accept(): void;
  withdraw(): void;
}

/** Brings a folded quote into the editor, where it can be seen and replaced. Tells whether none is left folded. */
export async function unfold({ read }: ComposeWindow): Promise<boolean> {
  const toggle = read().folded?.toggle;
  toggle?.click();
  for (let tries = toggle ? 20 : 0; tries > 0 && read().folded; tries--)
    await new Promise((resume) => setTimeout(resume, 50));
  return !read().folded;
}

function attach(input: HTMLInputElement, files: Insertion["files"]): void {
  const transfer = new DataTransfer();
  for (const { name, data } of files) transfer.items.add(new File([fromBase64(data)], name));
  input.files = transfer.files;
  announce(input);
}

export async function insert(compose: ComposeWindow, insertion: Insertion): Promise<Inserted> {
  const { sealed, mime, files } = insertion;
  const emptiedQuote = !(await unfold(compose));
  const now = compose.read();
  let [envelope, text] = [envelopeKey(insertion.envelope), insertion.text];
  if (envelopeKey(now) !== envelope) throw new Problem("recipients-changed");
  if (files.length > 0 && !now.fileInput) throw new Problem("no-files");

  const undoing = [replaceText(now.editor, text)];
  now.keepLines?.();
  // The site may keep its copy of a quote even after unfolding it.
  const { folded } = compose.read();
  if (folded) undoing.push(writeField(folded.field, ""));
  if (now.subject && insertion.subject) undoing.push(writeField(now.subject, insertion.subject));
  const payload = mime ? now.addMime?.(mime) : undefined;
  if (now.fileInput && files.length > 0) attach(now.fileInput, files);

  return {
    sealed,
    emptiedQuote,
    objection() {
      const later = compose.read();
      if (payload && later.siteFiles) return "site-files";
      if (!holdsOnly(later.editor, text) || later.folded || payload?.isConnected === false) return "text";
      return sealed === "encrypted" && envelopeKey(later) !== envelope ? "recipients" : undefined;
    },
    accept() {
      const later = compose.read();
      [envelope, text] = [envelopeKey(later), readEditor(later.editor).text];
    },
    withdraw() {
      payload?.remove();
      for (const undo of undoing) undo();
    },
  };
}
