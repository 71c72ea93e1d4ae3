/** All that the user can do with Sealwax in this document's editors. */
import type { MailReaders } from "../read/mail-readers.ts";
import type { ComposeWindow, Transport, Transports, Webmail } from "../webmails/webmail.ts";
import type { Stage } from "./composer-frame.ts";
import { type Composers, serveComposers } from "./composer-registry.ts";
import { servePopupDraft } from "./popup-draft.ts";
import type { Opening } from "./private-by-default.ts";
import { quotableIn } from "./quotable.ts";
import { currentTarget, type Target, targetOf } from "./windows.ts";

export interface Writing extends Omit<Composers, "open">, ReturnType<typeof servePopupDraft> {
  open(compose: ComposeWindow, opening?: Opening): Promise<void>;
  openComposer(): Promise<void>;
  transportOf(compose: ComposeWindow): Transport;
}

/** What the resident script knows. */
interface Page {
  readonly webmail: Webmail;
  readonly readers: MailReaders;
  readonly signal: AbortSignal;
  lastEditor(): HTMLElement | undefined;
  onStage(root: Element, stage: Stage): void;
}

export function serveWriting({ webmail, readers, signal, lastEditor, onStage }: Page, transports: Transports): Writing {
  const current = (): Target => currentTarget(webmail, transports, lastEditor());
  const composers = serveComposers((body, withFiles) => quotableIn(readers, body, withFiles), onStage, signal);
  return {
    ...composers,
    ...servePopupDraft(current, signal),
    open: (compose, opening) => composers.open(targetOf(transports[webmail.name], compose), opening),
    transportOf: transports[webmail.name],
    openComposer: () => composers.open(current()),
  };
}
