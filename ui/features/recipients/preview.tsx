import type { JSX } from "preact";
import { t } from "../../../src/i18n/i18n.ts";
import { listOf, stripControls } from "../../lib/strip-controls.ts";
import "./recipients.css";

export function Preview({ text }: { text: string }): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard has to reach it
    <pre class="preview" tabIndex={0} dir="auto">
      {text}
    </pre>
  );
}

/** What goes along with the text. */
export function Attachments({ subject, files }: { subject: string; files: readonly string[] }): JSX.Element {
  return (
    <>
      {subject && <p class="small summary-line">{t("Subject: {subject}", { subject: stripControls(subject) })}</p>}
      {files.length > 0 && <p class="small summary-line">{t("Attached: {files}", { files: listOf(files) })}</p>}
    </>
  );
}
