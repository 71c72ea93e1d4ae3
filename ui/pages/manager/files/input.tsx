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
  material: InputData;
  onChange(material: InputData): void;
  /** What kind of file belongs here. */
  hint: string;
}

function FileList({ material, onChange, hint }: InputProps): JSX.Element {
  const { files } = material;
  const set = (next: readonly File[]): void => onChange({ ...material, files: next });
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
  const { material, onChange } = props;
  const id = useId();
  return (
    <>
      <div class="side-by-side">
        <Choices legend={t("Work on")}>
          <Choice group="material" checked={!material.isText} onChange={() => onChange({ ...material, isText: false })}>
            {t("Files")}
          </Choice>
          <Choice group="material" checked={material.isText} onChange={() => onChange({ ...material, isText: true })}>
            {t("Text")}
          </Choice>
        </Choices>
      </div>
      {material.isText ? (
        <div class="field">
          <label for={id}>{t("Type or paste here")}</label>
          <textarea
            id={id}
            class="input"
            rows={8}
            dir="auto"
            spellcheck={false}
            autocomplete="off"
            value={material.text}
            onInput={({ currentTarget }) => onChange({ ...material, text: currentTarget.value })}
          />
        </div>
      ) : (
        <FileList {...props} />
      )}
    </>
  );
}
