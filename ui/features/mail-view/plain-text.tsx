import type { ComponentChild, JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { splitLinks } from "./links.ts";
import { type FoldedText, MARKS, parseQuotes, type Quoted } from "./quotes.ts";
import { stretchesOf } from "./split-long-text.ts";

const withLinks = (text: string): ComponentChild[] =>
  splitLinks(text).map((piece, i) =>
    i % 2 ? (
      <a key={i} href={piece} target="_blank" rel="noopener noreferrer">
        {piece}
      </a>
    ) : (
      piece
    ),
  );

/** The marks are only hidden, so that the element's text stays exactly what was signed. */
function quotedLine(line: string): ComponentChild {
  const [, marks, words] = line.split(MARKS);
  return (
    <>
      <span hidden>{marks}</span>
      {withLinks(words)}
    </>
  );
}

const draw = (quoted: Quoted, format: Format): ComponentChild[] =>
  quoted.flatMap((one, i) =>
    typeof one === "string" ? (
      format(one)
    ) : (
      <blockquote key={i}>{draw(one, (text) => text.split(/(?<=\n)/).map(quotedLine))}</blockquote>
    ),
  );

type Format = (text: string) => ComponentChild[];

/** Plain text with its links and quotes. */
export const formatText = (text: string): ComponentChild[] => draw(parseQuotes(text), withLinks);

/** All of its words are there at once, to be found and copied. Links and quotes come when it nears the screen. */
function Stretch({ text, format }: { text: string; format: Format }): JSX.Element {
  const block = useRef<HTMLDivElement>(null);
  const [isNear, setNear] = useState(false);
  useLayoutEffect(() => {
    block.current?.addEventListener("contentvisibilityautostatechange", (event) => {
      if (!(event as ContentVisibilityAutoStateChangeEvent).skipped) setNear(true);
    });
  }, []);
  return (
    <div ref={block} class="stretch">
      {isNear ? format(text) : [text]}
    </div>
  );
}

function Words({ text, format = formatText }: { text: string; format?: Format }): JSX.Element {
  return useMemo(() => {
    const stretches = stretchesOf(text);
    return (
      <>
        {stretches.length > 1
          ? stretches.map((one, i) => <Stretch key={i} text={one} format={format} />)
          : format(text)}
      </>
    );
  }, [text]);
}

interface TextProps extends Partial<FoldedText> {
  before: string;
  /** In a file, a line that begins with ">" is no quote. */
  isFile?: boolean;
}

export function PlainText({ before, quote, after, isFile }: TextProps): JSX.Element {
  return (
    <div class="text">
      <Words text={before} format={isFile ? withLinks : formatText} />
      {quote && (
        <div class="fold">
          <Words text={quote} />
        </div>
      )}
      {after && <Words text={after} />}
    </div>
  );
}
