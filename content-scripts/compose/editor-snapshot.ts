/** What a composer can start from. The page's side names only ciphertext: the worker opens it for the composer alone. */
import type { EditorSnapshot } from "../../src/protocol/model/compose.ts";
import { readEditor } from "../dom/editor.ts";
import { fetchSource, handOver } from "../read/mail-source.ts";
import type { ReaderFrame } from "../read/reader-frame.ts";
import type { ReaderRegistry } from "../read/reader-registry.ts";
import { unfoldQuote } from "./unfold.ts";
import type { ComposeWindow } from "./windows.ts";

/** A sender can hide a block with a style, or by putting it outside the boxes around it. */
function isPlainlyVisible({ element, body }: ReaderFrame): boolean {
  const frame = element.getBoundingClientRect();
  for (let box = element.parentElement; box && body?.contains(box); box = box.parentElement) {
    const { top, bottom, left, right } = box.getBoundingClientRect();
    const surrounds =
      top <= frame.top + 1 && bottom >= frame.bottom - 1 && left <= frame.left + 1 && right >= frame.right - 1;
    if (!surrounds && !/^(inline|contents)$/.test(getComputedStyle(box).display)) return false;
  }
  return (
    frame.width > 200 &&
    frame.height > 50 &&
    element.checkVisibility({ opacityProperty: true, visibilityProperty: true })
  );
}

async function originalIn(body: Element, frames: ReaderRegistry): Promise<Partial<EditorSnapshot>> {
  const own = frames.inView.filter((frame) => frame.body === body && isPlainlyVisible(frame));
  const blocks = own.flatMap(({ source }) =>
    source.kind === "block" && source.block === "message" && !source.quoted ? source.text : [],
  );
  const whole = own.find(({ source }) => source.kind === "mail");
  return { original: blocks.join("\n"), raw: whole && (await handOver(await frames.sourceOf(whole, true), true)) };
}

export async function takeEditorSnapshot(compose: ComposeWindow, frames: ReaderRegistry): Promise<EditorSnapshot> {
  await unfoldQuote(compose);
  const { editor, answers, isSiteDraft } = compose.read();
  const { text } = readEditor(editor);
  if (answers?.body) return { text, ...(await originalIn(answers.body, frames)) };
  const raw = answers?.url && (await fetchSource(answers.url, true));
  const original = answers?.quote ?? text.match(/(?<=^>).*/gm)?.join("\n");
  return { text, original, raw: typeof raw === "object" ? await handOver(raw, true) : undefined, isSiteDraft };
}
