/** What a composer can start from. The page's side names only ciphertext: the worker opens it for the composer alone. */
import type { EditorSnapshot } from "../../src/protocol/model/compose.ts";
import type { RawMessageRef } from "../../src/protocol/model/mail-source.ts";
import { readEditor } from "../dom/editor.ts";
import { handOver, type MailSource } from "../webmails/mail-source.ts";
import type { ComposeWindow } from "../webmails/webmail.ts";
import { labelOf } from "./file-cards.ts";

/** What the readers in a mail's body stand for. Without a body, those of the mail that has left the page. */
export type OriginalIn = (body?: Element, withFiles?: boolean) => Promise<Partial<EditorSnapshot>>;

async function load(source: MailSource): Promise<RawMessageRef | undefined> {
  const raw = source.kind === "available" && (await source.load(true));
  return typeof raw === "object" ? handOver(raw, true) : undefined;
}

/** A forwarded mail follows a line between dashes and its headers. */
const forwardedIn = (text: string): string | undefined => /^-{4,} .* -{4,}\n(?:.+\n)*\n([\s\S]*)/m.exec(text)?.[1];

/** A signature below the quote is no part of it. */
function above(signature: string, quote = ""): string {
  const [first] = signature.trim().split("\n");
  const at = first ? quote.lastIndexOf(`\n${first.trim()}`) : -1;
  const isAllOfIt = quote.slice(at).replace(/\s/g, "") === signature.replace(/\s/g, "");
  return at >= 0 && isAllOfIt ? quote.slice(0, at).replace(/\n--\s*$/, "") : quote;
}

export async function takeEditorSnapshot(compose: ComposeWindow, originalIn: OriginalIn): Promise<EditorSnapshot> {
  await compose.unfoldQuote();
  const [{ text }, original, block] = [readEditor(compose.editor()), compose.original(), compose.signature()];
  const signature = typeof block === "string" ? block : readEditor(block).text;
  const markup = compose.editor().querySelector("a[href],li,table")
    ? { text: compose.editor().innerHTML, signature: typeof block === "string" ? undefined : block.innerHTML }
    : undefined;
  const [page, isForward] = [{ text, signature, markup }, compose.kind() === "forward"];
  if (original.kind === "none") return page;
  if (original.kind === "given") return { ...page, ...original.parts };
  if (original.kind === "in-page") return { ...page, ...(await originalIn(original.body, isForward)) };
  if (original.kind === "quote") return { ...page, ...(await originalIn()), original: above(signature, original.text) };
  if (original.kind === "attached") {
    const loading = original.mails.map(async ({ card, source }) => ({ name: labelOf(card), raw: await load(source) }));
    return { ...page, attached: await Promise.all(loading) };
  }
  const forwarded = isForward ? forwardedIn(text) : undefined;
  return {
    ...page,
    original: forwarded === undefined ? text.match(/(?<=^>).*/gm)?.join("\n") : above(signature, forwarded),
    raw: await load(original.source),
    isSiteDraft: original.kind === "site-draft",
  };
}
