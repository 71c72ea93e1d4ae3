/** The letter in a composer: how it starts, and each change to it. */
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Letter, Start } from "../../src/protocol/api/writing.ts";
import { commonAudience } from "../../src/protocol/audience.ts";
import type { ProblemData } from "../../src/protocol/problem.ts";
import type { Ticket } from "../../src/protocol/reading.ts";
import { ask, CHANGED } from "../../src/protocol/requests.ts";
import { useAction, useCue } from "../shared/hooks.ts";
import { Autosave, type SaveState } from "./autosave.ts";

/** The methods that give a boolean tell whether the store now has what they asked for. */
export interface Writing extends Partial<Start> {
  readonly saveState?: SaveState;
  readonly busy: boolean;
  readonly problem?: ProblemData;
  change(edit: (letter: Letter) => Partial<Letter>): void;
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
  start?: Start;
  /** How the user has made the letter their own. */
  claim?: "edited" | "kept";
  /** The user's last wish to open something, which may wait for a passphrase. */
  asked?: { draft?: string };
}

export const isEmpty = ({ text, files }: Letter): boolean => !text.trim() && files.length === 0;

/** Nothing that the user has typed is replaced. A quote that they asked for goes under it. */
function merged(own: Start, { drafts, shut, quote, letter }: Start, wantsQuote: boolean): Start {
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

export function useLetter(ticket: Ticket, recipients: readonly string[]): Writing {
  const [shown, setShown] = useState<Start>();
  const [saveState, setSaveState] = useState<SaveState>();
  const autosave = useMemo(() => new Autosave(setSaveState), []);
  // Events can follow one another faster than they are shown.
  const now = useRef<Present>({}).current;
  const action = useAction();

  function show(start: Start): void {
    now.start = start;
    setShown(start);
  }

  async function save(parked = false): Promise<boolean> {
    if (!now.start) return true;
    const { draft, drafts, letter } = now.start;
    // A draft that was not edited stays with the people that it was for.
    const stored = now.claim === "edited" ? undefined : drafts.find(({ id }) => id === draft);
    if (!now.claim && !stored) return true;
    return autosave.save({ ticket, draft, letter, parked, recipients: stored?.recipients ?? recipients });
  }

  function begin(clicked: boolean): void {
    const draft = now.asked?.draft;
    action.run(async () => {
      // A letter that could not be saved must not make way for another.
      if (draft && !(await save(true))) return;
      const start = await ask("composer.start", { ticket, draft, shown: now.start?.draft, clicked });
      if (clicked && start.shut === "locked") await ask("mail.askPassphrase", { ticket, keys: start.lockedKeys });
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
  useCue([CHANGED], () => now.start?.shut === "locked" && begin(false));

  function change(edit: (letter: Letter) => Partial<Letter>): Promise<boolean> {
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
