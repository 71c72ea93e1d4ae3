import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { t } from "../../../../src/i18n/i18n.ts";
import { Damaged } from "./damaged.tsx";
import type { Pdf } from "./pdf.ts";

const MAX_PIXELS = 1 << 24;

/** A picture of the page, under its words in invisible letters, which can be selected, found and read aloud. */
async function draw(
  { document: pdf, TextLayer }: Pdf,
  number: number,
  into: HTMLElement,
  signal: AbortSignal,
): Promise<void> {
  const page = await pdf.getPage(number);
  if (signal.aborted) return;
  const { width, height } = page.getViewport({ scale: 1 });
  const scale = into.clientWidth / width;
  into.style.aspectRatio = `${width} / ${height}`;
  const viewport = page.getViewport({
    scale: Math.min(scale * devicePixelRatio, Math.sqrt(MAX_PIXELS / width / height)),
  });
  const canvas = Object.assign(document.createElement("canvas"), { width: viewport.width, height: viewport.height });
  const words = Object.assign(document.createElement("div"), { className: "words" });
  words.style.setProperty("--total-scale-factor", String(scale * page.userUnit));
  const picture = page.render({ canvas, viewport });
  const text = new TextLayer({
    textContentSource: page.streamTextContent(),
    container: words,
    viewport: page.getViewport({ scale }),
  });
  signal.addEventListener("abort", () => {
    picture.cancel();
    text.cancel();
    page.cleanup();
  });
  await Promise.all([picture.promise, text.render()]);
  if (!signal.aborted) into.replaceChildren(canvas, words);
}

/** It is drawn only while it is near the screen. */
export function PdfPage({ pdf, number }: { pdf: Pdf; number: number }): JSX.Element {
  const paper = useRef<HTMLDivElement>(null);
  const [isNear, setNear] = useState(false);
  const [width, setWidth] = useState(0);
  const [failure, setFailure] = useState<Error>();
  useEffect(() => {
    const watchers = [
      new IntersectionObserver((entries) => setNear(!!entries.at(-1)?.isIntersecting), { rootMargin: "150% 0px" }),
      new ResizeObserver(([{ contentRect }]) => setWidth(contentRect.width)),
    ];
    for (const watcher of watchers) if (paper.current) watcher.observe(paper.current);
    return () => {
      for (const watcher of watchers) watcher.disconnect();
    };
  }, []);
  useEffect(() => {
    if (!isNear || !width || !paper.current) return paper.current?.replaceChildren();
    const leaving = new AbortController();
    draw(pdf, number, paper.current, leaving.signal).catch((error) => leaving.signal.aborted || setFailure(error));
    return () => leaving.abort();
  }, [isNear, width]);
  return (
    <figure class="pdf-page">
      {failure ? <Damaged cause={failure.message} /> : <div ref={paper} class="paper" />}
      <figcaption class="small muted">
        {t("Page {number} of {count}", { number, count: pdf.document.numPages })}
      </figcaption>
    </figure>
  );
}
