/** A mail on paper: its headers, and each part whole, under its own status. */
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { t } from "../../../../src/i18n/i18n.ts";
import type { Mailbox } from "../../../../src/mail/display-headers.ts";
import type { CopiedFile, CopiedPart, MailCopy } from "../../../../src/protocol/model/preview.ts";
import { formatSize } from "../../../components/files.tsx";
import { Row } from "../../../features/mail-view/details.tsx";
import { formatDate, HeadingView } from "../../../features/mail-view/outer-headers.tsx";
import { formatText } from "../../../features/mail-view/plain-text.tsx";
import { cleanTree } from "../../../features/mail-view/sanitize.ts";
import { stripControls } from "../../../lib/strip-controls.ts";

/** What A4 and Letter have between their margins, at the least. */
const PAPER_WIDTH = "660px";

/** The line at the side shows how far a status reaches, also on the pages after its own. */
const STYLE = `
body { margin: 0; padding: 20px 4%; color: #111; font: 14px/1.45 system-ui, sans-serif; overflow-wrap: anywhere }
@media print { body { padding: 0 } }
h1, h2, p, dl, dd { margin: 0 }
h1 { margin-bottom: 8px; font-size: 19px }
h2 { margin-top: 10px; font-size: 15px }
dl { display: grid; grid-template-columns: max-content minmax(0, 1fr); gap: 2px 14px }
dt, .muted { color: #555 }
.small { font-size: 12px }
section, .heading { margin-top: 16px }
section { padding-left: 12px; border-left: 2px solid #111 }
.status, .heading { break-inside: avoid; break-after: avoid }
.status { padding-bottom: 6px; border-bottom: 1px solid #999 }
.text, .html, section > dl { margin-top: 10px }
.text { white-space: pre-wrap; unicode-bidi: plaintext }
.html { contain: paint }
blockquote { margin: 2px 0; padding-left: 10px; border-left: 3px solid #bbb }
a { color: inherit }`;

/** The shadow root keeps the sender's styles from the headers and the status, and its parent keeps their boxes in. */
function Html({ html, files }: { html: string; files: readonly CopiedFile[] }): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const { root, style } = cleanTree(html, files);
    // A sender could otherwise have one text on the screen and another on paper.
    for (const sheet of root.querySelectorAll("style")) {
      const asOnScreen = (query: string): string =>
        query.replace(/\bprint\b/gi, "speech").replace(/\bscreen\b/gi, "all");
      sheet.textContent = sheet.textContent.replace(/@media[^{]*/gi, asOnScreen);
      sheet.media = asOnScreen(sheet.media);
    }
    host.current?.attachShadow({ mode: "open" }).append(style, root);
  }, []);
  return (
    <div class="html">
      <div ref={host} />
    </div>
  );
}

/** Waits for the pictures, and shrinks what is wider than the paper. */
export async function fitToPaper(page: Document): Promise<void> {
  page.body.style.width = PAPER_WIDTH;
  for (const box of page.querySelectorAll<HTMLElement>(".html")) {
    const host = box.firstElementChild as HTMLElement;
    await Promise.allSettled(Array.from(host.shadowRoot?.querySelectorAll("img") ?? [], (image) => image.decode()));
    if (box.scrollWidth > box.clientWidth) host.style.zoom = String(box.clientWidth / box.scrollWidth);
  }
  page.body.style.width = "";
}

function Part({ part, known }: { part: CopiedPart; known?: string }): JSX.Element {
  const { status, note, heading, subject, events = [], bodies, files } = part;
  return (
    <>
      {heading && <HeadingView heading={heading} />}
      <section>
        <div class="status">
          <b>{status}</b>
          <p class="small">{note}</p>
        </div>
        {subject && subject !== known && <h2>{subject}</h2>}
        {events.map((rows, i) => (
          <dl key={i}>
            {rows.map((row) => (
              <Row key={row.name} {...row} />
            ))}
          </dl>
        ))}
        {bodies.map(({ text = "", html }, i) =>
          html === undefined ? (
            <div key={i} class="text">
              {formatText(text.trimEnd())}
            </div>
          ) : (
            <Html key={i} html={html} files={files} />
          ),
        )}
        <dl>
          <Row name={t("Files")} value={files.map(({ name, size }) => `${name} (${formatSize(size)})`).join(", ")} />
        </dl>
      </section>
    </>
  );
}

const people = (list: readonly Mailbox[] = []): string =>
  list.map(({ name, address }) => stripControls(name ? `${name} <${address}>` : address)).join(", ");

export function Sheet({
  envelope: { from, to, cc, date, subject },
  signed,
  parts,
}: Omit<MailCopy, "isBlock">): JSX.Element {
  return (
    <main>
      <style>{STYLE}</style>
      {subject && <h1>{stripControls(subject)}</h1>}
      <dl>
        <Row name={t("Sender")} value={people(from && [from])} />
        <Row name={t("To")} value={people(to)} />
        <Row name={t("Cc")} value={people(cc)} />
        <Row name={t("Date")} value={stripControls(formatDate(date))} />
        <Row name={t("Signed on")} value={!date && !!signed && formatDate(new Date(signed).toISOString())} />
      </dl>
      {parts.map((part, i) => (
        <Part key={i} part={part} known={subject} />
      ))}
    </main>
  );
}
