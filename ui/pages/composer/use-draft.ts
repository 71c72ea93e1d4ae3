/** The draft in a composer: how it starts, and each change to it. */
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { commonAudience } from "../../../src/protocol/model/audience.ts";
import type { Draft, DraftContent, InitialDraft } from "../../../src/protocol/model/draft.ts";
import { withQuote } from "../../../src/protocol/model/draft-text.ts";
import type { FrameToken } from "../../../src/protocol/model/frames.ts";
import { ask } from "../../../src/protocol/requests/worker.ts";
import type { ProblemData } from "../../../src/protocol/rpc/errors.ts";
import { useAction, useBroadcast } from "../../lib/hooks.ts";
import { Autosave, type SaveState } from "./autosave.ts";
import type { ComposeWindow } from "./use-compose-window.ts";

/** The methods that give a boolean tell whether the store now has what they asked for. */
export interface DraftState extends Partial<InitialDraft> {
  readonly saveState?: SaveState;
  readonly busy: boolean;
  readonly problem?: ProblemData;
  readonly isForward: boolean;
  /** Deletes the saved draft that the user asked for. Present if that can never be opened. */
  readonly removeUnreadable?: () => void;
  change(edit: (draft: Draft) => Partial<DraftContent>): void;
  /** For what the editor makes of the HTML that it is given, which is no change of the user's. */
  clean: DraftState["change"];
  /** Puts a saved draft, or a "new" one or an "attached" forward in the place of this one. Without any, it opens what was blocked. */
  open(id?: string): void;
  /**
   * For a draft that is about to be protected. Saves it even if the user has not changed it, lets no unlocking add to it or
   * replace it, and has the site drop its own copies of a forward's files.
   */
  keep(): Promise<boolean>;
  /** Stores the changes so far. */
  flush(): Promise<boolean>;
  /** Puts the draft aside for a later mail to the same people. */
  park(): Promise<boolean>;
  discard(): Promise<boolean>;
  /** Repeats the opening or the saving that has failed. */
  retry(): void;
}

interface Present {
  start?: InitialDraft;
  /** How the user has made the draft their own. */
  claim?: "edited" | "kept";
  /** What the user last asked to open, which may wait for a passphrase. */
  asked?: { open?: string };
  /** The user has asked to protect, close or discard it, and has not changed it since. */
  isFinal?: "kept" | "left";
  removing?: Promise<unknown>;
}

export const isEmpty = ({ text, files }: DraftContent): boolean => !text.trim() && files.length === 0;

const revised = (draft: Draft, changes: Partial<Draft>): Draft => ({
  ...draft,
  ...changes,
  version: draft.version + 1,
});

/** Nothing that the user has typed is replaced. A quote that they asked for goes under it, and its files beside theirs. */
function merged(own: InitialDraft, start: InitialDraft, wantsQuote: boolean): InitialDraft {
  const { savedDrafts, blockedBy, from, quote, signature, draft } = start;
  if (from !== "quote" || !wantsQuote) return { ...own, savedDrafts, blockedBy };
  const changes = {
    ...(quote && withQuote(own.draft, quote, signature)),
    subject: own.draft.subject || draft.subject,
    // The quote is plain text here, so its pictures go as files.
    files: [...own.draft.files, ...draft.files.map(({ contentId, ...file }) => file)],
    audience: commonAudience(own.draft.audience, draft.audience),
  };
  return { ...start, canAttach: false, lost: own.lost, draft: revised(own.draft, changes) };
}

const UNREADABLE = ["no-key", "malformed", "tampered", "wrong-data"];

