import { t } from "../../../src/i18n/i18n.ts";
import { decodeFile } from "../../../src/mail/charset.ts";
import { previewKindOf } from "../../../src/mail/file-type.ts";
import type { CopiedFile, Preview } from "../../../src/protocol/model/preview.ts";
import { fromBase64 } from "../../../src/protocol/rpc/base64.ts";
import { ExtensionError } from "../../../src/protocol/rpc/errors.ts";

/** SVG and HTML become a body, and are then treated as a mail's is. */
export function describeFile(file: CopiedFile): Preview {
  const data = fromBase64(file.data);
  const kind = previewKindOf(file.name, file.type, data);
  if (!kind) throw new ExtensionError("bad-argument", t("This kind of file has no preview"));
  if (kind === "picture" || kind === "pdf") return { kind, file };
  const { text, guessedCharset } = decodeFile(data, file.charset);
  return { kind: "text", file, body: { [kind === "text" ? "text" : "html"]: text, guessedCharset } };
}
