/** The letter in a composer: how it starts, and each change to it. */
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Letter, Start } from "../../src/protocol/api/writing.ts";
import type { ProblemData } from "../../src/protocol/problem.ts";
import type { Ticket } from "../../src/protocol/reading.ts";
import { ask, CHANGED } from "../../src/protocol/requests.ts";
import { useAction, useCue } from "../shared/hooks.ts";
import { Autosave, type SaveState } from "./autosave.ts";

export interface Writing extends Partial<Start> {
  readonly saveState?: SaveState;
  readonly busy: boolean;
  readonly problem?: ProblemData;
  change(edit: (letter: Letter) => Partial<Letter>): void;
  /** Puts a saved draft, or a "new" letter, in the place of this one. Without either, it opens what was shut. */
  open(draft?: string): void;
  /** Saves what the user has written, with the recipients as they are now. */
  flush(): Promise<void>;
  /** Puts the draft aside for a later mail to the same people. */
  park(): Promise<void>;
  discard(): Promise<void>;
}

export function useLetter(ticket: Ticket, recipients: readonly string[]): Writing {
  const [shown, setShown] = useState<Start>();
  const [saveState, setSaveState] = useState<SaveState>();
  const autosave = useMemo(() => new Autosave(setSaveState), []);
  // Events can follow one another faster than they are shown.
  const now = useRef<{ start?: Start; isTouched: boolean; asked?: string }>({ isTouched: false }).current;
  const action = useAction();

  function show(start: Start): void {
    now.start = start;
    setShown(start);
  }

  function save(parked = false): Promise<void> {
    const { start, isTouched } = now;
    if (start && (isTouched || (parked && start.from === "saved"))) {
      // A draft that was only looked at stays with the people that it was for.
      const { draft, letter } = start;
      autosave.save({ ticket, draft, letter, parked, recipients: isTouched ? recipients : (letter.audience ?? []) });
    }
    return autosave.idle;
  }

  function begin(clicked: boolean, draft?: string): void {
    now.asked = draft;
    action.run(async () => {
      if (draft) await save(true);
      const start = await ask("composer.start", { ticket, draft, clicked });
      if (clicked && start.shut === "locked") await ask("mail.askPassphrase", { ticket });
      const typed = now.isTouched && (!draft || start.shut) ? now.start : undefined;
      // Nothing that the user has typed meanwhile is replaced unasked.
      if (typed)
        return show({ ...typed, shut: start.shut, others: start.others.filter(({ id }) => id !== typed.draft) });
      now.isTouched = false;
      show(start);
      setSaveState(start.from === "saved" ? "saved" : undefined);
    });
  }
  useEffect(() => begin(false), []);
  useCue([CHANGED], () => now.start?.shut === "locked" && begin(false, now.asked));

  function change(edit: (letter: Letter) => Partial<Letter>): void {
    if (!now.start) return;
    now.isTouched = true;
    show({ ...now.start, letter: { ...now.start.letter, ...edit(now.start.letter) } });
    save();
  }

  return {
    ...shown,
    saveState,
    busy: action.busy,
    problem: action.problem,
    change,
    open: (draft = now.asked) => begin(true, draft),
    flush: () => save(),
    park: () => save(true),
    discard() {
      change(() => ({ text: "", subject: "", files: [], audience: undefined }));
      return autosave.idle;
    },
  };
}
