/** The step before anything goes to the page unencrypted: it shows the very text that will be signed. */
import type { ComponentChildren, JSX } from "preact";
import { t } from "../../../src/i18n/i18n.ts";
import type { DraftContent } from "../../../src/protocol/model/draft.ts";
import type { FrameToken } from "../../../src/protocol/model/frames.ts";
import { ask } from "../../../src/protocol/requests/worker.ts";
import { Button, Notice, ProblemNotice } from "../../components/controls.tsx";
import { Attachments, Preview } from "../../features/recipients/preview.tsx";
import { useQuery } from "../../lib/hooks.ts";
import { listOf } from "../../lib/strip-controls.ts";

interface ClearTextProps {
  token: FrameToken;
  content: DraftContent;
  isInvitation: boolean;
  busy: boolean;
  recipients: readonly string[];
  /** What stands above the buttons. */
  children: ComponentChildren;
  onBack(): void;
  onConfirm(): void;
}

export function ClearText({
  token,
  content,
  isInvitation,
  busy,
  recipients,
  children,
  onBack,
  onConfirm,
}: ClearTextProps): JSX.Element {
  const { value: prepared, problem } = useQuery([], () => ask("composer.prepare", { token, text: content.text }), [
    content.text,
  ]);
  return (
    <>
      <div class="notes stack tight">
        <p class="small summary-line">{t("To: {recipients}", { recipients: listOf(recipients) })}</p>
        {!isInvitation && <Attachments subject={content.subject} files={content.files.map(({ name }) => name)} />}
        {isInvitation ? (
          <Notice tone="plain" title={t("Send this invitation?")}>
            {t(
              "It is signed, and carries your public key. Your draft is not in it: that stays saved here until they answer.",
            )}
          </Notice>
        ) : (
          <Notice tone="warn" title={t("Sign without encrypting?")}>
            {t("Your provider, and anyone who gets the mail, can read this text and its attachments.")}
          </Notice>
        )}
        {content.html && (
          <p class="small">{t("A mail that is only signed goes without formatting, and its pictures as files.")}</p>
        )}
        <ProblemNotice problem={problem} />
      </div>
      <div class="paper">{prepared && <Preview text={prepared} />}</div>
      <footer class="stack tight">
        {children}
        <div class="row">
          <Button look="primary" disabled={busy || !prepared} onClick={onConfirm}>
            {t("Confirm")}
          </Button>
          <Button onClick={onBack}>{t("Back")}</Button>
        </div>
      </footer>
    </>
  );
}
