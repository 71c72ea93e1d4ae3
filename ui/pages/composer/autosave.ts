/** Saves a draft as it is typed. */
import type { ComposeApi } from "../../../src/protocol/requests/compose.ts";
import { ask } from "../../../src/protocol/requests/worker.ts";
import type { Input } from "../../../src/protocol/rpc/channel.ts";
import { type ProblemData, toProblemData } from "../../../src/protocol/rpc/errors.ts";
import { withRetry } from "../../lib/hooks.ts";

type Saving = Input<ComposeApi["composer.save"]>;
export type SaveState = "saving" | "saved" | ProblemData;

/** Each save passes the page's content script, whose timing must not follow the keys. */
const PAUSE = 400;

/** The first change is saved at once, and of those that come meanwhile only the last of each draft. */
export class Autosave {
  readonly #report: (state: SaveState) => void;
  readonly #waiting = new Map<string, { saving: Saving; listeners: ((isSaved: boolean) => void)[] }>();
  #isRunning = false;
  /** The files that the worker has, which need not travel again. */
  #stored = new Set<string>();

  constructor(report: (state: SaveState) => void) {
    this.#report = report;
  }

  /** Tells whether this state of the draft, or a later one, was stored. */
  save(saving: Saving): Promise<boolean> {
    return new Promise((listener) => {
      const listeners = [...(this.#waiting.get(saving.draft.id)?.listeners ?? []), listener];
      this.#waiting.set(saving.draft.id, { saving, listeners });
      this.#report("saving");
      if (!this.#isRunning) this.#run();
    });
  }

  async #write(saving: Saving): Promise<SaveState> {
    const name = (id: string): string => `${saving.draft.id} ${id}`;
    const files = saving.draft.files.map(({ data, ...file }) =>
      this.#stored.has(name(file.id)) ? file : { ...file, data },
    );
    const missing = await ask("composer.save", { ...saving, draft: { ...saving.draft, files } });
    this.#stored = new Set(files.flatMap(({ id }) => (missing.includes(id) ? [] : name(id))));
    return missing.length > 0 ? this.#write(saving) : "saved";
  }

  async #run(): Promise<void> {
    this.#isRunning = true;
    // The loop also reaches what is added while it runs.
    for (const [id, { saving, listeners }] of this.#waiting) {
      this.#waiting.delete(id);
      const outcome = await withRetry(() => this.#write(saving)).catch(toProblemData);
      if (this.#waiting.size === 0) this.#report(outcome);
      for (const listener of listeners) listener(outcome === "saved");
      await new Promise((resume) => setTimeout(resume, PAUSE));
    }
    this.#isRunning = false;
  }
}
