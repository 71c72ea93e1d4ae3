/** The step before anything goes to the page unencrypted: it shows the very text that will be signed. */
import type { ComponentChildren, JSX } from "preact";
import type { OwnKey } from "../../src/protocol/api/own-keys.ts";
import type { Letter } from "../../src/protocol/api/writing.ts";
import type { Ticket } from "../../src/protocol/reading.ts";
import { ask } from "../../src/protocol/requests.ts";
import { t } from "../../src/protocol/text.ts";
import { Button, Notice, ProblemNotice } from "../shared/controls.tsx";
import { useLive } from "../shared/hooks.ts";
import { groupFingerprint } from "../shared/sentences.ts";
import { listOf } from "../writing/harmless.ts";
import { Enclosures, Preview } from "../writing/preview.tsx";

export function invitation({ fingerprint }: OwnKey): Letter {
  const text = [
    t("I would like to write to you in private, with OpenPGP. My public key is at the end of this mail."),
    t(
      "Please install an OpenPGP program, such as the browser extension Sealwax or Thunderbird, and make a key. Then answer this mail encrypted, and send your public key along. In Sealwax, “Write privately” does both.",
    ),
    `${t("The fingerprint of my key:")}\n${groupFingerprint(fingerprint)}`,
  ].join("\n\n");
  return { text, subject: t("Let us write in private"), files: [] };
}

interface ClearTextProps {
  ticket: Ticket;
  letter: Letter;
  isInvitation: boolean;
  busy: boolean;
  recipients: readonly string[];
  /** What stands above the buttons. */
  children: ComponentChildren;
  onBack(): void;
  onConfirm(): void;
}

export function ClearText({
  ticket,
  letter,
  isInvitation,
  busy,
  recipients,
  children,
  onBack,
  onConfirm,
}: ClearTextProps): JSX.Element {
  const { value: prepared, problem } = useLive(
    () => ask("composer.prepare", { ticket, text: letter.text }),
    [letter.text],
  );
  return (
    <>
      <div class="notes stack tight">
        <p class="small enclosure">{t("To: {recipients}", { recipients: listOf(recipients) })}</p>
        {!isInvitation && <Enclosures subject={letter.subject} files={letter.files.map(({ name }) => name)} />}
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
