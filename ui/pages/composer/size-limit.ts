/** Whether the site takes a draft of this size. Files are checked as they come, but the text can grow after them. */
import { t } from "../../../src/i18n/i18n.ts";
import type { ComposeState } from "../../../src/protocol/model/compose.ts";
import type { DraftContent, DraftFile } from "../../../src/protocol/model/draft.ts";
import { encodedSize, FORMATS } from "../../../src/protocol/model/mail-format.ts";
import { isInText } from "../../../src/protocol/model/outgoing-files.ts";
import { ExtensionError } from "../../../src/protocol/rpc/errors.ts";
import { formatSize } from "../../components/files.tsx";
import { stripControls } from "../../lib/strip-controls.ts";

const ARMOR = 4 / 3;

const sizeOf = ({ data }: DraftFile): number => (data.length * 3) / 4 - (data.slice(-2).split("=").length - 1);
const bytesIn = (text = ""): number => new TextEncoder().encode(text).length;

export function sizeRefusal(
  draft: DraftContent,
  isEncrypted: boolean,
  state: ComposeState,
): ExtensionError | undefined {
  const { maxBytes = Number.POSITIVE_INFINITY, maxFileBytes = maxBytes } = state;
  const format = isEncrypted ? state.format : "inline";
  const isInline = !FORMATS[format].replacesBody;
  // An HTML editor's text is sent twice: as it is, and as plain text.
  const text = bytesIn(draft.text) * (isInline && isEncrypted ? ARMOR : 1) * (isInline && state.html ? 2 : 1);
  // In an inline mail, a picture goes as base64 within the formatted text, and that is encoded again.
  const sizes = draft.files.map((one) =>
    isInline && isEncrypted && isInText(one, draft.html) ? one.data.length : sizeOf(one),
  );
  const size = encodedSize([text + (isEncrypted ? bytesIn(draft.html) : 0), ...sizes], format);
  const file = isInline && draft.files.find((one) => sizeOf(one) > maxFileBytes);
  if (file)
    return new ExtensionError(
      "too-large",
      t("“{name}” has {size}, and this webmail takes files of at most {limit}. Remove it, or send it another way.", {
        name: stripControls(file.name),
        size: formatSize(sizeOf(file)),
        limit: formatSize(maxFileBytes),
      }),
    );
  if (size <= maxBytes) return undefined;
  return new ExtensionError(
    "too-large",
    t("Once encoded, the mail would be {size}, and this webmail sends at most {limit}.", {
      size: formatSize(size),
      limit: formatSize(maxBytes),
    }),
  );
}
