import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import type { MailFile } from "../../src/protocol/api/reading.ts";
import type { KeyOffer, Reading, Ticket } from "../../src/protocol/reading.ts";
import { LOCKING } from "../../src/protocol/requests.ts";
import { t } from "../../src/protocol/text.ts";
import { Button, ProblemNotice } from "../shared/controls.tsx";
import { useCue, useLive } from "../shared/hooks.ts";
import { Offer } from "./offer.tsx";
import { Opening } from "./opening.tsx";
import { readMail, toMailFile } from "./reading.ts";
import { SectionView } from "./section.tsx";
import "./reader.css";

interface MailProps {
  ticket?: Ticket;
  file?: MailFile;
  onLayout(): void;
  onShowOriginal?(shown: boolean): void;
}

/** One mail, block or file: each part under its own status, and then the keys that came with it. */
export function Mail({ ticket, file: given, onLayout, onShowOriginal }: MailProps): JSX.Element {
  const [dropped, setDropped] = useState<MailFile>();
  const [found, setFound] = useState<readonly KeyOffer[]>([]);
  const [originalShown, setOriginalShown] = useState(false);
  const [loaded, setLoaded] = useState(0);
  const source = { ticket, file: dropped ?? given };
  const {
    value: latest,
    problem,
    reload,
  } = useLive(async () => ({ ...(await readMail(source, setLoaded)), file: source.file }), [source.file]);
  const value = latest?.file === source.file ? latest : undefined;
  const [withdrawn, setWithdrawn] = useState<Reading>();
  const reading = value === withdrawn ? undefined : value;
  const withdraw = (): void => {
    if (value?.sections.some(({ encrypted }) => encrypted)) setWithdrawn(value);
    reload();
  };
  useLayoutEffect(() => void ((reading || problem) && onLayout()), [reading, problem, found]);
  useCue([LOCKING], withdraw);
  // The worker's alarm can come late, as after sleep.
  useEffect(() => {
    const timer = value?.locksAt && setTimeout(withdraw, value.locksAt - Date.now() + 100);
    return () => clearTimeout(timer);
  }, [value]);

  if (!reading) return problem ? <ProblemNotice problem={problem} /> : <Opening loaded={loaded} />;
  const { sections, mark, hasOriginal, quoted } = reading;
  const toggleOriginal = (): void => {
    onShowOriginal?.(!originalShown);
    setOriginalShown(!originalShown);
  };
  const original = hasOriginal && (
    <Button look="quiet" onClick={toggleOriginal}>
      {originalShown ? t("Hide original") : t("Original")}
    </Button>
  );
  const offers = [
    ...reading.offers,
    ...found.filter(({ fingerprint }) => !reading.offers.some((offer) => offer.fingerprint === fingerprint)),
  ];
  const surroundings = { source, onLayout, onFile: (file: File) => toMailFile(file, ticket).then(setDropped) };
  return (
    <div class="mail">
      {sections.map((section, i) => (
        <SectionView
          key={`${i} ${section.problem?.code}`}
          section={section}
          mark={mark}
          onFound={setFound}
          {...surroundings}
        >
          {i === 0 && original}
        </SectionView>
      ))}
      {offers.map((offer, i) => (
        <Offer key={offer.fingerprint} offer={offer} source={source} mark={mark} quoted={quoted}>
          {i + sections.length === 0 && original}
        </Offer>
      ))}
    </div>
  );
}
