/** Roundcube sends the value of a field `_pgpmime` as PGP/MIME, and drops its editor's text and its own attachments. */
import { writeField } from "../../dom/editor.ts";
import { inlineTransport } from "../generic/transport.ts";
import type { ComposeWindow, Transport } from "../webmail.ts";
import { find, setting } from "./page.ts";
import { selectors } from "./selectors.ts";

/** PHP's default for `post_max_size`. The page tells only the limit for one file, which is never above the true value. */
const USUAL_POST_BYTES = 8 << 20;

function keepLines<T>(result: T): T {
  const box = find(selectors.keepFormatting);
  if (box && !box.checked) box.click();
  return result;
}

export function transport(compose: ComposeWindow): Transport {
  const maxFileBytes = setting<number>("max_filesize") || undefined;
  const inline = inlineTransport(compose, () => find(selectors.files), maxFileBytes);
  const siteFiles = (): number => compose.attachments().length;
  return {
    ...inline,
    capacity: () => ({
      format: "pgp-mime",
      maxBytes: Math.max(maxFileBytes ?? 0, USUAL_POST_BYTES),
      maxFileBytes,
      siteFiles: siteFiles(),
    }),
    putText: (text) => inline.putText(text).then(keepLines),
    async putMail(payload) {
      const insertion = await inline.putMail(payload).then(keepLines);
      const { mime: value } = payload;
      // A file's card has its name from the start, also if the server then refuses it.
      if (!value)
        return {
          ...insertion,
          blockReason: () => insertion.blockReason() ?? (find(selectors.uploading) ? "uploading" : undefined),
        };
      const field = Object.assign(document.createElement("input"), { type: "hidden", name: "_pgpmime", value });
      find(selectors.editor)?.form?.append(field);
      return {
        ...insertion,
        blockReason: () => (siteFiles() ? "site-files" : field.isConnected ? insertion.blockReason() : "text"),
        release: () => field.remove(),
        withdraw() {
          field.remove();
          insertion.withdraw();
        },
      };
    },
    keepRecipients(kept) {
      const headers = compose.headers();
      const undoing = (["to", "cc", "bcc"] as const).map((name) => {
        const field = find(selectors.field(name));
        return field && writeField(field, headers[name].filter((one) => kept.includes(one)).join(", "));
      });
      return () => {
        for (const undo of undoing) undo?.();
      };
    },
    // The page also goes when it is reloaded, so only a new notice of success counts.
    watchAttempt() {
      const earlier = find(selectors.success);
      return () => ![earlier, null].includes(find(selectors.success));
    },
  };
}
