/** A site attaches a forwarded mail's files by itself. Once the draft carries them, its copies are only in the way. */
import type { SiteCopies } from "../../src/protocol/model/compose.ts";
import { press } from "../dom/press.ts";
import { isPgpMimePart } from "../read/caught-mail.ts";
import type { ComposeWindow } from "../webmails/webmail.ts";
import { labelOf, names } from "./file-cards.ts";

const WAIT_MS = 4000;
const POLL_MS = 50;

/** A copy that stays holds the mail back, like any other file of the site's. */
export async function removeCopies(compose: ComposeWindow, copies: SiteCopies): Promise<void> {
  const cards = compose.attachments();
  const going = new Set(copies.isPgpMime ? cards.filter((card) => isPgpMimePart(labelOf(card))).slice(0, 2) : []);
  for (const name of copies.names) {
    const card = cards.find((one) => !going.has(one) && names(one, name));
    if (card) going.add(card);
  }
  for (const card of going) {
    const button = compose.removeButton(card);
    if (!button) continue;
    press(button);
    // Roundcube drops a command while its last request is under way.
    for (let left = WAIT_MS; left > 0 && card.isConnected; left -= POLL_MS)
      await new Promise((resume) => setTimeout(resume, POLL_MS));
  }
}
