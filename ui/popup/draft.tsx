import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { OwnKey } from "../../src/protocol/api/own-keys.ts";
import type { DraftReview } from "../../src/protocol/api/writing.ts";
import { ask } from "../../src/protocol/requests.ts";
import { Button, Notice, ProblemNotice, Select } from "../shared/controls.tsx";
import { useAction } from "../shared/hooks.ts";
import { UnlockForm } from "../shared/keys.tsx";
import { keyTitle } from "../shared/sentences.ts";
import { useRecipients } from "./recipients.tsx";
import type { DraftAction } from "./site.tsx";

interface DraftProps {
  tabId: number;
  action: DraftAction;
  keys: readonly OwnKey[];
  onBack(): void;
  onDone(): void;
}

const label = (key: OwnKey): string =>
  key.name && key.addresses[0] ? `${key.name} <${key.addresses[0]}>` : keyTitle(key);

/** A valid key, if possible for the From address, and if possible unlocked. */
function bestKey(keys: readonly OwnKey[], from: string | undefined): OwnKey {
  const rank = (key: OwnKey): number =>
    4 * Number(key.status === "valid" && !key.elsewhere) +
    2 * Number(key.addresses.includes(from ?? "")) +
    Number(key.unlocked);
  return keys.toSorted((a, b) => rank(b) - rank(a))[0];
}

/** Shows what will be signed and who will be able to read it. Only this text is sealed, whatever the page does meanwhile. */
export function Draft({ tabId, action, keys, onBack, onDone }: DraftProps): JSX.Element {
  const [review, setReview] = useState<DraftReview>();
  const [chosen, setChosen] = useState<string>();
  const work = useAction();
  useEffect(() => void work.run(() => ask("draft.review", { tabId, action }).then(setReview)), []);
  const encrypts = action === "encrypt";
  const recipients = useRecipients(encrypts ? review : undefined);
  const key = keys.find(({ fingerprint }) => fingerprint === chosen) ?? bestKey(keys, review?.from);
  const needsUnlock = !key.unlocked && !key.elsewhere;
  const isBlocked = encrypts && (!recipients.keys || review?.hiddenQuote);
  const seal = (shown: DraftReview): Promise<void> =>
    ask("draft.seal", {
      tabId,
      review: shown,
      signer: key.fingerprint,
      recipients: encrypts ? recipients.keys : undefined,
    }).then(onDone);

  return (
    <>
      <h2>{encrypts ? "Encrypt and sign this text?" : "Sign this text?"}</h2>
      {review && (
        <>
          {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard has to reach it */}
          <pre class="preview" tabIndex={0}>
            {review.prepared}
          </pre>
          {review.formatted && (
            <Notice tone="warn">The draft becomes plain text. Pictures, link targets and styles are left out.</Notice>
          )}
          {encrypts && review.hiddenQuote && (
            <Notice tone="bad" title="A folded quote would go out unencrypted">
              Unfold it with the three dots under your text, and try again.
            </Notice>
          )}
          {encrypts && recipients.list}
          {keys.length > 1 ? (
            <Select
              label="Signed as"
              value={key.fingerprint}
              options={keys.map((one) => [one.fingerprint, label(one)])}
              onChange={setChosen}
            />
          ) : (
            <p>
              Signed as{" "}
              <b>
                <bdi>{label(key)}</bdi>
              </b>
            </p>
          )}
          <p class="small muted">
            {encrypts
              ? "The subject and attachments stay unencrypted, and your provider may already have saved this draft."
              : "Anyone can read a signed mail. Do not edit it after signing."}
          </p>
          {needsUnlock && <UnlockForm />}
        </>
      )}
      <ProblemNotice problem={work.problem} />
      <div class="row">
        <Button look="wide" onClick={onBack}>
          Back
        </Button>
        {work.problem?.code === "already-encrypted" && (
          <Button look="primary wide" onClick={() => work.run(() => ask("draft.undo", { tabId }).then(onBack))}>
            Undo
          </Button>
        )}
        {review && (
          <Button
            look="primary wide"
            disabled={work.busy || needsUnlock || isBlocked}
            onClick={() => work.run(() => seal(review))}
          >
            Confirm
          </Button>
        )}
      </div>
    </>
  );
}