export function useDraft(token: FrameToken, recipients: readonly string[], page: ComposeWindow): DraftState {
  const isForward = page.state.kind === "forward";
  const [shown, setShown] = useState<InitialDraft>();
  const [saveState, setSaveState] = useState<SaveState>();
  const autosave = useMemo(() => new Autosave(setSaveState), []);
  // Events can follow one another faster than they are shown.
  const now = useRef<Present>({}).current;
  const action = useAction();

  function show(start: InitialDraft): void {
    now.start = start;
    setShown(start);
  }

  async function save(as: "open" | "parked" | "discarded" = "open"): Promise<boolean> {
    if (!now.start) return true;
    const { draft, savedDrafts } = now.start;
    // A draft that was not edited stays with the people that it was for.
    const isUntouched = now.claim !== "edited" && savedDrafts.some(({ id }) => id === draft.id);
    if (!now.claim && !isUntouched) return true;
    return autosave.save({ token, as, draft: isUntouched ? draft : { ...draft, recipients } });
  }

  function begin(clicked: boolean): void {
    const open = now.asked?.open;
    action.run(async () => {
      // A draft that could not be saved must not make way for another.
      if (open && !(await save("parked"))) return;
      const start = await ask("composer.start", { token, open, shown: now.start?.draft.id, clicked });
      if (clicked && start.blockedBy === "locked") await ask("mail.askPassphrase", { token, keys: start.lockedKeys });
      const own = now.claim && (start.blockedBy || !open || !now.asked) ? now.start : undefined;
      if (own && !isEmpty(own.draft)) return show(merged(own, start, !!now.asked || (isForward && !now.isFinal)));
      now.claim = now.isFinal = now.removing = undefined;
      // An emptied draft gives way, but hands on its audience.
      const audience = commonAudience(own?.draft.audience, start.draft.audience);
      show({ ...start, draft: { ...start.draft, audience } });
      setSaveState(start.from === "saved" ? "saved" : undefined);
    });
  }
  useEffect(() => begin(false), []);
  useBroadcast(["vault", "keyring"], () => now.start?.blockedBy === "locked" && begin(false));

  function change(edit: (draft: Draft) => Partial<DraftContent>, as?: "discarded"): Promise<boolean> {
    if (now.start) show({ ...now.start, draft: revised(now.start.draft, edit(now.start.draft)) });
    now.claim = "edited";
    now.isFinal = as && "left";
    return save(as);
  }

  // A draft that is in the page already keeps the recipients that it was protected for.
  useEffect(() => {
    if (now.claim && now.isFinal !== "left" && page.composing.phase === "editing") save();
  }, [JSON.stringify(recipients)]);

  function removeSaved(id: string): void {
    const draft = { id, version: 0, recipients: [], text: "", subject: "", files: [] };
    action.run(async () => {
      await ask("composer.save", { token, draft, as: "discarded" });
      now.asked = undefined;
      if (now.start) show({ ...now.start, savedDrafts: now.start.savedDrafts.filter((one) => one.id !== id) });
    });
  }
  const unreadable =
    UNREADABLE.includes(action.problem?.code ?? "") && shown?.savedDrafts.find(({ id }) => id === now.asked?.open);

  return {
    ...shown,
    saveState,
    busy: action.busy,
    problem: action.problem,
    isForward,
    copies: page.state.files.others.length > 0 ? shown?.copies : undefined,
    removeUnreadable: unreadable ? () => removeSaved(unreadable.id) : undefined,
    change,
    clean: (edit) => now.start && show({ ...now.start, draft: { ...now.start.draft, ...edit(now.start.draft) } }),
    open(open = now.start?.blockedBy && now.asked?.open) {
      now.asked = { open };
      begin(true);
    },
    async keep() {
      now.asked = undefined;
      now.isFinal = "kept";
      if (now.start && !isEmpty(now.start.draft)) now.claim ??= "kept";
      const copies = now.start?.copies;
      // Only once, since the files that the site is then given have the same names. What stays holds the mail back.
      if (copies) now.removing ??= ask("composer.removeCopies", { token, copies }).catch(() => {});
      return (await Promise.all([save(), now.removing]))[0];
    },
    flush: () => save(),
    retry: () => (action.problem ? begin(!!now.asked) : void save()),
    async park() {
      now.isFinal = "left";
      const isSaved = await save("parked");
      if (!isSaved) now.isFinal = undefined;
      return isSaved;
    },
    discard: () => change(() => ({ text: "", html: undefined, subject: "", files: [] }), "discarded"),
  };
}
