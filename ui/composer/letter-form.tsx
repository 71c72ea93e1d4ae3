/** The composer while the user writes. */
import type { JSX } from "preact";
import type { Letter } from "../../src/protocol/api/writing.ts";
import type { ComposeState } from "../../src/protocol/compose.ts";
import type { Mark } from "../../src/protocol/keys.ts";
import type { Ticket } from "../../src/protocol/reading.ts";
import { ask } from "../../src/protocol/requests.ts";
import { t } from "../../src/protocol/text.ts";
import { Choice } from "../shared/choice.tsx";
import { Busy, Button } from "../shared/controls.tsx";
import { DropZone, FileButton } from "../shared/files.tsx";
import { AddressFields, RecipientChips } from "../writing/recipient-list.tsx";
import type { Recipients } from "../writing/use-recipients.ts";
import { FileList, useAttaching } from "./attachments.tsx";
import { OriginNotes } from "./drafts.tsx";
import { Editor, Subject } from "./editor.tsx";
import { Remedies, WithoutKey } from "./remedies.tsx";
import type { Writing } from "./use-letter.ts";
import type { Sealing } from "./use-sealing.ts";

interface LetterFormProps {
  ticket: Ticket;
  state: ComposeState;
  letter: Letter;
  writing: Writing;
  recipients: Recipients;
  mark: Mark;
  summons: number;
  stage: Sealing["stage"];
  /** Absent if every recipient has the user's key. */
  sendsKey?: boolean;
  signer: JSX.Element;
  progress: JSX.Element;
  onEncrypt(byPassword?: boolean): void;
  onReview(action: "sign" | "invite"): void;
}

export function LetterForm(props: LetterFormProps): JSX.Element {
  const { ticket, state, letter, writing, recipients, mark, summons, stage, sendsKey, signer, progress, onReview } =
    props;
  const attaching = useAttaching(state, writing);
  const busy = stage === "sealing" || attaching.busy;
  const encrypt = (byPassword?: boolean): void => (busy ? undefined : props.onEncrypt(byPassword));
  return (
    <DropZone look="desk" onFiles={attaching.attach}>
      <div class="notes stack tight">
        <OriginNotes {...writing} />
        {recipients.rows.length > 0 && <RecipientChips {...recipients} />}
        <AddressFields {...recipients} />
        <Remedies ticket={ticket} recipients={recipients} />
      </div>
      {state.mime && <Subject letter={letter} writing={writing} />}
      <Editor
        letter={letter}
        writing={writing}
        mark={mark}
        summons={summons}
        readOnly={stage === "sealing"}
        onSubmit={() => encrypt()}
      />
      <footer class="stack tight">
        <FileList letter={letter} writing={writing} />
        {attaching.notice}
        {progress}
        {recipients.lacking.length > 0 && (
          <WithoutKey onInvite={() => onReview("invite")} onPassword={() => encrypt(true)} />
        )}
        <div class="row wrap">
          <Button look="primary" icon="locked" disabled={busy} onClick={() => encrypt()}>
            {t("Encrypt")}
          </Button>
          <Button disabled={busy} onClick={() => onReview("sign")}>
            {t("Sign only")}
          </Button>
          {!!state.mostBytes && <FileButton label={t("Attach files")} multiple onFiles={attaching.attach} />}
          {(busy || stage === "keys") && <Busy>{t("Working…")}</Busy>}
        </div>
        <div class="row wrap small terms">
          {signer}
          {sendsKey !== undefined && (
            <Choice
              checked={sendsKey}
              onChange={(checked) => ask("composer.setSendsKey", { ticket, sendsKey: checked })}
            >
              {t("Send my public key along")}
            </Choice>
          )}
          {!state.mime && (
            <p class="muted">
              {t("The subject is not protected, nor are files attached with the webmail's own button.")}
            </p>
          )}
        </div>
      </footer>
    </DropZone>
  );
}
