import { Fragment, type JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { KeyOffer } from "../../../src/protocol/model/read.ts";
import type { MailSource, Position } from "../../../src/protocol/requests/read.ts";
import { ProblemNotice } from "../../components/controls.tsx";
import type { Cards } from "./downloads.tsx";
import { KeyImport, LeftOut } from "./key-import.tsx";
import { Loading } from "./loading.tsx";
import { MailPart } from "./mail-part.tsx";
import { HeadingView } from "./outer-headers.tsx";
import { useReading } from "./use-reading.ts";

interface MessageProps {
  source: MailSource;
  position: Position;
  cards?: Cards;
  /** The button that shows what the frame stands for. */
  original: JSX.Element;
  onFiles(files: File[]): void;
  onRetry(): void;
  onLayout(): void;
}

/** One mail, block or file: each part under its own status, and then the keys that came with it. */
export function Message({
  source,
  position,
  cards,
  original: toggle,
  onFiles,
  onRetry,
  onLayout: onResized,
}: MessageProps): JSX.Element {
  const [found, setFound] = useState<readonly KeyOffer[]>([]);
  const { view, problem, loaded, isProvisional } = useReading(source, position);
  const onLayout = isProvisional ? () => {} : onResized;
  useLayoutEffect(() => void ((view || problem) && onLayout()), [view?.sections, problem, found]);

  if (!view && !problem) return <Loading loaded={loaded} />;
  if (!view) return <ProblemNotice problem={problem} onRetry={problem?.code === "forbidden" ? undefined : onRetry} />;
  const { sections, keysLeftOut, mark, hasOriginal, quoted } = view;
  const original = hasOriginal && toggle;
  const offers = [
    ...view.offers,
    ...found.filter(({ fingerprint }) => !view.offers.some((offer) => offer.fingerprint === fingerprint)),
  ];
  const surroundings = { sections, source, cards, mark, onLayout, onFiles, onRetry };
  return (
    <>
      {sections.map((section, i) => (
        <Fragment key={`${i} ${section.problem?.code}`}>
          {section.heading && <HeadingView heading={section.heading} />}
          <MailPart section={section} onFound={setFound} {...surroundings}>
            {i === 0 && original}
          </MailPart>
        </Fragment>
      ))}
      {offers.map((offer, i) => (
        <KeyImport key={offer.fingerprint} offer={offer} source={source} mark={mark} quoted={quoted}>
          {i + sections.length === 0 && original}
        </KeyImport>
      ))}
      {keysLeftOut.map((reason, i) => (
        <LeftOut key={reason} reason={reason} mark={mark}>
          {i + offers.length + sections.length === 0 && original}
        </LeftOut>
      ))}
    </>
  );
}
