import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { t } from "../../../src/i18n/i18n.ts";
import type { Body, FileInfo } from "../../../src/protocol/model/read.ts";
import { Button } from "../../components/controls.tsx";
import { CharsetChoice, GUESS, recode } from "./charset.tsx";
import { HtmlBody } from "./html-body.tsx";
import { splitLinks } from "./links.ts";
import { sanitize } from "./sanitize.ts";

function PlainText({ text }: { text: string }): JSX.Element {
  return (
    <div class="text">
      {splitLinks(text.replace(/^\n+/, "").trimEnd()).map((piece, i) =>
        i % 2 ? (
          <a key={i} href={piece} target="_blank" rel="noopener noreferrer">
            {piece}
          </a>
        ) : (
          piece
        ),
      )}
    </div>
  );
}

const isHtmlDocument = (text: string): boolean =>
  /^\s*(<\?xml[^<>]*>\s*)?<(!doctype\s+html|html)[\s>]/i.test(text) && /<\/(html|body)>/i.test(text);

interface BodyProps {
  body: Body;
  files: readonly FileInfo[];
  /** Called whenever the body's size may have changed. */
  onLayout(): void;
}

/** One body, in the form that its sender gave. Text that is a whole HTML document is formatted only on request. */
export function BodyView({ body, files, onLayout }: BodyProps): JSX.Element {
  const [charset, setCharset] = useState(GUESS);
  const [choice, setChoice] = useState<{ isFormatted: boolean }>();
  const { isFormatted } = choice ?? { isFormatted: body.html !== undefined };
  useEffect(() => void (choice && onLayout()), [choice]);
  const { text, html } = useMemo(() => {
    const read = (given: string): string => (body.guessedCharset ? recode(given, charset) : given);
    if (body.html !== undefined) return { text: body.text, html: read(body.html) };
    const words = read(body.text ?? "");
    return { text: words, html: isHtmlDocument(words) ? words : undefined };
  }, [body, charset]);
  const clean = useMemo(
    () => (isFormatted && html !== undefined ? sanitize(html, files) : undefined),
    [html, files, isFormatted],
  );
  return (
    <div class="body">
      {clean ? <HtmlBody html={clean.document} onLoad={onLayout} /> : <PlainText text={text ?? ""} />}
      {clean?.hadRemoteContent && (
        <p class="small muted">
          {t("Pictures from the web are not loaded: they would tell others that you read this.")}
        </p>
      )}
      {html !== undefined && !!text?.trim() && (
        <Button look="quiet" onClick={() => setChoice({ isFormatted: !isFormatted })}>
          {isFormatted ? t("Show as text") : t("Show formatted")}
        </Button>
      )}
      {body.guessedCharset && (
        <CharsetChoice
          value={charset}
          onChange={(chosen) => {
            setCharset(chosen);
            setChoice({ isFormatted });
          }}
        />
      )}
    </div>
  );
}
