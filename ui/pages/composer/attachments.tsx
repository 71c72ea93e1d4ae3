import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../../src/i18n/i18n.ts";
import type { ComposeState } from "../../../src/protocol/model/compose.ts";
import type { Draft, DraftFile } from "../../../src/protocol/model/draft.ts";
import { encodedSize } from "../../../src/protocol/model/mail-format.ts";
import { isInText, nameInMail } from "../../../src/protocol/model/outgoing-files.ts";
import { Notice, ProblemNotice } from "../../components/controls.tsx";
import { formatSize, toNamedFile } from "../../components/files.tsx";
import { useAction } from "../../lib/hooks.ts";
import { stripControls } from "../../lib/strip-controls.ts";
import type { DraftState } from "./use-draft.ts";

const sizeOf = ({ data }: DraftFile): number => (data.length * 3) / 4;

/** Files are refused as they are attached if the mail, once encoded, would be more than the site sends. */
export function useAttaching(
  state: ComposeState,
  { draft, change }: DraftState,
): { attach(files: File[], place?: (files: DraftFile[]) => void): void; busy: boolean; notice: JSX.Element } {
  const [refusal, setRefusal] = useState<string>();
  const action = useAction();
  const { files: before = [], text = "" } = draft ?? {};

  function attach(files: File[], place?: (files: DraftFile[]) => void): void {
    const { maxBytes } = state;
    const size = encodedSize([text.length, ...before.map(sizeOf), ...files.map((file) => file.size)], state.format);
    if (!maxBytes)
      setRefusal(
        t(
          "Sealwax cannot attach files in this webmail. Encrypt them under “Manage keys”, “Files”, and attach the results yourself.",
        ),
      );
    else if (size > maxBytes)
      setRefusal(
        t("Once encoded, the mail would be {size}, and this webmail sends at most {limit}.", {
          size: formatSize(size),
          limit: formatSize(maxBytes),
        }),
      );
    else {
      setRefusal(undefined);
      const read = async (file: File): Promise<DraftFile> => ({
        ...(await toNamedFile(file)),
        id: crypto.randomUUID(),
        type: file.type,
      });
      action.run(async () => {
        const added = await Promise.all(files.map(read));
        if (place) place(added);
        else change(({ files: present }) => ({ files: [...present, ...added] }));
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

export function FileList({ draft, draftState }: { draft: Draft; draftState: DraftState }): JSX.Element | null {
  const files = draft.files.filter((file) => !isInText(file, draft.html));
  const remove = (id: string): void =>
    draftState.change((now) => ({ files: now.files.filter((file) => file.id !== id) }));
  if (files.length === 0) return null;
  return (
    <ul class="row wrap chips files" aria-label={t("Attachments")}>
      {files.map((file) => (
        <li key={file.id} class="row chip">
          <bdi class="grow one-line">{stripControls(nameInMail(file.name))}</bdi>
          <span class="muted size">{formatSize(sizeOf(file))}</span>
          <button
            type="button"
            class="button quiet"
            aria-label={t("Remove {name}", { name: stripControls(nameInMail(file.name)) })}
            onClick={() => remove(file.id)}
          >
            ×
          </button>
        </li>
      ))}
    </ul>
  );
}
