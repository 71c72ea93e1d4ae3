/** Sites fold away parts of a reply, which are sent all the same. */
import { writeField } from "../dom/editor.ts";
import type { ComposeWindow } from "./windows.ts";

export function unfoldRecipients({ read }: ComposeWindow): void {
  const { summary } = read();
  summary?.click();
  summary?.dispatchEvent(new Event("focusin", { bubbles: true }));
}

/** Brings a folded quote into the editor, where it can be seen and replaced. Tells whether none is left folded. */
export async function unfoldQuote({ read }: ComposeWindow): Promise<boolean> {
  const toggle = read().folded?.toggle;
  toggle?.click();
  for (let tries = toggle ? 20 : 0; tries > 0 && read().folded; tries--)
    await new Promise((resume) => setTimeout(resume, 50));
  return !read().folded;
}

/** The site may keep its copy of a quote even after unfolding it. Returns the function that puts it back. */
export function emptyQuote({ read }: ComposeWindow): (() => void) | undefined {
  const { folded } = read();
  return folded && writeField(folded.field, "");
}
