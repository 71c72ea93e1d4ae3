import type { JSX } from "preact";
import { t } from "../../../src/i18n/i18n.ts";
import type { FileInfo, PartView } from "../../../src/protocol/model/read.ts";
import { fromBase64 } from "../../../src/protocol/rpc/base64.ts";
import { formatSize, saveFile } from "../../components/files.tsx";
import { Icon } from "../../components/icon.tsx";
import { BodyView } from "./body.tsx";

const bytesOf = ({ data }: FileInfo): BlobPart => (typeof data === "string" ? fromBase64(data) : (data as BlobPart));

/** `onLayout` is called whenever a body's size may have changed. */
export function Content({
  section: { subject, bodies, files },
  onLayout,
}: {
  section: PartView;
  onLayout(): void;
}): JSX.Element {
  return (
    <div class="content">
      {subject && (
        <h2>
          <bdi>{subject}</bdi>
        </h2>
      )}
      {bodies.map((body, i) => (
        <BodyView key={i} body={body} files={files} onLayout={onLayout} />
      ))}
      {bodies.length + files.length === 0 && <p class="muted">{t("This message is empty.")}</p>}
      {files.length > 0 && (
        <div class="row wrap">
          {files.map((file, i) => (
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
      {files.some(({ type }) => type === "application/ms-tnef") && (
        <p class="small muted">
          {t(
            "Outlook packed files into winmail.dat. If one is missing here, ask the sender to write in HTML or plain text, not Rich Text.",
          )}
        </p>
      )}
    </div>
  );
}
