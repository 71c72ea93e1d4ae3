import type { JSX } from "preact";
import { useId } from "preact/hooks";
import { t } from "../../../../src/i18n/i18n.ts";
import { Choice, Choices } from "../../../components/choice.tsx";
import { Button } from "../../../components/controls.tsx";
import { DropZone, FileButton, formatSize } from "../../../components/files.tsx";

export interface InputData {
  readonly isText: boolean;
  readonly files: readonly File[];
  readonly text: string;
}

interface InputProps {
  input: InputData;
  onChange(input: InputData): void;
  /** What kind of file belongs here. */
  hint: string;
}

function FileList({ input, onChange, hint }: InputProps): JSX.Element {
  const { files } = input;
  const set = (next: readonly File[]): void => onChange({ ...input, files: next });
  const add = (added: File[]): void => set([...files, ...added]);
  return (
    <>
      <DropZone onFiles={add}>
        <p>{hint}</p>
        <FileButton label={t("Choose files")} multiple onFiles={add} />
      </DropZone>
      {files.length > 0 && (
        <ul class="stack tight" aria-label={t("Chosen files")}>
          {files.map((file, i) => (
            <li key={i} class="row">
              <bdi class="grow">{file.name}</bdi>
              <span class="muted small">{formatSize(file.size)}</span>
              <Button look="quiet" onClick={() => set(files.filter((other) => other !== file))}>
                {t("Remove")}
                <span class="unseen"> {file.name}</span>
              </Button>
            </li>
          ))}
        </ul>
      )}
    </>
  );
}

export function Input(props: InputProps): JSX.Element {
  const { input, onChange } = props;
  const id = useId();
  return (
    <>
      <div class="side-by-side">
        <Choices legend={t("Work on")}>
          <Choice group="input" checked={!input.isText} onChange={() => onChange({ ...input, isText: false })}>
            {t("Files")}
          </Choice>
          <Choice group="input" checked={input.isText} onChange={() => onChange({ ...input, isText: true })}>
            {t("Text")}
          </Choice>
        </Choices>
      </div>
      {input.isText ? (
        <div class="field">
          <label for={id}>{t("Type or paste here")}</label>
          <textarea
            id={id}
            class="input"
            rows={8}
            dir="auto"
            spellcheck={false}
            autocomplete="off"
            value={input.text}
            onInput={({ currentTarget }) => onChange({ ...input, text: currentTarget.value })}
          />
        </div>
      ) : (
        <FileList {...props} />
      )}
    </>
  );
}
