import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { t } from "../../../src/i18n/i18n.ts";
import type { Body, FileInfo } from "../../../src/protocol/model/read.ts";
import { Button } from "../../components/controls.tsx";
import { CharsetChoice, GUESS, recode } from "./charset.tsx";
import { HtmlBody } from "./html-body.tsx";
import { PlainText } from "./plain-text.tsx";
import { splitTrailingQuote } from "./quotes.ts";
import { sanitize } from "./sanitize.ts";

const isHtmlDocument = (text: string): boolean =>
  /^\s*(<\?xml[^<>]*>\s*)?<(!doctype\s+html|html)[\s>]/i.test(text) && /<\/(html|body)>/i.test(text);

const chosenCharsets = new WeakMap<Body, string>();

/** A body in the charset that the user has chosen for it. */
export function asRead(body: Body): Body {
  const { text, html, guessedCharset } = body;
  const read = (given: string): string => (guessedCharset ? recode(given, chosenCharsets.get(body) ?? GUESS) : given);
  return html === undefined ? { text: read(text ?? "") } : { text, html: read(html) };
}

interface BodyProps {
  body: Body;
  files: readonly FileInfo[];
  /** It is the content of a file, which quotes nothing. */
  isFile?: boolean;
  /** Called whenever the body's size may have changed. */
  onLayout(): void;
}

/** One body, in the form that its sender gave. Text that is a whole HTML document is formatted only on request. */
export function BodyView({ body, files, isFile, onLayout }: BodyProps): JSX.Element {
  const [charset, setCharset] = useState(GUESS);
  const [choice, setChoice] = useState<{ isFormatted: boolean }>();
  const { isFormatted } = choice ?? { isFormatted: body.html !== undefined };
  const [fold, setFold] = useState<{ isOpen: boolean }>();
  const isUnfolded = !!fold?.isOpen;
  useEffect(() => void ((choice || fold) && onLayout()), [choice, fold]);
  const { text, html } = useMemo(() => {
    chosenCharsets.set(body, charset);
    const read = asRead(body);
    return { text: read.text, html: read.html ?? (isHtmlDocument(read.text ?? "") ? read.text : undefined) };
  }, [body, charset]);
  const clean = useMemo(
    () => (isFormatted && html !== undefined ? sanitize(html, files, isFile ? "file" : "mail") : undefined),
    [html, files, isFormatted],
  );
  const pieces = useMemo(() => {
    const words = clean ? "" : (text ?? "").replace(/^\n+/, "").trimEnd();
    return (!isFile && splitTrailingQuote(words)) || { before: words };
  }, [text, clean]);
  const hasFold = clean ? clean.hasFold : "quote" in pieces;
  return (
    <div class="body" data-fold={hasFold ? (isUnfolded ? "open" : "closed") : undefined}>
      {clean ? <HtmlBody html={clean.document} onLoad={onLayout} /> : <PlainText {...pieces} isFile={isFile} />}
      {clean?.hadRemoteContent && (
        <p class="small muted">
          {t("Pictures from the web are not loaded: they would tell others that you read this.")}
        </p>
      )}
      {hasFold && (
        <button
          type="button"
          class="button quiet"
          aria-expanded={isUnfolded}
          onClick={() => setFold({ isOpen: !isUnfolded })}
        >
          {isUnfolded ? t("Hide quoted text") : t("Show quoted text")}
        </button>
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
