/** Which of a backup's drafts are stored. None that is here is replaced. */
import { equal } from "../../../src/openpgp/bytes.ts";
import type { Restored } from "../../../src/protocol/requests/backup.ts";
import { type DraftRecord, draftRecords, type WholeDraft } from "../../mail/draft-store.ts";

function fateOf({ record }: WholeDraft, present: readonly DraftRecord[]): "present" | "outdated" | "later" | "new" {
  if (present.some(({ content }) => equal(content, record.content))) return "present";
  const other = present.find(({ id }) => id === record.id);
  return !other ? "new" : other.saved >= record.saved ? "outdated" : "later";
}

/** A later version, as from a second computer, comes in as a draft of its own: both may have been written on. */
export async function mergeDrafts(
  saved: readonly WholeDraft[],
): Promise<{ adding: WholeDraft[] } & Pick<Restored, "outdatedDrafts">> {
  const present = saved.length > 0 ? await draftRecords() : [];
  const withFate = (fate: ReturnType<typeof fateOf>): WholeDraft[] =>
    saved.filter((draft) => fateOf(draft, present) === fate);
  const copies = withFate("later").map(({ record, files }) => ({
    record: { ...record, id: crypto.randomUUID() },
    files,
  }));
  return { adding: [...withFate("new"), ...copies], outdatedDrafts: withFate("outdated").length };
}
