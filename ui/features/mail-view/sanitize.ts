/** Decrypted HTML passes three guards: this cleaning, a frame without script, and a policy without network, which alone stops addresses in CSS. */
import DOMPurify from "dompurify";
import type { FileInfo } from "../../../src/protocol/model/read.ts";
import { toBase64 } from "../../../src/protocol/rpc/base64.ts";

const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'; form-action 'none'; base-uri 'none'";
const STYLE =
  "body{margin:8px;font:14px/1.45 system-ui,sans-serif;color:#111;overflow-wrap:break-word}img{max-width:100%}";
const HEAD = `<!doctype html><meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="${POLICY}"><meta http-equiv="x-dns-prefetch-control" content="off"><style>${STYLE}</style>`;
const PICTURE = /^image\/(png|jpeg|gif|webp|avif|bmp)$/;

export interface CleanHtml {
  readonly document: string;
  readonly hadRemoteContent: boolean;
}

/** RFC 2392. As in the header, blanks and brackets do not count. */
function contentIdIn(address: string): string | undefined {
  return /^\s*cid:(.*)/is
    .exec(address)?.[1]
    .replace(/%([0-7][0-9a-f])/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)))
    .replace(/[\s<>]/g, "");
}

export function sanitize(html: string, files: readonly FileInfo[]): CleanHtml {
  const root = DOMPurify.sanitize(html, {
    USE_PROFILES: { html: true },
    WHOLE_DOCUMENT: true,
    RETURN_DOM: true,
    FORBID_TAGS: [
      "form",
      "input",
      "button",
      "select",
      "textarea",
      "audio",
      "video",
      "source",
      "track",
      "map",
      "area",
      "dialog",
      "template",
    ],
    FORBID_ATTR: ["srcset", "background", "poster", "download"],
  }) as HTMLElement;
  let hadRemoteContent = false;
  for (const image of root.querySelectorAll("[src]")) {
    const address = image.getAttribute("src") ?? "";
    const id = contentIdIn(address);
    const file =
      id &&
      files.find(
        ({ contentId = "", type }) =>
          PICTURE.test(type) &&
          (contentId === id || `cid:${contentId}` === address || `cid:${encodeURIComponent(contentId)}` === address),
      );
    if (file) {
      const { type, data } = file;
      image.setAttribute("src", `data:${type};base64,${typeof data === "string" ? data : toBase64(data)}`);
    } else if (!PICTURE.test(/^data:([^;,]*)/.exec(address)?.[1] ?? "")) {
      image.removeAttribute("src");
      hadRemoteContent ||= /^(https?:)?\/\//i.test(address);
    }
  }
  for (const link of root.querySelectorAll("[href]")) {
    if (!/^(https?:\/\/|mailto:)/i.test(link.getAttribute("href") ?? "")) link.removeAttribute("href");
    link.setAttribute("target", "_blank");
    link.setAttribute("rel", "noopener noreferrer");
  }
  // RFC 9788 section 4.5.3: a copy of the hidden headers, for programs that would not show them.
  for (const copy of root.querySelectorAll("div.header-protection-legacy-display")) copy.remove();
  return { document: HEAD + root.outerHTML, hadRemoteContent };
}
