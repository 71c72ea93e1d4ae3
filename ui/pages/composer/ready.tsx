/** What a composer shows once its letter is in the page. */
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { t } from "../../../src/i18n/i18n.ts";
import type { ComposeState, SendBlockReason } from "../../../src/protocol/model/compose.ts";
import { Button, Notice } from "../../components/controls.tsx";
import { explain } from "../../lib/error-sentences/index.ts";
import type { Page } from "./use-page.ts";

export function sealedTitle({ sealed, objection }: ComposeState): string {
  if (objection) return t("Not ready to send");
  return sealed === "encrypted"
    ? t("Encrypted and signed")
    : sealed === "signed"
      ? t("Signed, not encrypted")
      : t("Invitation ready");
}

/** `overrule` labels the button that lets the mail go all the same. */
function warning(objection: SendBlockReason, mime: boolean): { title: string; advice: string; overrule?: string } {
  if (objection === "site-files") return explain({ code: objection });
  if (objection === "leftovers")
    return {
      title: t("The webmail still holds attachments from your earlier try"),
      advice: t("They would go out as they are, even unencrypted. Remove them there: they come first in its list."),
      overrule: t("I have removed them"),
    };
  const overrule = t("Keep it as it is");
  if (objection === "recipients")
    return {
      title: t("The recipients have changed since you encrypted"),
      advice: t("Anyone who was added cannot read the mail. Click “Edit”, and encrypt it again."),
      overrule,
    };
  return {
    title: t("The text in the webmail has changed"),
    advice: mime
      ? t("What was added would not be sent. Copy it, click “Edit”, and add it to your text.")
      : t("What was added would go out unprotected. Copy it, click “Edit”, and add it to your text."),
    overrule,
  };
}

function Warning({ objection, mime, page }: { objection: SendBlockReason; mime: boolean; page: Page }): JSX.Element {
  const { title, advice, overrule } = warning(objection, mime);
  return (
    <Notice tone="bad" title={title}>
      {advice}{" "}
      {overrule && (
        <Button look="quiet" onClick={() => page.wish("accept")}>
          {overrule}
        </Button>
      )}
    </Notice>
  );
}

interface SealedProps {
  state: ComposeState;
  page: Page;
  reusesFiles: boolean;
  /** The recipients. */
  children: ComponentChildren;
}

export function Sealed({ state, page, reusesFiles, children }: SealedProps): JSX.Element {
  const notes = useRef<HTMLDivElement>(null);
  // The button that had the focus is gone.
  useEffect(() => void (document.hasFocus() && notes.current?.focus()), []);
  const { objection, sealed, mime, emptiedQuote } = state;
  return (
    <div class="notes whole stack tight" ref={notes} tabIndex={-1}>
      {objection ? (
        <Warning objection={objection} mime={mime && sealed === "encrypted"} page={page} />
      ) : (
        <p role="status">
          {t("Now send the mail with your webmail's own button.")}{" "}
          {sealed === "encrypted" && !mime && t("The subject is not protected.")}
        </p>
      )}
      {reusesFiles && !objection && (
        <p class="small muted">
          {t("The webmail has your files already. If you removed one there, remove it here too and add it again.")}
        </p>
      )}
      {emptiedQuote && (
        <Notice tone="warn">
          {t("Sealwax emptied a folded quote that it could not unfold. Check that none is left under the text.")}
        </Notice>
      )}
      {children}
    </div>
  );
}
