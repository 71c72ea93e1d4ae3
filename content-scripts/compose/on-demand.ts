/** What is loaded once the user writes with Sealwax in this document. */

import type { MailReaders } from "../read/mail-readers.ts";
import type { Stage } from "./composer-frame.ts";
import { type Composers, serveComposers } from "./composer-registry.ts";
import { servePopupDraft } from "./popup-draft.ts";
import { quotableIn } from "./quotable.ts";
import type { Target } from "./windows.ts";

export type Writing = Composers & ReturnType<typeof servePopupDraft> & { openComposer(): Promise<void> };

export function serveWriting(
  readers: MailReaders,
  current: () => Target,
  onStage: (root: Element, stage: Stage) => void,
  signal: AbortSignal,
): Writing {
  const composers = serveComposers((body) => quotableIn(body, readers), onStage, signal);
  return { ...composers, ...servePopupDraft(current, signal), openComposer: () => composers.open(current()) };
}
