/** The composer while the user writes. */

import type { JSX } from "preact";
import { t } from "../../../src/i18n/i18n.ts";
import type { ComposeState } from "../../../src/protocol/model/compose.ts";
import type { Draft } from "../../../src/protocol/model/draft.ts";
import type { FrameToken } from "../../../src/protocol/model/frames.ts";
import type { PersonalMark } from "../../../src/protocol/model/keys.ts";
import { FORMATS } from "../../../src/protocol/model/mail-format.ts";
import { isInText } from "../../../src/protocol/model/outgoing-files.ts";
import { ask } from "../../../src/protocol/requests/worker.ts";
import { Choice } from "../../components/choice.tsx";
import { Busy, Button, Notice } from "../../components/controls.tsx";
import { DropZone, FileButton } from "../../components/files.tsx";
import { AddressFields, RecipientChips } from "../../features/recipients/recipient-list.tsx";
import type { Recipients } from "../../features/recipients/use-recipients.ts";
import { listOf } from "../../lib/strip-controls.ts";
import { FileList, useAttaching } from "./attachments.tsx";
import { OriginNotes } from "./drafts.tsx";
import { Editor } from "./editor.tsx";
import { EncryptButtons } from "./encrypt-buttons.tsx";
import { MissingKeys, WithoutKey } from "./missing-key.tsx";
import { SubjectNote } from "./subject-note.tsx";
import type { DraftState } from "./use-draft.ts";
import type { Manner, Protecting } from "./use-protecting.ts";

interface DraftFormProps {
  token: FrameToken;
  state: ComposeState;
  draft: Draft;
  draftState: DraftState;
  recipients: Recipients;
  mark: PersonalMark;
  focusRequests: number;
  stage: Protecting["stage"];
  /** Absent if every recipient has the user's key. */
  sendsKey?: boolean;
  hidesNames: boolean;
  signer: JSX.Element;
  progress: JSX.Element;
  onEncrypt(manner: Manner): void;
  onReview(action: "sign" | "invite"): void;
  /** Turns down the page's call for the mail. */
  onCancel(): void;
}

export function DraftForm(props: DraftFormProps): JSX.Element {
  const {
    token,
    state,
    draft,
    draftState,
    recipients,
    mark,
    focusRequests,
    stage,
    sendsKey,
    signer,
    progress,
    onReview,
  } = props;
  const { replacesBody } = FORMATS[state.format];
  const { calls } = state;
  const attaching = useAttaching(state, draftState);
  const busy = stage === "working" || attaching.busy;
  const encrypt = (manner: Manner): void => (busy ? undefined : props.onEncrypt(manner));
  return (
    <DropZone look="form" onFiles={attaching.attach}>
      <div class="notes stack tight">
        <OriginNotes {...draftState} />
        {draftState.from === "saved" && recipients.rows.length === 0 && draft.recipients.length > 0 && (
          <p class="small muted">{t("It was for {recipients}.", { recipients: listOf(draft.recipients) })}</p>
        )}
        <SubjectNote inPage={state.subject} draftState={draftState} />
        {calls?.isBare && state.to.length === 0 ? (
          <p class="small muted">{t("When you are done, use the webmail's Send. The recipients then show here.")}</p>
        ) : (
          <AddressFields {...recipients} />
        )}
        {calls?.mail && (
          <Notice tone="plain">
            <span role="status">
              {t("The webmail is waiting for this mail. Check the recipients, and click “Encrypt”.")}
            </span>
          </Notice>
        )}
        {recipients.rows.length > 0 && <RecipientChips {...recipients} />}
        <MissingKeys token={token} recipients={recipients} />
      </div>
      <Editor
        key={draft.id}
        sendsHtml={replacesBody || !!state.maxBytes}
        onFiles={attaching.attach}
        draft={draft}
        draftState={draftState}
        mark={mark}
        focusRequests={focusRequests}
        readOnly={stage === "working"}
      />
      <footer>
        <FileList draft={draft} draftState={draftState} />
        {attaching.notice}
        {progress}
        {recipients.lacking.length > 0 && (
          <WithoutKey
            lacking={recipients.lacking}
            onInvite={calls ? undefined : () => onReview("invite")}
            onPassword={() => encrypt({ byPassword: true })}
          />
        )}
        <div class="row wrap">
          {(!calls?.isBare || state.to.length > 0) && (
            <EncryptButtons
              busy={busy}
              canSend={!calls?.isBare && !calls?.mail}
              onEncrypt={(sends) => encrypt({ sends })}
            />
          )}
          {calls?.mail && <Button onClick={props.onCancel}>{t("Cancel")}</Button>}
          {!calls && (
            <Button disabled={busy} onClick={() => onReview("sign")}>
              {t("Sign only")}
            </Button>
          )}
          {!!state.maxBytes && <FileButton label={t("Attach files")} multiple onFiles={attaching.attach} />}
          {(busy || stage === "keys") && <Busy>{t("Working…")}</Busy>}
        </div>
        <div class="row wrap small terms">
          {signer}
          {sendsKey !== undefined && (
            <Choice
              checked={sendsKey}
              onChange={(checked) => ask("composer.setSendsKey", { token, sendsKey: checked })}
            >
              {t("Send my public key along")}
            </Choice>
          )}
          {!replacesBody && draft.files.some((file) => !isInText(file, draft.html)) && (
            <Choice
              checked={props.hidesNames}
              onChange={(hidesNames) => ask("composer.setHidesNames", { token, hidesNames })}
            >
              {t("Hide file names")}
            </Choice>
          )}
          {state.lacksSubject && <p class="muted">{t("The webmail's own subject is not protected.")}</p>}
          {!replacesBody && <p class="muted">{t("Files attached with the webmail's own button are not protected.")}</p>}
        </div>
      </footer>
    </DropZone>
  );
}
