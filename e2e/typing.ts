import type { Page } from "@playwright/test";

/** Gives an editor the same content as typing does. A key at a time would take most of a test's time. */
export async function typeLines({ keyboard }: Page, text: string) {
  for (const [index, line] of text.split("\n").entries()) {
    if (index > 0) await keyboard.press("Enter");
    // Only a key makes the no-break spaces by which an editor keeps a run of spaces.
    for (const [i, piece] of line.split(/( {2,}|^ | $)/).entries()) {
      if (piece) await (i % 2 ? keyboard.type(piece) : keyboard.insertText(piece));
    }
  }
}
