/** What a composer shows once its letter is in the page. */
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { ComposeState, Objection } from "../../src/protocol/compose.ts";
import { t } from "../../src/protocol/text.ts";
import { Button, Notice } from "../shared/controls.tsx";
import { explain } from "../shared/problems/index.ts";
import type { Page } from "./use-page.ts";

export function sealedTitle({ sealed, objection }: ComposeState): string {
  if (objection) return t("Not ready to send");
  return sealed === "encrypted"
    ? t("Encrypted and signed")
    : sealed === "signed"
      ? t("Signed, not encrypted")
      : t("Invitation ready");
}

function warning(objection: Objection): { title: string; advice: string } {
  if (objection === "site-files") return explain({ code: objection });
  return objection === "recipients"
    ? {
        title: t("The recipients have changed since you encrypted"),
        advice: t("Anyone who was added cannot read the mail. Click “Edit”, and encrypt it again."),
      }
    : {
        title: t("The text in the webmail has changed"),
        advice: t("What was added would go out unprotected. Click “Edit” to seal your text again."),
      };
}

interface SealedProps {
  state: ComposeState;
  page: Page;
  hasStaleFiles: boolean;
  /** The recipients. */
  children: ComponentChildren;
}

export function Sealed({ state, page, hasStaleFiles, children }: SealedProps): JSX.Element {
  const notes = useRef<HTMLDivElement>(null);
  // The button that had the focus is gone.
  useEffect(() => void (document.hasFocus() && notes.current?.focus()), []);
  const { objection, sealed, mime, emptiedQuote } = state;
  const { title, advice } = objection ? warning(objection) : { title: "", advice: "" };
  return (
    <div class="notes whole stack tight" ref={notes} tabIndex={-1}>
      {objection ? (
        <Notice tone="bad" title={title}>
          {advice}{" "}
          {objection !== "site-files" && (
            <Button look="quiet" onClick={() => page.wish("accept")}>
              {t("Keep it as it is")}
            </Button>
          )}
        </Notice>
      ) : (
        <p role="status">
          {t("Now send the mail with your webmail's own button.")}{" "}
          {sealed === "encrypted" && !mime && t("The subject is not protected.")}
        </p>
      )}
      {hasStaleFiles && (
        <Notice tone="warn">
          {t("The webmail still holds attachments from your earlier try. Remove those before you send.")}
        </Notice>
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
