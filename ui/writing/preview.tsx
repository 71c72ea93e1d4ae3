import type { JSX } from "preact";
import { t } from "../../src/protocol/text.ts";
import { harmless, listOf } from "./harmless.ts";
import "./writing.css";

export function Preview({ text }: { text: string }): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard has to reach it
    <pre class="preview" tabIndex={0} dir="auto">
      {text}
    </pre>
  );
}

/** What goes along with the text. */
export function Enclosures({ subject, files }: { subject: string; files: readonly string[] }): JSX.Element {
  return (
    <>
      {subject && <p class="small enclosure">{t("Subject: {subject}", { subject: harmless(subject) })}</p>}
      {files.length > 0 && <p class="small enclosure">{t("Attached: {files}", { files: listOf(files) })}</p>}
    </>
  );
}
