import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { t } from "../../../src/i18n/i18n.ts";
import type { DraftReview } from "../../../src/protocol/requests/compose.ts";
import type { OwnKey } from "../../../src/protocol/requests/own-keys.ts";
import { ask } from "../../../src/protocol/requests/worker.ts";
import { CardWait } from "../../components/card-wait.tsx";
import { Button, Notice, ProblemNotice } from "../../components/controls.tsx";
import { Preview } from "../../features/recipients/preview.tsx";
import { AddressFields, RecipientChips, RecipientNotes } from "../../features/recipients/recipient-list.tsx";
import { needsUnlock, useSigner } from "../../features/recipients/signer.tsx";
import { type Recipients, useRecipients } from "../../features/recipients/use-recipients.ts";
import { useAction } from "../../lib/hooks.ts";
import type { DraftAction } from "./site.tsx";
import { Unlock } from "./unlock.tsx";

interface DraftProps {
  tabId: number;
  action: DraftAction;
  keys: readonly OwnKey[];
  onBack(): void;
  onDone(): void;
}

function Readers({ recipients }: { recipients: Recipients }): JSX.Element {
  return (
    <section class="stack tight" aria-labelledby="recipients">
      <h2 id="recipients" class="caption">
        {t("Who can read it, besides you")}
      </h2>
      <AddressFields {...recipients} />
      <RecipientChips {...recipients} />
      <RecipientNotes recipients={recipients}>
        <p class="small">{t("“Write privately” can invite them, or use a shared password.")}</p>
      </RecipientNotes>
    </section>
  );
}

/** Shows what will be signed and who will be able to read it. Only this text is protected, whatever the page does meanwhile. */
export function Draft({ tabId, action, keys, onBack, onDone }: DraftProps): JSX.Element {
  const [review, setReview] = useState<DraftReview>();
  const work = useAction();
  const load = (): void => void work.run(() => ask("draft.review", { tabId, action }).then(setReview));
  useEffect(load, []);
  const encrypts = action === "encrypt";
  const recipients = useRecipients(encrypts ? review : undefined);
  const { key, line } = useSigner(keys, review?.from);
  const { isWhole, isSettled, lacking, resolved } = recipients;
  const isBlocked = encrypts && (!isWhole || !isSettled || lacking.length > 0 || review?.hiddenQuote);
  const protect = (shown: DraftReview): Promise<void> =>
    ask("draft.protect", {
      tabId,
      review: shown,
      signer: key.fingerprint,
      recipients: encrypts ? resolved : undefined,
    }).then(onDone);

  return (
    <>
      <h2>{encrypts ? t("Encrypt and sign this text?") : t("Sign this text?")}</h2>
      {review && (
        <>
          <Preview text={review.prepared} />
          {review.formatted && (
            <Notice tone="warn">
              {t("The draft becomes plain text. Pictures, link targets and styles are left out.")}
            </Notice>
          )}
          {encrypts && review.hiddenQuote && (
            <Notice tone="bad" title={t("A folded quote would go out unencrypted")}>
              {t("Unfold it with the three dots under your text, and try again.")}
            </Notice>
          )}
          {encrypts && <Readers recipients={recipients} />}
          {line}
          <p class="small muted">
            {encrypts
              ? t("The subject and attachments stay unencrypted, and your provider may already have saved this draft.")
              : t("Anyone can read a signed mail. Do not edit it after signing.")}
          </p>
          {needsUnlock(key) && <Unlock />}
        </>
      )}
      <CardWait when={work.busy && !!review && key.linked} />
      <ProblemNotice
        problem={work.problem}
        onRetry={work.problem?.code === "interrupted" && !review ? load : undefined}
      />
      <div class="row">
        <Button look="wide" onClick={onBack}>
          {t("Back")}
        </Button>
        {work.problem?.code === "already-encrypted" && (
          <Button look="primary wide" onClick={() => work.run(() => ask("draft.undo", { tabId }).then(onBack))}>
            {t("Undo")}
          </Button>
        )}
        {review && (
          <Button
            look="primary wide"
            disabled={work.busy || needsUnlock(key) || isBlocked}
            onClick={() => work.run(() => protect(review))}
          >
            {t("Confirm")}
          </Button>
        )}
      </div>
    </>
  );
}
