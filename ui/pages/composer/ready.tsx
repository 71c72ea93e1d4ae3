/** What a composer shows once its draft is in the page. */
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { t } from "../../../src/i18n/i18n.ts";
import type { ComposeState, SendBlockReason } from "../../../src/protocol/model/compose.ts";
import type { InPage } from "../../../src/protocol/model/composing.ts";
import { FORMATS } from "../../../src/protocol/model/mail-format.ts";
import { Busy, Button, Notice, type Tone } from "../../components/controls.tsx";
import { explain } from "../../lib/error-sentences/index.ts";
import { listOf } from "../../lib/strip-controls.ts";
import type { ComposeWindow } from "./use-compose-window.ts";

export function readyTone({ protection, blockedBy, press }: InPage): Tone {
  if (blockedBy && blockedBy !== "uploading") return "bad";
  return protection === "encrypted" && !blockedBy && press !== "stalled" ? "good" : "warn";
}

export function readyTitle({ protection, blockedBy }: InPage): string {
  if (blockedBy) return t("Not ready to send");
  return protection === "encrypted"
    ? t("Encrypted and signed")
    : protection === "signed"
      ? t("Signed, not encrypted")
      : t("Invitation ready");
}

export const unprotected = (files: readonly string[]): string =>
  t("Sealwax does not encrypt or sign the webmail's own attachments: {files}", { files: listOf(files) });

/** `overrule` labels the button that lets the mail go all the same. */
function warning(
  blockedBy: SendBlockReason,
  replacesBody: boolean,
  { files: { missing, others }, guessed, kind }: ComposeState,
  invitees: readonly string[],
): { title: string; advice: string; overrule?: string } {
  if (blockedBy === "site-files") return explain({ code: blockedBy });
  if (blockedBy === "invitees")
    return {
      title: t("The invitation is only for {recipients}", { recipients: listOf(invitees) }),
      advice: t("Remove the other recipients in the webmail. Your draft keeps them."),
    };
  if (blockedBy === "subject")
    return {
      title: t("The subject has changed since you encrypted"),
      advice: t("It would go out unencrypted. Click “Edit”, and encrypt again."),
      overrule: t("Keep it as it is"),
    };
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
      overrule: guessed && t("I see them attached"),
    };
  if (blockedBy === "other-files")
    return {
      title: unprotected(others),
      advice:
        kind === "forward"
          ? t("Remove them there. Attach in Sealwax only those that it does not list already.")
          : t("Remove them there, and attach them in Sealwax instead."),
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
  invitees,
}: {
  blockedBy: SendBlockReason;
  replacesBody: boolean;
  page: ComposeWindow;
  invitees: readonly string[];
}): JSX.Element {
  const { title, advice, overrule } = warning(blockedBy, replacesBody, page.state, invitees);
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
  inserted: InPage;
  invitees: readonly string[];
  page: ComposeWindow;
  /** The recipients. */
  children?: ComponentChildren;
}

export function Ready({ inserted, page, invitees, children }: ReadyProps): JSX.Element {
  const notes = useRef<HTMLDivElement>(null);
  // The button that had the focus is gone.
  useEffect(() => void (document.hasFocus() && notes.current?.focus()), []);
  const { blockedBy, protection, emptiedQuote, press, phase } = inserted;
  const { replacesBody } = FORMATS[page.state.format];
  const { others } = page.state.files;
  return (
    <div class="notes whole stack tight" ref={notes} tabIndex={-1}>
      {blockedBy === "uploading" ? (
        <Busy>{t("The webmail is still uploading the files.")}</Busy>
      ) : blockedBy ? (
        <Warning {...{ blockedBy, page, invitees }} replacesBody={replacesBody && protection === "encrypted"} />
      ) : phase === "sent" || (phase === "sending" && page.state.calls && !press) ? (
        <p role="status">{t("The webmail has taken the mail.")}</p>
      ) : press === "stalled" ? (
        <Notice tone="bad" title={t("The webmail has not sent the mail so far")}>
          {t("See whether it is still at work, asks something or shows an error. Then use its own Send button.")}
        </Notice>
      ) : press ? (
        <Busy>{t("Sending…")}</Busy>
      ) : (
        <p role="status">
          {t("Now send the mail with your webmail's own button.")}{" "}
          {protection === "encrypted" && page.state.lacksSubject && t("The webmail's own subject is not protected.")}
        </p>
      )}
      {blockedBy && press === "due" && <p class="small">{t("The mail is sent as soon as its files are there.")}</p>}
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
