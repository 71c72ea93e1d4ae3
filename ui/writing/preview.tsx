import type { JSX } from "preact";
import "./writing.css";

export function Preview({ text }: { text: string }): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard has to reach it
    <pre class="preview" tabIndex={0}>
      {text}
    </pre>
  );
}
