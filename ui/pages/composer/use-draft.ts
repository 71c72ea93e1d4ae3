/** The letter in a composer: how it starts, and each change to it. */
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { InitialDraft, PrivateDraft } from "../../../src/protocol/model/draft.ts";
import type { FrameToken } from "../../../src/protocol/model/frames.ts";
import { commonAudience } from "../../../src/protocol/model/reply-guard.ts";
import { ask } from "../../../src/protocol/requests/worker.ts";
import type { ProblemData } from "../../../src/protocol/rpc/errors.ts";
import { useAction, useBroadcast } from "../../lib/hooks.ts";
import { Autosave, type SaveState } from "./autosave.ts";

/** The methods that give a boolean tell whether the store now has what they asked for. */
export interface DraftState extends Partial<InitialDraft> {
  readonly saveState?: SaveState;
  readonly busy: boolean;
  readonly problem?: ProblemData;
  change(edit: (letter: PrivateDraft) => Partial<PrivateDraft>): void;
  /** Puts a saved draft, or a "new" letter, in the place of this one. Without either, it opens what was shut. */
  open(draft?: string): void;
  /** Saves the letter even if the user has not changed it, and lets no unlocking add to it or replace it. */
  keep(): Promise<boolean>;
  /** Puts the draft aside for a later mail to the same people. */
  park(): Promise<boolean>;
  discard(): Promise<boolean>;
  /** Repeats the opening or the saving that has failed. */
  retry(): void;
}

interface Present {
  start?: InitialDraft;
  /** How the user has made the letter their own. */
  claim?: "edited" | "kept";
  /** The user's last wish to open something, which may wait for a passphrase. */
  asked?: { draft?: string };
}

export const isEmpty = ({ text, files }: PrivateDraft): boolean => !text.trim() && files.length === 0;

/** Nothing that the user has typed is replaced. A quote that they asked for goes under it. */
function merged(own: InitialDraft, { drafts, shut, quote, letter }: InitialDraft, wantsQuote: boolean): InitialDraft {
  if (!quote || !wantsQuote) return { ...own, drafts, shut };
  const text = `${own.letter.text.trimEnd()}\n\n${quote}`;
  const subject = own.letter.subject || letter.subject;
  const audience = commonAudience(own.letter.audience, letter.audience);
  return {
    draft: own.draft,
    drafts,
    lost: own.lost,
    from: "quote",
    letter: { ...own.letter, text, subject, audience },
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

  async function save(parked = false): Promise<boolean> {
    if (!now.start) return true;
    const { draft, drafts, letter } = now.start;
    // A draft that was not edited stays with the people that it was for.
    const stored = now.claim === "edited" ? undefined : drafts.find(({ id }) => id === draft);
    if (!now.claim && !stored) return true;
    return autosave.save({ token, draft, letter, parked, recipients: stored?.recipients ?? recipients });
  }

  function begin(clicked: boolean): void {
    const draft = now.asked?.draft;
    action.run(async () => {
      // A letter that could not be saved must not make way for another.
      if (draft && !(await save(true))) return;
      const start = await ask("composer.start", { token, draft, shown: now.start?.draft, clicked });
      if (clicked && start.shut === "locked") await ask("mail.askPassphrase", { token, keys: start.lockedKeys });
      const own = now.claim && (start.shut || !draft || !now.asked) ? now.start : undefined;
      if (own && !isEmpty(own.letter)) return show(merged(own, start, !!now.asked));
      now.claim = undefined;
      // An emptied letter gives way, but hands on its audience.
      const audience = commonAudience(own?.letter.audience, start.letter.audience);
      show({ ...start, letter: { ...start.letter, audience } });
      setSaveState(start.from === "saved" ? "saved" : undefined);
    });
  }
  useEffect(() => begin(false), []);
  useBroadcast(["vault"], () => now.start?.shut === "locked" && begin(false));

  function change(edit: (letter: PrivateDraft) => Partial<PrivateDraft>): Promise<boolean> {
    if (now.start) show({ ...now.start, letter: { ...now.start.letter, ...edit(now.start.letter) } });
    now.claim = "edited";
    return save();
  }

  return {
    ...shown,
    saveState,
    busy: action.busy,
    problem: action.problem,
    change,
    open(draft = now.start?.shut && now.asked?.draft) {
      now.asked = { draft };
      begin(true);
    },
    keep() {
      now.asked = undefined;
      if (now.start && !isEmpty(now.start.letter)) now.claim ??= "kept";
      return save();
    },
    retry: () => (action.problem ? begin(!!now.asked) : void save()),
    park: () => save(true),
    discard: () => change(() => ({ text: "", subject: "", files: [], audience: undefined })),
  };
}
