import { Fragment, type JSX } from "preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { t } from "../../../src/i18n/i18n.ts";
import type { FrameToken } from "../../../src/protocol/model/frames.ts";
import type { DecryptedView, KeyOffer } from "../../../src/protocol/model/read.ts";
import type { MailFile, MailSource, Position } from "../../../src/protocol/requests/read.ts";
import { Button, ProblemNotice } from "../../components/controls.tsx";
import { useBroadcast, useQuery } from "../../lib/hooks.ts";
import { HeadingView } from "./heading.tsx";
import { KeyImport, LeftOut } from "./key-import.tsx";
import { Loading } from "./loading.tsx";
import { MailPart } from "./mail-part.tsx";
import { readMail, toMailFiles } from "./read-mail.ts";
import "./mail-view.css";

interface MessageProps {
  source: MailSource;
  position: Position;
  /** The button that shows what the frame stands for. */
  original: JSX.Element;
  onFiles(files: File[]): void;
  onRetry(): void;
  onLayout(): void;
}

/** One mail, block or file: each part under its own status, and then the keys that came with it. */
function Message({ source, position, original: toggle, onFiles, onRetry, onLayout }: MessageProps): JSX.Element {
  const [found, setFound] = useState<readonly KeyOffer[]>([]);
  const [loaded, setLoaded] = useState(0);
  const { value, problem, reload } = useQuery(
    ["keyring", "vault", "mark", "sites"],
    () => readMail({ ...source, position }, setLoaded),
    [position.index, position.count],
  );
  const [withdrawn, setWithdrawn] = useState<DecryptedView>();
  const view = value === withdrawn ? undefined : value;
  const withdraw = (): void => {
    if (value?.sections.some(({ encrypted }) => encrypted)) setWithdrawn(value);
    reload();
  };
  useLayoutEffect(() => void ((view || problem) && onLayout()), [view, problem, found]);
  useBroadcast(["locking"], withdraw);
  // The worker's alarm can come late, as after sleep.
  useEffect(() => {
    const timer = value?.locksAt && setTimeout(withdraw, value.locksAt - Date.now() + 100);
    return () => clearTimeout(timer);
  }, [value]);

  if (!view && !problem) return <Loading loaded={loaded} />;
  if (!view) return <ProblemNotice problem={problem} onRetry={problem?.code === "forbidden" ? undefined : onRetry} />;
  const { sections, keysLeftOut, mark, hasOriginal, quoted } = view;
  const original = hasOriginal && toggle;
  const offers = [
    ...view.offers,
    ...found.filter(({ fingerprint }) => !view.offers.some((offer) => offer.fingerprint === fingerprint)),
  ];
  const surroundings = { source, mark, onLayout, onFiles, onRetry };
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

/** With a new id, it is read anew. */
interface Shown {
  readonly id: string;
  readonly file?: MailFile;
  readonly name?: string;
}

const named = (file: MailFile): Shown => ({ id: crypto.randomUUID(), file, name: file.name });

interface MailProps {
  token?: FrameToken;
  /** One that Sealwax has made itself, so that its name says nothing. */
  file?: MailFile;
  files?: readonly MailFile[];
  onLayout(): void;
  onShowOriginal?(shown: boolean): void;
}

/** A frame's mail, or files. Files that are dropped on one that did not open take its place. */
export function Mail({ token, file, files, onLayout, onShowOriginal }: MailProps): JSX.Element {
  const [all, setAll] = useState((): Shown[] => files?.map(named) ?? [{ id: "", file: file && { ...file, name: "" } }]);
  const [originalShown, setOriginalShown] = useState(false);
  const replace = (old: Shown, others: readonly Shown[]): void =>
    setAll((present) => present.flatMap((one) => (one === old ? others : one)));
  const toggleOriginal = (): void => {
    onShowOriginal?.(!originalShown);
    setOriginalShown(!originalShown);
  };
  const original = (
    <Button look="quiet" onClick={toggleOriginal}>
      {originalShown ? t("Hide original") : t("Original")}
    </Button>
  );
  return (
    <div class="mail">
      {all.map((one, index) => (
        <Fragment key={one.id}>
          {one.name && (
            <p class="file-name one-line">
              <b>
                <bdi>{one.name}</bdi>
              </b>
            </p>
          )}
          <Message
            source={{ token, file: one.file }}
            position={{ index, count: all.length }}
            original={original}
            onFiles={async (dropped) => replace(one, (await toMailFiles(dropped, token)).map(named))}
            onRetry={() => replace(one, [{ ...one, id: crypto.randomUUID() }])}
            onLayout={onLayout}
          />
        </Fragment>
      ))}
    </div>
  );
}
