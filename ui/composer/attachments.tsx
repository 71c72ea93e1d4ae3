import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Letter, LetterFile } from "../../src/protocol/api/writing.ts";
import type { ComposeState } from "../../src/protocol/compose.ts";
import { encodedSize } from "../../src/protocol/mail-size.ts";
import { t } from "../../src/protocol/text.ts";
import { Notice, ProblemNotice } from "../shared/controls.tsx";
import { formatSize, toNamedFile } from "../shared/files.tsx";
import { useAction } from "../shared/hooks.ts";
import { harmless } from "../writing/harmless.ts";
import type { Writing } from "./use-letter.ts";

const sizeOf = ({ data }: LetterFile): number => (data.length * 3) / 4;

/** Files are refused as they are attached if the mail, once encoded, would be more than the site sends. */
export function useAttaching(
  state: ComposeState,
  { letter, change }: Writing,
): { attach(files: File[]): void; busy: boolean; notice: JSX.Element } {
  const [refusal, setRefusal] = useState<string>();
  const action = useAction();
  const { files: before = [], text = "" } = letter ?? {};

  function attach(files: File[]): void {
    const { mostBytes } = state;
    const size = encodedSize([text.length, ...before.map(sizeOf), ...files.map((file) => file.size)], state);
    if (!mostBytes)
      setRefusal(
        t(
          "Sealwax cannot attach files in this webmail. Encrypt them under “Manage keys”, “Files”, and attach the results yourself.",
        ),
      );
    else if (size > mostBytes)
      setRefusal(
        t("Once encoded, the mail would be {size}, and this webmail sends at most {limit}.", {
          size: formatSize(size),
          limit: formatSize(mostBytes),
        }),
      );
    else {
      setRefusal(undefined);
      const read = async (file: File): Promise<LetterFile> => ({
        ...(await toNamedFile(file)),
        id: crypto.randomUUID(),
        type: file.type,
      });
      action.run(async () => {
        const added = await Promise.all(files.map(read));
        change(({ files: present }) => ({ files: [...present, ...added] }));
      });
    }
  }

  const notice = refusal ? (
    <Notice tone="bad" title={t("Not attached")}>
      {refusal}
    </Notice>
  ) : (
    <ProblemNotice problem={action.problem} />
  );
  return { attach, busy: action.busy, notice };
}

export function FileList({ letter: { files }, writing }: { letter: Letter; writing: Writing }): JSX.Element | null {
  const remove = (id: string): void => writing.change((now) => ({ files: now.files.filter((file) => file.id !== id) }));
  if (files.length === 0) return null;
  return (
    <ul class="row wrap chips files" aria-label={t("Attachments")}>
      {files.map((file) => (
        <li key={file.id} class="row chip">
          <bdi class="grow one-line">{harmless(file.name)}</bdi>
          <span class="muted size">{formatSize(sizeOf(file))}</span>
          <button
            type="button"
            class="button quiet"
            aria-label={t("Remove {name}", { name: harmless(file.name) })}
            onClick={() => remove(file.id)}
          >
            ×
          </button>
        </li>
      ))}
    </ul>
  );
}
