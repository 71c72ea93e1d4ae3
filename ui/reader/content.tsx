import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { fromBase64 } from "../../src/protocol/base64.ts";
import type { FileInfo, Section } from "../../src/protocol/reading.ts";
import { t } from "../../src/protocol/text.ts";
import { formatSize, saveFile } from "../shared/files.tsx";
import { Icon } from "../shared/icon.tsx";
import { HtmlBody } from "./html-body.tsx";
import { sanitize } from "./sanitize.ts";

const LINK = /(\bhttps?:\/\/[^\s<>"]*[^\s<>".,;:!?')\]])/;

function PlainText({ text }: { text: string }): JSX.Element {
  const pieces = text.replace(/^\n+/, "").trimEnd().split(LINK);
  return (
    <div class="text">
      {pieces.map((piece, i) =>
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

const bytesOf = ({ data }: FileInfo): BlobPart => (typeof data === "string" ? fromBase64(data) : (data as BlobPart));

/** `onLayout` is called when an HTML body has loaded, and so has its size. */
export function Content({
  section: { subject, bodies, files },
  onLayout,
}: {
  section: Section;
  onLayout(): void;
}): JSX.Element {
  const shown = useMemo(
    () => bodies.map(({ text = "", html }) => (html === undefined ? text : sanitize(html, files))),
    [bodies, files],
  );
  const inlined = shown.flatMap((body) => (typeof body === "string" ? [] : body.inlined));
  const listed = files.filter((file) => !inlined.includes(file));
  return (
    <div class="content">
      {subject && (
        <h2>
          <bdi>{subject}</bdi>
        </h2>
      )}
      {shown.map((body, i) =>
        typeof body === "string" ? (
          <PlainText key={i} text={body} />
        ) : (
          <div key={i}>
            <HtmlBody html={body.document} onLoad={onLayout} />
            {body.hadRemoteContent && (
              <p class="small muted">
                {t("Pictures from the web are not loaded: they would tell others that you read this.")}
              </p>
            )}
          </div>
        ),
      )}
      {bodies.length + files.length === 0 && <p class="muted">{t("This message is empty.")}</p>}
      {listed.length > 0 && (
        <div class="row wrap">
          {listed.map((file, i) => (
            <button
              key={i}
              type="button"
              class="button file"
              title={t("Save {name}", { name: file.name })}
              onClick={() => saveFile(file.name, bytesOf(file))}
            >
              <Icon name="save" />
              <bdi class="one-line">{file.name}</bdi>
              <span class="small muted" style={{ flex: "none" }}>
                {formatSize(file.size)}
              </span>
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
