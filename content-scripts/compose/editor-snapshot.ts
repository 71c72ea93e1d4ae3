/** What a composer can start from. The page's side names only ciphertext: the worker opens it for the composer alone. */
import type { EditorSnapshot } from "../../src/protocol/model/compose.ts";
import { readEditor } from "../dom/editor.ts";

import { handOver } from "../webmails/mail-source.ts";
import type { ComposeWindow } from "../webmails/webmail.ts";

/** What the readers in a mail's body stand for. */
export type OriginalIn = (body: Element) => Promise<Partial<EditorSnapshot>>;

export async function takeEditorSnapshot(compose: ComposeWindow, originalIn: OriginalIn): Promise<EditorSnapshot> {
  await compose.unfoldQuote();
  const [{ text }, original] = [readEditor(compose.editor()), compose.original()];
  if (original.kind === "in-page") return { text, ...(await originalIn(original.body)) };
  if (original.kind === "quote") return { text, original: original.text };
  const raw = original.kind !== "none" && original.source.kind === "available" && (await original.source.load(true));
  return {
    text,
    original: text.match(/(?<=^>).*/gm)?.join("\n"),
    raw: typeof raw === "object" ? await handOver(raw, true) : undefined,
    isSiteDraft: original.kind === "site-draft",
  };
}
