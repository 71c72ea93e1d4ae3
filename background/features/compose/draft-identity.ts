/** How a saved draft is known again in another compose window. All of it is made of what the page has had anyway. */
import { findBlocks } from "../../../src/mail/blocks.ts";
import { decodeOctets, toHex, utf8 } from "../../../src/openpgp/bytes.ts";
import type { ComposeState, EditorSnapshot } from "../../../src/protocol/model/compose.ts";
import type { ProtectRequest } from "../../../src/protocol/requests/compose.ts";
import { amendDraft } from "../../mail/draft-store.ts";
import type { ComposerContext } from "../../platform/caller.ts";
import { sourceBehind } from "./original-mail.ts";

/** What stays the same of a text however a page reshapes it. */
const letters = (text: string): string => text.replace(/[^\p{L}\p{N}]+/gu, "");

const digest = async (text: string): Promise<string> =>
  toHex(new Uint8Array(await crypto.subtle.digest("SHA-256", utf8(text) as BufferSource)));

export async function markOfArmor(text: string): Promise<string | undefined> {
  const [block] = findBlocks(text);
  if (!block?.complete || block.quoted) return undefined;
  return digest(letters(text.slice(Math.max(block.start, block.end - 1000), block.end)).slice(-200));
}

/** After an invitation, the draft waits for the answer. Any other mail may come back from the site's Drafts. */
export async function noteInserted(
  { draft, action }: ProtectRequest,
  armor: string,
  { ref }: ComposerContext,
): Promise<void> {
  if (action === "invite") return amendDraft(draft.id, { seat: ref, state: "parked", invited: true });
  return amendDraft(draft.id, { seat: ref, state: "sealed", inserted: await markOfArmor(armor) });
}

/** Equals `inserted` of the draft that the site has reopened in this window. */
export async function markOfSiteDraft(
  { text, raw, isSiteDraft }: EditorSnapshot,
  origin: string,
): Promise<string | undefined> {
  if (text.trimStart().startsWith("-----BEGIN")) return markOfArmor(text);
  const source = isSiteDraft ? await sourceBehind(raw, origin) : undefined;
  return source && markOfArmor(decodeOctets(source));
}

/** The same for windows that do the same with the same mail. A new mail has none. */
export async function markOfOriginal(snapshot: EditorSnapshot, { kind }: ComposeState): Promise<string | undefined> {
  const { original = "", raw, caught, attached, text } = snapshot;
  if (kind === "new" && !attached) return undefined;
  const sources = [raw, ...(attached ?? []).map((one) => one.raw)].map((one) => one?.data ?? one?.url ?? "");
  return digest(`${kind} ${letters(original) || sources.join("") || caught?.mailId || letters(text)}`);
}
