/** A draft of the user's own comes back whole. A quote would leave out the armored blocks in its text. */
import PostalMime from "postal-mime";
import { decodeText } from "../openpgp/bytes.ts";
import { findBlocks } from "./blocks.ts";
import { looksLikeMime } from "./entity.ts";
import type { Keys } from "./part.ts";
import type { QuotableBody } from "./reply.ts";

/** The blocks stay as they were typed: none is opened. `content` is all that was decrypted. */
export async function withItsBlocks(
  open: (keys: Keys) => Promise<QuotableBody | undefined>,
  keys: Keys,
): Promise<(QuotableBody & { readonly content: Uint8Array }) | undefined> {
  let content: Uint8Array | undefined;
  const body = await open({
    ...keys,
    async decrypt(message) {
      const decrypted = await keys.decrypt(message);
      content = decrypted.data;
      return decrypted;
    },
  });
  if (!body || !content) return undefined;
  const { text = "", html } = looksLikeMime(content)
    ? await PostalMime.parse(content)
    : { text: decodeText(content).replace(body.subject ? /^Subject: .*(\r?\n){1,2}/ : /^/, ""), html: undefined };
  const whole = findBlocks(text).length > 0 && { text: text.replaceAll("\r\n", "\n").trimEnd(), html };
  return { ...body, ...whole, content };
}
