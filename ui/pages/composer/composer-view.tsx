/** The composer at work: it chooses between writing, the step before signing alone, and the mail that is ready. */
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { t } from "../../../src/i18n/i18n.ts";
import { recipientsOf } from "../../../src/protocol/model/compose.ts";
import { holdsMail } from "../../../src/protocol/model/composing.ts";
import type { FrameToken } from "../../../src/protocol/model/frames.ts";
import { invitation } from "../../../src/protocol/model/invitation.ts";
import type { Sender } from "../../../src/protocol/requests/compose.ts";
import { CardWait } from "../../components/card-wait.tsx";
import { Busy, Button, Notice, ProblemNotice } from "../../components/controls.tsx";
import { RecipientChips } from "../../features/recipients/recipient-list.tsx";
import { useSigner } from "../../features/recipients/signer.tsx";
import { useRecipients } from "../../features/recipients/use-recipients.ts";
import { ClearText } from "./clear-text.tsx";
import { DraftForm } from "./draft-form.tsx";
import { DraftActions } from "./drafts.tsx";
import { Ready, readyTitle, readyTone } from "./ready.tsx";
import { Shell } from "./shell.tsx";
import type { ComposeWindow } from "./use-compose-window.ts";
import { useDraft } from "./use-draft.ts";
import { endCall, usePageCalls } from "./use-page-calls.ts";
import { useProtecting } from "./use-protecting.ts";

interface ComposerViewProps {
  token: FrameToken;
  page: ComposeWindow;
  sender: Sender;
}

export function ComposerView({
  token,
  page,
  sender: { keys, mark, sendsKey, hidesNames },
}: ComposerViewProps): JSX.Element {
  const { state, composing } = page;
  const [review, setReview] = useState<"sign" | "invite">();
  // A page that calls the API names any address that it likes, and can give the frame the focus.
  const recipients = useRecipients(state, token, composing.phase === "protecting", !!state.calls);
  const { rows } = recipients;
  // An invitation goes to fewer people than the draft, which waits for all of them.
  const addressed = useRef<string[]>([]);
  if (!holdsMail(composing) || addressed.current.length === 0)
    addressed.current = [...new Set([...recipientsOf(state), ...rows.map(({ address }) => address)])];
  const draftState = useDraft(token, addressed.current, page);
  const { draft } = draftState;
  const { key, line: signer } = useSigner(keys, state.from);
  const lacksMyKey = rows.some(({ holds }) => !holds.includes(key.fingerprint));
  const withKey = sendsKey && lacksMyKey;
  const { stage, problem, sealedFor, start, cancel } = useProtecting({
    token,
    page,
    draftState,
    recipients,
    key,
    withKey,
    hidesNames,
  });
  const callProblem = usePageCalls(token, page, draftState, problem);
  const isInPage = "protection" in composing;

  function show(step?: typeof review): void {
    cancel();
    setReview(step);
  }
  useEffect(() => setReview(undefined), [isInPage]);
  // A click that waits for the passphrase was meant for the draft of that time.
  useLayoutEffect(() => show(), [draft?.id]);

  if (isInPage) {
    const { protection, blockedBy } = composing;
    return (
      <Shell
        title={readyTitle(composing)}
        tone={readyTone(composing)}
        mark={mark}
        actions={<Button onClick={() => page.post({ type: "edit" })}>{t("Edit")}</Button>}
      >
        <Ready inserted={composing} page={page} invitees={recipients.lacking.map(({ address }) => address)}>
          {protection === "encrypted" && !blockedBy && <RecipientChips rows={sealedFor} isSealed />}
        </Ready>
      </Shell>
    );
  }

  const progress = (
    <>
      {composing.held && !stage && (
        <Notice tone="bad">{t("The mail was not sent: your text is not in it yet. Finish it here first.")}</Notice>
      )}
      {state.guessed?.hasSend === false && (
        <p class="small warn toned">
          {t("Sealwax has not found this webmail's Send button, and cannot hold it back. Encrypt before you send.")}
        </p>
      )}
      {stage === "unlock" && (
        <Notice tone="plain">{t("Unlock your key in Sealwax's window. This goes on by itself afterwards.")}</Notice>
      )}
      <CardWait when={key.linked && (stage === "working" || draftState.busy)} />
      <ProblemNotice
        problem={problem?.code === "keyless" && recipients.lacking.length === 0 ? undefined : (problem ?? callProblem)}
      />
    </>
  );
  const shell = {
    title: t("Private mail"),
    mark,
    actions: (
      <DraftActions draftState={draftState} onClose={state.calls ? undefined : () => page.post({ type: "close" })} />
    ),
  };
  if (!draft)
    return (
      <Shell {...shell}>
        <div class="notes whole">
          {draftState.problem ? <ProblemNotice problem={draftState.problem} onRetry={draftState.retry} /> : <Busy />}
        </div>
      </Shell>
    );

  if (review) {
    return (
      <Shell {...shell} tone="warn" title={t("Not encrypted")}>
        <ClearText
          token={token}
          content={review === "invite" ? invitation(key.fingerprint) : draft}
          recipients={review === "invite" ? recipients.lacking.map(({ address }) => address) : recipientsOf(state)}
          isInvitation={review === "invite"}
          busy={stage === "working"}
          onBack={() => show()}
          onConfirm={() => start(review)}
        >
          {progress}
          {signer}
        </ClearText>
      </Shell>
    );
  }

  return (
    <Shell {...shell}>
      <DraftForm
        {...{ token, state, draft, draftState, recipients, mark, stage, signer, progress, hidesNames }}
        focusRequests={page.focusRequests}
        sendsKey={lacksMyKey ? sendsKey : undefined}
        onEncrypt={(manner) => start("encrypt", manner)}
        onReview={show}
        onCancel={() => {
          show();
          endCall(page, state.calls?.mail, "cancelled");
        }}
      />
    </Shell>
  );
}
