/** Decrypted HTML passes three guards: this cleaning, a frame without script, and a policy without network, which alone stops addresses in CSS. */
import DOMPurify from "dompurify";
import type { FileInfo } from "../../../src/protocol/model/read.ts";
import { toBase64 } from "../../../src/protocol/rpc/base64.ts";
import { trailingQuoteIn } from "./quotes.ts";

const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'; form-action 'none'; base-uri 'none'";
const STYLE =
  "body{margin:8px;font:14px/1.45 system-ui,sans-serif;color:#111;overflow-wrap:break-word}img,svg{max-width:100%}" +
  "blockquote{margin:4px 0;padding-left:10px;border-left:3px solid #8886}[data-folded] [data-quote]{display:none!important}";
/** What a sandboxed frame's document begins with. */
export const HEAD = `<!doctype html><meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="${POLICY}"><meta http-equiv="x-dns-prefetch-control" content="off">`;
const OWN_COLOUR = /(^|[\s;{])(color|background(-color|-image)?|-webkit-text-fill-color)\s*:/i;
const PICTURE = /^image\/(png|jpeg|gif|webp|avif|bmp)$/;

const isPicture = (address: string): boolean => PICTURE.test(/^data:([^;,]*)/.exec(address)?.[1] ?? "");
const isRemote = (address: string): boolean => /^(https?:)?\/\//i.test(address);

export interface CleanHtml {
  readonly document: string;
  readonly hadRemoteContent: boolean;
  readonly hasFold: boolean;
}

/** RFC 2392. As in the header, blanks and brackets do not count. */
function contentIdIn(address: string): string | undefined {
  return /^\s*cid:(.*)/is
    .exec(address)?.[1]
    .replace(/%([0-7][0-9a-f])/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)))
    .replace(/[\s<>]/g, "");
}

/** A sender who has chosen one colour counts on white paper and black ink for the rest. */
function hasOwnColours(root: Element): boolean {
  const styles = [
    ...Array.from(root.querySelectorAll("style"), ({ textContent }) => textContent),
    ...Array.from(root.querySelectorAll("[style]"), (element) => element.getAttribute("style")),
  ];
  return !!root.querySelector("[color], [bgcolor], svg") || styles.some((css) => OWN_COLOUR.test(css ?? ""));
}

/** Sealwax's own colours, in the present theme. */
function themeStyle(): string {
  const ours = getComputedStyle(document.body);
  const [paper, ink, link] = ["--surface", "--text", "--accent-text"].map((name) => ours.getPropertyValue(name));
  return `html{color-scheme:${ours.colorScheme};background:${paper}}body{margin:0;color:${ink}}a[href]{color:${link}}`;
}

/** The cleaned `html` element, and the style to put before it. It belongs in a sandboxed frame alone. */
export function cleanTree(
  html: string,
  files: readonly FileInfo[],
  allowsSvg = false,
): { root: HTMLElement; style: HTMLElement; hadRemoteContent: boolean } {
  const root = DOMPurify.sanitize(html, {
    USE_PROFILES: { html: true, svg: allowsSvg, svgFilters: allowsSvg },
    ADD_TAGS: allowsSvg ? ["use"] : [],
    ALLOW_DATA_ATTR: false,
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
    } else if (!isPicture(address)) {
      image.removeAttribute("src");
      hadRemoteContent ||= isRemote(address);
    }
  }
  for (const link of root.querySelectorAll("[*|href]")) {
    const address = link.getAttribute("href") ?? link.getAttribute("xlink:href") ?? "";
    const isLink = link.localName === "a";
    // SVG names its own shapes and pictures by the same attribute.
    const isSafe = isLink ? /^(https?:\/\/|mailto:)/i.test(address) : address.startsWith("#") || isPicture(address);
    link.removeAttribute("xlink:href");
    if (isSafe) link.setAttribute("href", address);
    else link.removeAttribute("href");
    hadRemoteContent ||= !isLink && isRemote(address);
    if (!isLink) continue;
    link.setAttribute("target", "_blank");
    link.setAttribute("rel", "noopener noreferrer");
  }
  // RFC 9788 section 4.5.3: a copy of the hidden headers, for programs that would not show them.
  for (const copy of root.querySelectorAll("div.header-protection-legacy-display")) copy.remove();
  const style = root.ownerDocument.createElement("style");
  style.textContent = STYLE;
  return { root, style, hadRemoteContent };
}

export function sanitize(html: string, files: readonly FileInfo[], origin: "mail" | "file"): CleanHtml {
  const { root, style, hadRemoteContent } = cleanTree(html, files, origin === "file");
  if (!hasOwnColours(root)) style.append(themeStyle());
  const quote = origin === "mail" ? trailingQuoteIn(root) : [];
  for (const element of quote) element.setAttribute("data-quote", "");
  root.toggleAttribute("data-folded", quote.length > 0);
  return { document: HEAD + style.outerHTML + root.outerHTML, hadRemoteContent, hasFold: quote.length > 0 };
}
