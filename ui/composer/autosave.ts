/** Saves a letter as it is typed. */
import type { Letter, WritingApi } from "../../src/protocol/api/writing.ts";
import type { Input } from "../../src/protocol/channel.ts";
import { type ProblemData, toProblemData } from "../../src/protocol/problem.ts";
import { ask } from "../../src/protocol/requests.ts";

type Saving = Input<WritingApi["composer.save"]>;
export type SaveState = "saving" | "saved" | ProblemData;

/** Each save passes the page's content script, whose timing must not follow the keys. */
const PAUSE = 400;

/** The first change is saved at once, and of those that come meanwhile only the last. */
export class Autosave {
  readonly #report: (state: SaveState) => void;
  #next?: Saving;
  #running?: Promise<void>;
  /** The files that the worker has, which need not travel again. */
  #stored = new Set<string>();

  constructor(report: (state: SaveState) => void) {
    this.#report = report;
  }

  /** Resolves once nothing is left to save, whether that worked or not. */
  get idle(): Promise<void> {
    return this.#running ?? Promise.resolve();
  }

  save(saving: Saving): void {
    this.#next = saving;
    this.#report("saving");
    this.#running ??= this.#run();
  }

  async #write(saving: Saving): Promise<void> {
    const name = (id: string): string => `${saving.draft} ${id}`;
    const files: Letter["files"] = saving.letter.files.map((file) =>
      this.#stored.has(name(file.id)) ? { ...file, data: "" } : file,
    );
    await ask("composer.save", { ...saving, letter: { ...saving.letter, files } });
    this.#stored = new Set(files.map(({ id }) => name(id)));
  }

  async #run(): Promise<void> {
    for (let saving = this.#next; saving; saving = this.#next) {
      this.#next = undefined;
      const write = this.#write.bind(this, saving);
      // Saving twice does no harm, so a stop of the worker in the middle of it costs nothing.
      const outcome = await write()
        .catch((error) => (toProblemData(error).code === "interrupted" ? write() : Promise.reject(error)))
        .then((): SaveState => "saved", toProblemData);
      if (!this.#next) this.#report(outcome);
      await new Promise((resume) => setTimeout(resume, PAUSE));
    }
    this.#running = undefined;
  }
}
