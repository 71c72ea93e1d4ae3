/**
 * What may stand in the editor, and leave it. The tree is built anew from a short list of elements, in a document that
 * loads nothing. Colours, fonts and sizes stay behind, so no text in a mail is hidden from its writer.
 */
import DOMPurify from "dompurify";

const BLOCK = /^(div|p|h[1-6r]|blockquote|pre|[uo]l|li|table|caption|t(head|body|foot|[rdh]))$/;
const INLINE = /^(b|i|u|s|code|su[bp])$/;
const OTHER_BLOCK = /^(section|article|header|footer|main|nav|aside|address|center|figure|figcaption|d[ltd])$/;
const SAME_AS = new Map(Object.entries({ strong: "b", em: "i", ins: "u", del: "s", strike: "s", tt: "code" }));
const NUMBERS = ["start", "colspan", "rowspan"];
/** Squire's own marks for the selection and for resizing a picture. */
const EDITORS_OWN = "input, .squire-image-resize-container";

/** Gives the address under which a picture is kept, or nothing to leave it out. */
export type PictureSource = (address: string, name: string) => string | undefined;

const inert = document.implementation.createHTMLDocument();

/** The address that a link may have. */
export function linkTarget(address: string): string | undefined {
  const isLink = /^(https?:\/\/|mailto:)/i.test(address.trim()) && URL.canParse(address);
  return isLink ? new URL(address).href.replace(/[\s<>]/g, encodeURIComponent) : undefined;
}

function make(tag: string, children: readonly Node[] = []): HTMLElement {
  const element = inert.createElement(tag);
  for (const child of children) element.append(child);
  return element;
}

function picture(source: HTMLElement, sourceOf: PictureSource): Node[] {
  const name = source.getAttribute("alt")?.replace(/[<>]/g, "") ?? "";
  const address = sourceOf(source.getAttribute("src") ?? "", name);
  if (!address) return name ? [inert.createTextNode(`[${name}]`)] : [];
  const image = make("img");
  image.setAttribute("src", address);
  image.setAttribute("alt", name || "picture");
  const width = /^(\d{1,4})(\.\d+)?(px)?$/.exec(source.style.width || (source.getAttribute("width") ?? ""))?.[1];
  if (width) image.setAttribute("width", width);
  return [image];
}

/** Word processors mark bold and italic by style, and one wraps all that is copied in a `b` that is not bold. */
function inlineTags(tag: string, { fontWeight, fontStyle }: CSSStyleDeclaration): string[] {
  const isBold = fontWeight ? /^(bold|[6-9]00)/.test(fontWeight) : tag === "b";
  const isItalic = fontStyle ? fontStyle === "italic" : tag === "i";
  return [isBold && "b", isItalic && "i", !/^[bi]$/.test(tag) && INLINE.test(tag) && tag].filter(
    (one) => one !== false,
  );
}

/** Squire trims the blanks at the ends of a text that comes in. Zero-width spaces, which it later removes, keep them. */
const guarded = (line: string): string => line.replace(/^(?=[ \t])|(?<=[ \t])$/g, "\u200b");

function copy(node: Node, keepsSpace: boolean, sourceOf: PictureSource): Node[] {
  if (node instanceof Text) {
    const text = node.data.replaceAll("\u200b", "");
    const lines = keepsSpace ? text.split(/\r?\n/).map(guarded) : [text.replace(/[ \t\r\n]+/g, " ")];
    return lines.flatMap((line, i) => [...(i > 0 ? [make("br")] : []), ...(line ? [inert.createTextNode(line)] : [])]);
  }
  if (!(node instanceof HTMLElement) || node.matches(EDITORS_OWN) || node.style.display === "none") return [];
  const { localName, style } = node;
  const tag = SAME_AS.get(localName) ?? (OTHER_BLOCK.test(localName) ? "div" : localName);
  if (tag === "br" || tag === "hr") return [make(tag)];
  if (tag === "img") return picture(node, sourceOf);

  const keeps = keepsSpace || tag === "pre" || /^(pre|break-spaces)/.test(style.whiteSpace);
  const children = [...node.childNodes].flatMap((child) => copy(child, keeps, sourceOf));
  if (BLOCK.test(tag)) {
    const isWrapper =
      tag === "div" && children.length > 0 && children.every((one) => BLOCK.test(one.nodeName.toLowerCase()));
    if (isWrapper) return children;
    const block = make(tag, children);
    for (const name of NUMBERS) {
      const value = node.getAttribute(name) ?? "";
      if (/^\d{1,6}$/.test(value)) block.setAttribute(name, value);
    }
    return [block];
  }
  if (children.every(({ nodeName }) => nodeName === "BR")) return children;
  const styled = inlineTags(tag, style).reduce((inner, name): Node[] => [make(name, inner)], children);
  const target = tag === "a" && linkTarget(node.getAttribute("href") ?? "");
  if (!target) return styled;
  const link = make("a", styled);
  link.setAttribute("href", target);
  return [link];
}

/** A copy of what the editor holds, where every space counts. */
export const cleanContent = (root: Element, sourceOf: PictureSource): HTMLElement =>
  make(
    "div",
    [...root.childNodes].flatMap((node) => copy(node, true, sourceOf)),
  );

export function cleanHtml(html: string, sourceOf: PictureSource): HTMLElement {
  const parsed = DOMPurify.sanitize(html, {
    USE_PROFILES: { html: true },
    FORBID_TAGS: ["style", "title", "select", "textarea"],
    RETURN_DOM_FRAGMENT: true,
  });
  return make(
    "div",
    [...(parsed?.childNodes ?? [])].flatMap((node) => copy(node, false, sourceOf)),
  );
}

export const isFormatted = (content: Element): boolean => !!content.querySelector(":not(div, p, br)");

/** The markup of a draft. It keeps the spaces that the editor has shown. */
export const markupOf = (content: Element): string =>
  `<div dir="auto" style="white-space: pre-wrap">${content.innerHTML.replaceAll("\u200b", "")}</div>`;

export function markupOfText(text: string): string {
  const lines = text.split(/\r?\n/).map((line) => make("div", [line ? inert.createTextNode(line) : make("br")]));
  return markupOf(make("div", lines));
}
