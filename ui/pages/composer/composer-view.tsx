/** The composer at work: it chooses between writing, the step before signing alone, and the sealed mail. */
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { t } from "../../../src/i18n/i18n.ts";
import { addressHeadersKey, type ComposeState, recipientsOf } from "../../../src/protocol/model/compose.ts";
import type { FrameToken } from "../../../src/protocol/model/frames.ts";
import type { Sender } from "../../../src/protocol/requests/compose.ts";
import { CardWait } from "../../components/card-wait.tsx";
import { Busy, Button, Notice, ProblemNotice } from "../../components/controls.tsx";
import { RecipientChips } from "../../features/recipients/recipient-list.tsx";
import { useSigner } from "../../features/recipients/signer.tsx";
import { useRecipients } from "../../features/recipients/use-recipients.ts";
import { ClearText, invitation } from "./clear-text.tsx";
import { DraftForm } from "./draft-form.tsx";
import { DraftActions } from "./drafts.tsx";
import { Sealed, sealedTitle } from "./ready.tsx";
import { Shell } from "./shell.tsx";
import { useDraft } from "./use-draft.ts";
import type { Page } from "./use-page.ts";
import { type PendingAction, useProtecting } from "./use-protecting.ts";

interface ComposerViewProps {
  token: FrameToken;
  page: Page;
  state: ComposeState;
  sender: Sender;
}

export function ComposerView({ token, page, state, sender: { keys, mark, sendsKey } }: ComposerViewProps): JSX.Element {
  const [wish, setWish] = useState<PendingAction>();
  const [review, setReview] = useState<"sign" | "invite">();
  const recipients = useRecipients(state, token, !!wish);
  const { rows } = recipients;
  const writing = useDraft(token, [...new Set([...recipientsOf(state), ...rows.map(({ address }) => address)])]);
  const { letter } = writing;
  const { key, line: signer } = useSigner(keys, state.from);
  const lacksMyKey = rows.some(({ holds }) => !holds.includes(key.fingerprint));
  const withKey = sendsKey && lacksMyKey;
  const desk = { token, page, state, writing, recipients, key, withKey };
  const { stage, problem, reusesFiles, cancel } = useProtecting(wish, () => setWish(undefined), desk);

  function want(what: Omit<PendingAction, "envelope">): void {
    writing.keep();
    setWish({ ...what, envelope: addressHeadersKey(state) });
  }
  function show(step?: typeof review): void {
    cancel();
    setReview(step);
  }
  useEffect(() => setReview(undefined), [state.sealed]);
  // A click that waits for the passphrase was meant for the letter of that time.
  useLayoutEffect(() => show(), [writing.draft]);

  if (state.sealed) {
    const edit = <Button onClick={() => page.wish("withdraw")}>{t("Edit")}</Button>;
    return (
      <Shell
        title={sealedTitle(state)}
        tone={state.objection ? "bad" : state.sealed === "encrypted" ? "good" : "warn"}
        mark={mark}
        actions={edit}
      >
        <Sealed state={state} page={page} reusesFiles={reusesFiles}>
          {state.sealed === "encrypted" && !state.objection && <RecipientChips rows={rows} />}
        </Sealed>
      </Shell>
    );
  }

  const progress = (
    <>
      {page.wasHeld && !stage && (
        <Notice tone="bad">{t("The mail was not sent: your text is not in it yet. Finish it here first.")}</Notice>
      )}
      {stage === "unlock" && (
        <Notice tone="plain">{t("Unlock your key in Sealwax's window. This goes on by itself afterwards.")}</Notice>
      )}
      <CardWait when={key.linked && (stage === "sealing" || writing.busy)} />
      <ProblemNotice problem={problem?.code === "keyless" && recipients.lacking.length === 0 ? undefined : problem} />
    </>
  );
  const shell = {
    title: t("Private mail"),
    mark,
    actions: <DraftActions writing={writing} onClose={() => page.wish("close")} />,
  };
  if (!letter)
    return (
      <Shell {...shell}>
        <div class="notes whole">
          {writing.problem ? <ProblemNotice problem={writing.problem} onRetry={writing.retry} /> : <Busy />}
        </div>
      </Shell>
    );

  if (review) {
    const shown = review === "invite" ? invitation(key) : letter;
    return (
      <Shell {...shell} tone="warn" title={t("Not encrypted")}>
        <ClearText
          token={token}
          letter={shown}
          recipients={recipientsOf(state)}
          isInvitation={review === "invite"}
          busy={stage === "sealing"}
          onBack={() => show()}
          onConfirm={() => want({ action: review, letter: shown })}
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
        {...{ token, state, letter, writing, recipients, mark, stage, signer, progress }}
        focusRequests={page.focusRequests}
        sendsKey={lacksMyKey ? sendsKey : undefined}
        onEncrypt={(byPassword) => want({ action: "encrypt", byPassword })}
        onReview={show}
      />
    </Shell>
  );
}
