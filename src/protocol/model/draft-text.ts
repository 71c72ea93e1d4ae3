/** Adding text to a draft that has some already. */
import type { DraftContent } from "./draft.ts";

type Words = Pick<DraftContent, "text" | "html">;

const ESCAPES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

export function linesAsHtml(text: string): string {
  const escaped = text.replace(/[&<>]/g, (found) => ESCAPES[found]);
  return escaped
    .split("\n")
    .map((line) => `<div>${line || "<br>"}</div>`)
    .join("");
}

/** The quote goes at the end, but above a `signature` that stands there below other text. */
export function withQuote({ text, html }: Words, quote: string, signature = ""): Words {
  const own = text.trimEnd();
  if (html !== undefined) return { text: `${own}\n\n${quote}`, html: html + linesAsHtml(`\n${quote}`) };
  const above = signature && own.endsWith(`\n${signature}`) ? own.slice(0, -signature.length).trimEnd() : "";
  return { text: above ? `${above}\n\n${quote}\n\n${signature}` : `${own}\n\n${quote}` };
}

/** More of the answer goes above the quote, a forwarded mail and the signature. In formatted text it comes first. */
export function withAnswer({ text, html }: Words, more: string, signature = ""): Words {
  if (html !== undefined) return { text: `${more}\n\n${text}`, html: linesAsHtml(`${more}\n`) + html };
  const tail = /^(?:.*:\n+)?>|^-- $|^-{4,} /m.exec(text)?.index ?? text.length;
  const signed = signature ? `\n${text}`.lastIndexOf(`\n${signature}`) : -1;
  const at = signed < 0 ? tail : Math.min(signed, tail);
  return { text: [text.slice(0, at).trimEnd(), more, text.slice(at)].filter(Boolean).join("\n\n") };
}
