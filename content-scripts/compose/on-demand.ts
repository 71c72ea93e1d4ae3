/** What is loaded once the user writes with Sealwax in this document. */

import type { Stage } from "./composer-frame.ts";
import { type Composers, serveComposers } from "./composer-registry.ts";
import type { OriginalIn } from "./editor-snapshot.ts";
import { servePopupDraft } from "./popup-draft.ts";
import type { Target } from "./windows.ts";

export type Writing = Composers & ReturnType<typeof servePopupDraft> & { openComposer(): Promise<void> };

export function serveWriting(
  originalIn: OriginalIn,
  current: () => Target,
  onStage: (root: Element, stage: Stage) => void,
  signal: AbortSignal,
): Writing {
  const composers = serveComposers(originalIn, onStage, signal);
  return { ...composers, ...servePopupDraft(current, signal), openComposer: () => composers.open(current()) };
}
