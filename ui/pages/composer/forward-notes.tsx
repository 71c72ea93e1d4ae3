import type { JSX } from "preact";
import { t } from "../../../src/i18n/i18n.ts";
import { Button, Notice } from "../../components/controls.tsx";
import { listOf } from "../../lib/strip-controls.ts";
import type { DraftState } from "./use-draft.ts";

/** What a forward does not carry, and what becomes of the site's own attachments. */
export function ForwardNotes({
  draft,
  isForward,
  blockedBy,
  leftOut = [],
  copies,
  canAttach,
  open,
}: DraftState): JSX.Element {
  return (
    <>
      {isForward && blockedBy && (
        <Notice tone="warn">
          {t("The forwarded text and files are not in this mail until your key has opened them.")}
        </Notice>
      )}
      {leftOut.length > 0 && (
        <Notice tone="warn" title={t("Not forwarded: {files}", { files: listOf(leftOut) })}>
          {t("A file goes along only if it has opened in the mail, and nobody but the mail's signer has signed it.")}
        </Notice>
      )}
      {(copies?.isPgpMime || !!copies?.names.length) && (
        <p class="small muted">
          {t("The webmail's own copies of the old files are not needed. Sealwax removes them, or asks you to.")}
        </p>
      )}
      {canAttach && draft?.version === 0 && (
        <div class="row small">
          <Button look="quiet" onClick={() => open("attached")}>
            {t("Forward as attachment")}
          </Button>
        </div>
      )}
    </>
  );
}
