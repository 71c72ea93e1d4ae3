import type { Page } from "@playwright/test";

/** Gives an editor the same content as typing does. A key at a time would take most of a test's time. */
export async function typeLines({ keyboard }: Page, text: string) {
  for (const [index, line] of text.split("\n").entries()) {
    if (index > 0) await keyboard.press("Enter");
    if (line) await keyboard.insertText(line);
  }
}
