/** Where a site hands over no source, an inline mail's formatted text comes as a download, and its words are in the page. */
import { openBlock } from "../../src/mail/open.ts";
import type { Keys, OpenedMail } from "../../src/mail/part.ts";
import { htmlFor, isOfHtmlFile } from "../../src/mail/partitioned.ts";
import { utf8 } from "../../src/openpgp/bytes.ts";
import type { ReaderContext } from "../platform/caller.ts";
import { askContentScript } from "../platform/tabs.ts";

/** The texts of the encrypted blocks that the page shows as this sender's own. */
export async function blocksBeside({ ref, source }: ReaderContext): Promise<string[]> {
  const secrets = await askContentScript(ref, "mounted", undefined);
  const frames = await Promise.all(secrets.map((secret) => askContentScript(ref, "source", { secret })));
  return frames.flatMap((one) =>
    one.kind === "block" && one.block === "message" && !one.quoted && one.sender === source.sender ? one.text : [],
  );
}

/** Makes the downloaded file a body, if one of the blocks says the same. */
export async function asBodyOf(blocks: readonly string[], download: OpenedMail, keys: Keys): Promise<OpenedMail> {
  const [file, ...more] = download.parts;
  if (!file?.encrypted || more.length > 0 || !isOfHtmlFile(file)) return download;
  for (const block of blocks) {
    const { parts } = await openBlock(utf8(block), "message", { sender: file.sender, quoted: false }, keys);
    const html = parts.length === 1 ? htmlFor(parts[0], file) : undefined;
    if (html !== undefined) return { ...download, parts: [{ ...file, bodies: [{ html }], attachments: [] }] };
  }
  return download;
}
