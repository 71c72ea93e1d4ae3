import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { t } from "../../../src/i18n/i18n.ts";
import type { FileInfo, PartView } from "../../../src/protocol/model/read.ts";
import type { MailSource } from "../../../src/protocol/requests/read.ts";
import { ask } from "../../../src/protocol/requests/worker.ts";
import { fromBase64 } from "../../../src/protocol/rpc/base64.ts";
import { ProblemNotice } from "../../components/controls.tsx";
import { formatSize, saveFile } from "../../components/files.tsx";
import { Icon } from "../../components/icon.tsx";
import { useAction } from "../../lib/hooks.ts";
import { BodyView } from "./body.tsx";
import { copyOfFile, mailAround } from "./copy.ts";
import { eventsIn, Invitation } from "./invitation.tsx";
import { MailTools } from "./mail-tools.tsx";

const bytesOf = ({ data }: FileInfo): BlobPart => (typeof data === "string" ? fromBase64(data) : (data as BlobPart));

function FileButtons({ file, onPreview }: { file: FileInfo; onPreview(): void }): JSX.Element {
  const { name } = file;
  return (
    <div class="file-buttons">
      <button
        type="button"
        class="button file"
        title={t("Save {name}", { name })}
        onClick={() => saveFile(name, bytesOf(file))}
      >
        <Icon name="save" />
        <bdi class="one-line">{name}</bdi>
        <span class="small muted" style={{ flex: "none" }}>
          {formatSize(file.size)}
        </span>
      </button>
      {file.canPreview && (
        <button type="button" class="button" title={t("Preview {name}", { name })} onClick={onPreview}>
          {t("Preview")}
        </button>
      )}
    </div>
  );
}

/** The buttons for a whole mail stand at the end of its own content, above any attached mail. */
function holderOfTools(parts: readonly PartView[]): PartView | undefined {
  const open = parts.filter(({ problem }) => !problem);
  return open.findLast(({ scope }) => scope !== "attached") ?? open.at(-1);
}

interface ContentProps {
  section: PartView;
  /** All that the reader shows of this source. */
  sections: readonly PartView[];
  source: MailSource;
  /** Called whenever a body's size may have changed. */
  onLayout(): void;
}

export function Content({ section, sections, source, onLayout }: ContentProps): JSX.Element {
  const { subject, bodies, files } = section;
  const action = useAction();
  useEffect(() => void (action.problem && onLayout()), [action.problem]);
  const parts = mailAround(section, sections);
  const preview = (file: FileInfo): Promise<void> =>
    ask("preview.file", { token: source.token, file: copyOfFile(file) });
  return (
    <div class="content">
      {subject && (
        <h2>
          <bdi>{subject}</bdi>
        </h2>
      )}
      {eventsIn(files).map((event, i) => (
        <Invitation key={i} event={event} />
      ))}
      {bodies.map((body, i) => (
        <BodyView key={i} body={body} files={files} onLayout={onLayout} />
      ))}
      {bodies.length + files.length === 0 && <p class="muted">{t("This message is empty.")}</p>}
      {files.length > 0 && (
        <div class="files row wrap">
          {files.map((file, i) => (
            <FileButtons key={i} file={file} onPreview={() => action.busy || action.run(() => preview(file))} />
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
      {section === holderOfTools(parts) && <MailTools parts={parts} source={source} action={action} />}
      <ProblemNotice problem={action.problem} />
    </div>
  );
}
