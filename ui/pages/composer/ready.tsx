/** What a composer shows once its draft is in the page. */
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { t } from "../../../src/i18n/i18n.ts";
import type { FilesInPage, SendBlockReason } from "../../../src/protocol/model/compose.ts";
import type { Inserted } from "../../../src/protocol/model/composing.ts";
import { FORMATS } from "../../../src/protocol/model/mail-format.ts";
import { Button, Notice } from "../../components/controls.tsx";
import { explain } from "../../lib/error-sentences/index.ts";
import { listOf } from "../../lib/strip-controls.ts";
import type { ComposeWindow } from "./use-compose-window.ts";

export function readyTitle({ protection, blockedBy }: Inserted): string {
  if (blockedBy) return t("Not ready to send");
  return protection === "encrypted"
    ? t("Encrypted and signed")
    : protection === "signed"
      ? t("Signed, not encrypted")
      : t("Invitation ready");
}

const unprotected = (files: readonly string[]): string =>
  t("Sealwax does not encrypt or sign the webmail's own attachments: {files}", { files: listOf(files) });

/** `overrule` labels the button that lets the mail go all the same. */
function warning(
  blockedBy: SendBlockReason,
  replacesBody: boolean,
  { missing, others }: FilesInPage,
): { title: string; advice: string; overrule?: string } {
  if (blockedBy === "site-files") return explain({ code: blockedBy });
  if (blockedBy === "quote")
    return {
      title: t("A folded quote would go out unencrypted"),
      advice: t("Unfold it with the three dots under the text, and Sealwax removes it."),
      overrule: t("There are no dots"),
    };
  if (blockedBy === "missing-files")
    return {
      title: t("Not attached in the webmail: {files}", { files: listOf(missing) }),
      advice: t(
        "Unless it is still uploading, click “Edit” and try again. It may be in another open draft: first remove it there, and close that draft.",
      ),
    };
  if (blockedBy === "other-files")
    return {
      title: unprotected(others),
      advice: t("Remove them there, and attach them in Sealwax instead."),
      overrule: t("Send them as they are"),
    };
  if (blockedBy === "leftovers")
    return {
      title: t("The webmail still holds attachments from your earlier try"),
      advice: t("They would go out as they are, even unencrypted. Remove them there: they come first in its list."),
      overrule: t("I have removed them"),
    };
  const overrule = t("Keep it as it is");
  if (blockedBy === "recipients")
    return {
      title: t("The recipients have changed since you encrypted"),
      advice: t("Anyone who was added cannot read the mail. Click “Edit”, and encrypt it again."),
      overrule,
    };
  return {
    title: t("The text in the webmail has changed"),
    advice: replacesBody
      ? t("What was added would not be sent. Copy it, click “Edit”, and add it to your text.")
      : t("What was added would go out unprotected. Copy it, click “Edit”, and add it to your text."),
    overrule,
  };
}

function Warning({
  blockedBy,
  replacesBody,
  page,
}: {
  blockedBy: SendBlockReason;
  replacesBody: boolean;
  page: ComposeWindow;
}): JSX.Element {
  const { title, advice, overrule } = warning(blockedBy, replacesBody, page.state.files);
  return (
    <Notice tone="bad" title={title}>
      {advice}{" "}
      {overrule && (
        <Button look="quiet" onClick={() => page.post({ type: "overrule" })}>
          {overrule}
        </Button>
      )}
    </Notice>
  );
}

interface ReadyProps {
  inserted: Inserted;
  page: ComposeWindow;
  /** The recipients. */
  children: ComponentChildren;
}

export function Ready({ inserted, page, children }: ReadyProps): JSX.Element {
  const notes = useRef<HTMLDivElement>(null);
  // The button that had the focus is gone.
  useEffect(() => void (document.hasFocus() && notes.current?.focus()), []);
  const { blockedBy, protection, emptiedQuote } = inserted;
  const { replacesBody } = FORMATS[page.state.format];
  const { others } = page.state.files;
  return (
    <div class="notes whole stack tight" ref={notes} tabIndex={-1}>
      {blockedBy ? (
        <Warning blockedBy={blockedBy} replacesBody={replacesBody && protection === "encrypted"} page={page} />
      ) : (
        <p role="status">
          {t("Now send the mail with your webmail's own button.")}{" "}
          {protection === "encrypted" && page.state.lacksSubject && t("The webmail's own subject is not protected.")}
        </p>
      )}
      {!blockedBy && others.length > 0 && <p class="small warn toned">{unprotected(others)}</p>}
      {emptiedQuote && (
        <Notice tone="warn">
          {t("Sealwax emptied a folded quote that it could not unfold. Check that none is left under the text.")}
        </Notice>
      )}
      {children}
    </div>
  );
}
