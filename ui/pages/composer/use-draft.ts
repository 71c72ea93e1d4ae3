/** The draft in a composer: how it starts, and each change to it. */
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { commonAudience } from "../../../src/protocol/model/audience.ts";
import type { Draft, DraftContent, InitialDraft } from "../../../src/protocol/model/draft.ts";
import type { FrameToken } from "../../../src/protocol/model/frames.ts";
import { ask } from "../../../src/protocol/requests/worker.ts";
import type { ProblemData } from "../../../src/protocol/rpc/errors.ts";
import { useAction, useBroadcast } from "../../lib/hooks.ts";
import { Autosave, type SaveState } from "./autosave.ts";
import { markupOfText } from "./clean-html.ts";

/** The methods that give a boolean tell whether the store now has what they asked for. */
export interface DraftState extends Partial<InitialDraft> {
  readonly saveState?: SaveState;
  readonly busy: boolean;
  readonly problem?: ProblemData;
  change(edit: (draft: Draft) => Partial<DraftContent>): void;
  /** Puts a saved draft, or a "new" one, in the place of this one. Without either, it opens what was blocked. */
  open(id?: string): void;
  /** Saves the draft even if the user has not changed it, and lets no unlocking add to it or replace it. */
  keep(): Promise<boolean>;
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
}

export const isEmpty = ({ text, files }: DraftContent): boolean => !text.trim() && files.length === 0;

const revised = (draft: Draft, changes: Partial<Draft>): Draft => ({
  ...draft,
  ...changes,
  version: draft.version + 1,
});

/** Nothing that the user has typed is replaced. A quote that they asked for goes under it. */
function merged(
  own: InitialDraft,
  { savedDrafts, blockedBy, quote, quotedFiles, draft }: InitialDraft,
  wantsQuote: boolean,
): InitialDraft {
  if (!quote || !wantsQuote) return { ...own, savedDrafts, blockedBy };
  const text = `${own.draft.text.trimEnd()}\n\n${quote}`;
  const html = own.draft.html && own.draft.html + markupOfText(`\n${quote}`);
  const subject = own.draft.subject || draft.subject;
  const audience = commonAudience(own.draft.audience, draft.audience);
  return {
    savedDrafts,
    quotedFiles,
    lost: own.lost,
    from: "quote",
    draft: revised(own.draft, { text, html, subject, audience }),
  };
}

export function useDraft(token: FrameToken, recipients: readonly string[]): DraftState {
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
      if (own && !isEmpty(own.draft)) return show(merged(own, start, !!now.asked));
      now.claim = undefined;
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
    return save(as);
  }

  return {
    ...shown,
    saveState,
    busy: action.busy,
    problem: action.problem,
    change,
    open(open = now.start?.blockedBy && now.asked?.open) {
      now.asked = { open };
      begin(true);
    },
    keep() {
      now.asked = undefined;
      if (now.start && !isEmpty(now.start.draft)) now.claim ??= "kept";
      return save();
    },
    retry: () => (action.problem ? begin(!!now.asked) : void save()),
    park: () => save("parked"),
    discard: () => change(() => ({ text: "", html: undefined, subject: "", files: [] }), "discarded"),
  };
}
