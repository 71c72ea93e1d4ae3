/** The composer at work: writing, the step before signing alone, and the sealed mail. */
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Sender } from "../../src/protocol/api/writing.ts";
import { type ComposeState, envelopeKey, recipientsOf } from "../../src/protocol/compose.ts";
import type { Ticket } from "../../src/protocol/reading.ts";
import { ask } from "../../src/protocol/requests.ts";
import { t } from "../../src/protocol/text.ts";
import { CardWait } from "../shared/card-wait.tsx";
import { Choice } from "../shared/choice.tsx";
import { Busy, Button, Notice, ProblemNotice } from "../shared/controls.tsx";
import { DropZone, FileButton } from "../shared/files.tsx";
import { listOf } from "../writing/harmless.ts";
import { AddressFields, RecipientChips } from "../writing/recipient-list.tsx";
import { useSigner } from "../writing/signer.tsx";
import { useRecipients } from "../writing/use-recipients.ts";
import { FileList, useAttaching } from "./attachments.tsx";
import { ClearText, invitation } from "./clear-text.tsx";
import { DraftActions, OriginNotes } from "./drafts.tsx";
import { Editor, Subject } from "./editor.tsx";
import { Remedies } from "./remedies.tsx";
import { Sealed, sealedTitle } from "./sealed.tsx";
import { Shell } from "./shell.tsx";
import { useLetter } from "./use-letter.ts";
import type { Page } from "./use-page.ts";
import { useSealing, type Wish } from "./use-sealing.ts";

interface DeskProps {
  ticket: Ticket;
  page: Page;
  state: ComposeState;
  sender: Sender;
}

export function Desk({ ticket, page, state, sender: { keys, mark, sendsKey } }: DeskProps): JSX.Element {
  const [wish, setWish] = useState<Wish>();
  const [review, setReview] = useState<"sign" | "invite">();
  const recipients = useRecipients(state, ticket, !!wish);
  const { rows } = recipients;
  const writing = useLetter(ticket, [...new Set([...recipientsOf(state), ...rows.map(({ address }) => address)])]);
  const { letter } = writing;
  const { key, line: signer } = useSigner(keys, state.from);
  const lacksMyKey = rows.some(({ holds }) => !holds.includes(key.fingerprint));
  const sealing = useSealing(wish, () => setWish(undefined), {
    ticket,
    state,
    writing,
    recipients,
    key,
    withKey: sendsKey && lacksMyKey,
  });
  const attaching = useAttaching(state, writing);
  const busy = sealing.stage === "sealing" || attaching.busy;
  const want = (what: Omit<Wish, "envelope">): void =>
    busy ? undefined : setWish({ ...what, envelope: envelopeKey(state) });
  useEffect(() => setReview(undefined), [state.sealed]);

  if (state.sealed) {
    const edit = <Button onClick={() => page.wish("withdraw")}>{t("Edit")}</Button>;
    return (
      <Shell
        title={sealedTitle(state)}
        tone={state.objection ? "bad" : state.sealed === "encrypted" ? "good" : "warn"}
        mark={mark}
        actions={edit}
      >
        <Sealed state={state} page={page} hasStaleFiles={sealing.hasStaleFiles}>
          {state.sealed === "encrypted" && !state.objection && <RecipientChips rows={rows} />}
        </Sealed>
      </Shell>
    );
  }

  const progress = (
    <>
      {page.wasHeld && !sealing.stage && (
        <Notice tone="bad">
          {t("The mail was not sent, because it is not sealed yet. Use the buttons below first.")}
        </Notice>
      )}
      {sealing.stage === "unlock" && (
        <Notice tone="plain">{t("Unlock your key in Sealwax's window. This goes on by itself afterwards.")}</Notice>
      )}
      <CardWait when={key.linked && (sealing.stage === "sealing" || writing.busy)} />
      <ProblemNotice
        problem={sealing.problem?.code === "keyless" && recipients.lacking.length === 0 ? undefined : sealing.problem}
      />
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
        <div class="notes whole">{writing.problem ? <ProblemNotice problem={writing.problem} /> : <Busy />}</div>
      </Shell>
    );

  if (review) {
    const shown = review === "invite" ? invitation(key) : letter;
    const back = (): void => {
      setWish(undefined);
      setReview(undefined);
    };
    return (
      <Shell {...shell} tone="warn" title={t("Not encrypted")}>
        <ClearText
          ticket={ticket}
          letter={shown}
          isInvitation={review === "invite"}
          busy={busy}
          footer={
            <>
              {progress}
              {signer}
            </>
          }
          onBack={back}
          onConfirm={() => want({ action: review, letter: shown })}
        >
          <p class="small">
            <bdi>{t("To: {recipients}", { recipients: listOf(recipientsOf(state)) })}</bdi>
          </p>
        </ClearText>
      </Shell>
    );
  }

  return (
    <Shell {...shell}>
      <DropZone look="desk" onFiles={attaching.attach}>
        <div class="notes stack tight">
          {rows.length > 0 && <RecipientChips rows={rows} />}
          <AddressFields {...recipients} />
          <Remedies
            ticket={ticket}
            recipients={recipients}
            onInvite={() => setReview("invite")}
            onPassword={() => want({ action: "encrypt", byPassword: true })}
          />
          <OriginNotes {...writing} />
          {state.mime && <Subject letter={letter} writing={writing} />}
        </div>
        <Editor
          letter={letter}
          writing={writing}
          mark={mark}
          summons={page.summons}
          readOnly={sealing.stage === "sealing"}
          onSubmit={() => want({ action: "encrypt" })}
        />
        <footer class="stack tight">
          <FileList letter={letter} writing={writing} />
          {attaching.notice}
          {progress}
          <div class="row wrap">
            <Button look="primary" icon="locked" disabled={busy} onClick={() => want({ action: "encrypt" })}>
              {t("Encrypt")}
            </Button>
            <Button onClick={() => setReview("sign")}>{t("Sign only")}</Button>
            {!!state.mostBytes && <FileButton label={t("Attach files")} multiple onFiles={attaching.attach} />}
            {(busy || sealing.stage === "keys") && <Busy>{t("Working…")}</Busy>}
          </div>
          <div class="row wrap small terms">
            {signer}
            {lacksMyKey && (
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
    </Shell>
  );
}
