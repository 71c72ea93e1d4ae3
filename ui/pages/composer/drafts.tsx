import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { language, t } from "../../../src/i18n/i18n.ts";
import type { SavedDraft } from "../../../src/protocol/model/draft.ts";
import { Button, Notice, ProblemNotice } from "../../components/controls.tsx";
import { listOf } from "../../lib/strip-controls.ts";
import { ForwardNotes } from "./forward-notes.tsx";
import type { DraftState } from "./use-draft.ts";

function draftTitle({ saved, recipients }: SavedDraft): string {
  const time = new Date(saved).toLocaleString(language(), { dateStyle: "medium", timeStyle: "short" });
  return recipients.length > 0 ? t("{time}, to {recipients}", { time, recipients: listOf(recipients) }) : time;
}

function SavedDrafts({ draft: shown, savedDrafts = [], open }: DraftState): JSX.Element | null {
  const others = savedDrafts.filter(({ id }) => id !== shown?.id);
  if (others.length === 0) return null;
  return (
    <select
      class="input drafts"
      aria-label={t("Saved drafts")}
      value=""
      onChange={({ currentTarget }) => open(currentTarget.value)}
    >
      <option value="" disabled>
        {t("Saved drafts")}
      </option>
      {others.map((draft) => (
        <option key={draft.id} value={draft.id}>
          {draftTitle(draft)}
        </option>
      ))}
    </select>
  );
}

/**
 * Closing keeps the draft, and is refused if it cannot. Discarding cannot be undone, so it takes a second click. Without
 * `onClose`, only the site can take the composer away, which therefore starts afresh.
 */
export function DraftActions({ draftState, onClose }: { draftState: DraftState; onClose?(): void }): JSX.Element {
  const [isAsking, setAsking] = useState(false);
  const { saveState, park, discard } = draftState;
  if (isAsking) {
    return (
      <>
        <Button look="quiet" onClick={() => discard().then(onClose ?? (() => location.reload()))}>
          {t("Delete this draft for good")}
        </Button>
        <Button look="quiet" onClick={() => setAsking(false)}>
          {t("Keep it")}
        </Button>
      </>
    );
  }
  return (
    <>
      {typeof saveState === "string" && (
        <span class="small muted save-state">{saveState === "saved" ? t("Draft saved") : t("Saving…")}</span>
      )}
      <SavedDrafts {...draftState} />
      {saveState && (
        <Button look="quiet" onClick={() => setAsking(true)}>
          {t("Discard")}
        </Button>
      )}
      {onClose && (
        <Button look="quiet" onClick={() => park().then((isSaved) => isSaved && onClose())}>
          {t("Close")}
        </Button>
      )}
    </>
  );
}

/** Says where the text came from, or what is still waiting behind a lock. */
export function OriginNotes(draftState: DraftState): JSX.Element {
  const {
    from,
    blockedBy,
    lacksBlock,
    lost = [],
    quotedFiles = [],
    tookText,
    open,
    retry,
    problem,
    saveState,
  } = draftState;
  const { draft, savedDrafts, removeUnreadable } = draftState;
  const suggested = draft?.version === 0 && savedDrafts?.find(({ id }) => id === draftState.suggested);
  return (
    <>
      {suggested && (
        <div class="row small">
          <p class="grow muted">{t("You have a saved draft: {draft}", { draft: draftTitle(suggested) })}</p>
          <Button look="quiet" onClick={() => open(suggested.id)}>
            {t("Open it")}
          </Button>
        </div>
      )}
      <ForwardNotes {...draftState} />
      {from === "saved" && (
        <div class="row small">
          <p class="grow muted">{t("Your saved draft is back.")}</p>
          <Button look="quiet" onClick={() => open("new")}>
            {t("Start a new one")}
          </Button>
        </div>
      )}
      {lost.length > 0 && (
        <Notice tone="bad" title={t("Lost from this draft: {files}", { files: listOf(lost) })}>
          {t("Attach again what the mail should carry.")}
        </Notice>
      )}
      {quotedFiles.length > 0 && (
        <p class="small muted">
          {t("The quoted mail's files go along only if you attach them: {files}", { files: listOf(quotedFiles) })}
        </p>
      )}
      {from === "typed" && (
        <p class="small muted">
          {t("The text below came from the webmail's editor, so your provider may already have saved it.")}
        </p>
      )}
      {tookText && (
        <p class="small muted">
          {t("What you typed in the webmail's editor was added. Your provider may already have saved that.")}
        </p>
      )}
      {lacksBlock && !blockedBy && (
        <p class="small muted">
          {t("An encrypted part of the webmail's text is left out. Copy from it what you need.")}
        </p>
      )}
      {blockedBy && (
        <div class="row small">
          <p class="grow">{t("Your saved draft, or the mail to quote, needs your key.")}</p>
          <Button look="quiet" icon="unlocked" onClick={() => open()}>
            {blockedBy === "locked" ? t("Unlock") : t("Open with GnuPG")}
          </Button>
        </div>
      )}
      {removeUnreadable ? (
        <Notice tone="bad" title={t("That draft cannot be opened")}>
          <p>{t("The key that it was saved with is gone, or the draft is damaged.")}</p>
          <Button onClick={removeUnreadable}>{t("Delete that draft for good")}</Button>
        </Notice>
      ) : (
        <ProblemNotice problem={problem ?? (typeof saveState === "object" ? saveState : undefined)} onRetry={retry} />
      )}
    </>
  );
}
