import { Fragment, type JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { t } from "../../../src/i18n/i18n.ts";
import type { KeptFile } from "../../../src/protocol/model/downloads.ts";
import type { FrameToken } from "../../../src/protocol/model/frames.ts";
import type { MailFile } from "../../../src/protocol/requests/read.ts";
import { Button } from "../../components/controls.tsx";
import { DropZone, FileButton } from "../../components/files.tsx";
import { type Cards, SaveOriginal, useOpener } from "./downloads.tsx";
import { Message } from "./message.tsx";
import { toMailFiles } from "./read-mail.ts";
import "./mail-view.css";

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
  /** What was caught of the mail's downloads, and the cards that start them. */
  kept?: readonly KeptFile[];
  cards?: Cards;
  onLayout(): void;
  onShowOriginal?(shown: boolean): void;
}

/** Below a frame's files: the attachments that are still closed, and a way to give it more. */
function MoreFiles({ cards, onFiles }: { cards?: Cards; onFiles(files: File[]): void }): JSX.Element {
  const { advice, button } = useOpener(cards);
  return (
    <div class="more-files row">
      <p class="grow small muted two-lines" aria-live="polite">
        {advice}
      </p>
      {button}
      <FileButton label={t("Open another file")} multiple onFiles={onFiles} />
    </div>
  );
}

/** A frame's mail, or files. Files that are dropped on one that did not open take its place. */
export function Mail({ token, file, files, kept = [], cards, onLayout, onShowOriginal }: MailProps): JSX.Element {
  const [given, setGiven] = useState((): Shown[] => files?.map(named) ?? []);
  const [isReplaced, setReplaced] = useState(false);
  const [tries, setTries] = useState<Readonly<Record<string, number>>>({});
  const [originalShown, setOriginalShown] = useState(false);
  const caught = kept.map(
    ({ id, name }): Shown => ({ id, name: name || t("File without a name"), file: { name, kept: id } }),
  );
  const hasFiles = caught.length + given.length > 0;
  const own: Shown = { id: "", file: file && { ...file, name: "" } };
  // A frame's own mail stays above the files, unless it only asks for them.
  const all = [...(hasFiles && (files || cards || isReplaced) ? [] : [own]), ...caught, ...given];
  const hadFiles = useRef(false);
  hadFiles.current ||= hasFiles;
  useLayoutEffect(() => void (hadFiles.current && onLayout()), [all.length]);

  async function add(dropped: File[], instead?: Shown): Promise<void> {
    const added = (await toMailFiles(dropped, token)).map(named);
    if (instead === own) setReplaced(true);
    setGiven((present) =>
      instead && present.includes(instead)
        ? present.flatMap((one) => (one === instead ? added : one))
        : [...present, ...added],
    );
  }
  function close(one: Shown): void {
    setGiven(given.filter((other) => other !== one));
    if (given.length === 1) setReplaced(false);
  }
  const toggleOriginal = (): void => {
    onShowOriginal?.(!originalShown);
    setOriginalShown(!originalShown);
  };
  const original = (
    <Button look="quiet" onClick={toggleOriginal}>
      {originalShown ? t("Hide original") : t("Original")}
    </Button>
  );
  const messages = all.map((one, index) => (
    <Fragment key={`${one.id} ${tries[one.id]}`}>
      {one.name && (
        <div class="file-head row">
          <b class="file-name grow one-line">
            <bdi>{one.name}</bdi>
          </b>
          {one.file?.kept && <SaveOriginal token={token} id={one.file.kept} name={one.name} />}
          {token && given.includes(one) && (
            <Button look="quiet" onClick={() => close(one)}>
              {t("Close")}
            </Button>
          )}
        </div>
      )}
      <Message
        source={{ token, file: one.file }}
        position={{ index, count: all.length }}
        cards={cards}
        original={original}
        onFiles={(dropped) => add(dropped, one)}
        onRetry={() => setTries({ ...tries, [one.id]: (tries[one.id] ?? 0) + 1 })}
        onLayout={onLayout}
      />
    </Fragment>
  ));
  if (!token) return <div class="mail">{messages}</div>;
  const isComplete = kept.some(({ isMail }) => isMail) || all.length >= (cards?.names.length ?? 0);
  const closed = cards?.names.filter((name) => !all.some((one) => one.name === name)) ?? [];
  return (
    <DropZone look="mail" onFiles={add}>
      {messages}
      {hasFiles && (
        <MoreFiles
          key={all.length}
          cards={cards && !isComplete ? { ...cards, names: closed } : undefined}
          onFiles={add}
        />
      )}
    </DropZone>
  );
}
