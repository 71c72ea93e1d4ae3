/** When a reader asks for its mail again, and what it shows until the answer is there. */
import {
  type DecryptedView,
  LOCKED_STATUS,
  type PartView,
  type ReaderSession,
} from "../../../src/protocol/model/read.ts";
import { type ProblemData, toProblemData } from "../../../src/protocol/rpc/errors.ts";

/** With neither, the mail is being opened. */
export interface Shown {
  readonly view?: DecryptedView;
  readonly problem?: ProblemData;
  /** It stands in for a reading out of view. The frame keeps its height, which unlocking would only bring back. */
  readonly isProvisional?: boolean;
}

export interface Surroundings {
  read(): Promise<DecryptedView>;
  session(): Promise<ReaderSession>;
  show(shown: Shown): void;
  isInView(): boolean;
  /** Runs the task when no other reader out of view is at work. */
  inTurn(task: () => Promise<void>): void;
  /** It is one of a frame's files, of which the popup learns only when they are read. */
  readonly isFile: boolean;
}

const LOCKED: PartView = { ...LOCKED_STATUS, outerSignatures: 0, bodies: [], files: [] };

/** So that the worker finds the deadline over too. */
const DEADLINE_SLACK = 100;
/** A worker that takes longer to say that use has moved the deadline counts as locked. */
const ANSWER_TIMEOUT = 2000;

const holdsPlaintext = (view: DecryptedView | undefined): view is DecryptedView =>
  !!view?.sections.some(({ encrypted }) => encrypted);

/** A page can see a mail's source being fetched, so whether it is read again never depends on what it holds. */
export class Reading {
  readonly #around: Surroundings;
  #shown: Shown = {};
  /** `queued` waits for its turn, and `outdated` until it comes into view. */
  #stage: "current" | "reading" | "queued" | "outdated" = "outdated";
  /** Only an answer of the newest round counts. */
  #round = 0;
  #isLocking = false;
  #isSessionOutdated = false;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(around: Surroundings) {
    this.#around = around;
  }

  #show(shown: Shown): void {
    this.#shown = shown;
    this.#around.show(shown);
    clearTimeout(this.#timer);
    const locksAt = shown.view?.locksAt;
    // The worker's alarm can come late, as after sleep.
    if (locksAt) this.#timer = setTimeout(() => this.#onDeadline(), locksAt - Date.now() + DEADLINE_SLACK);
  }

  async #onDeadline(): Promise<void> {
    const shown = this.#shown;
    const late = new Promise<void>((resolve) => setTimeout(resolve, ANSWER_TIMEOUT));
    const { locksAt = 0 } = (await Promise.race([this.#around.session().catch(() => {}), late])) ?? {};
    if (shown !== this.#shown || !shown.view) return;
    if (locksAt > Date.now()) return this.#show({ view: { ...shown.view, locksAt } });
    this.onLocking();
    this.onVault();
  }

  async read(): Promise<void> {
    const round = ++this.#round;
    this.#stage = "reading";
    this.#isSessionOutdated = false;
    const shown = await this.#around.read().then(
      (view) => ({ view }),
      (error) => ({ problem: toProblemData(error) }),
    );
    if (round !== this.#round) return;
    this.#stage = "current";
    this.#show(shown);
    if (this.#isSessionOutdated) this.onSession();
  }

  /** The mail in view goes first. The others follow one by one, since they may be printed. */
  onKeyring(): void {
    if (this.#around.isInView()) return void this.read();
    const round = ++this.#round;
    this.#stage = "queued";
    this.#around.inTurn(async () => (round === this.#round ? this.read() : undefined));
  }

  /** What was decrypted goes at once, and so does an answer that is on its way. */
  onLocking(): void {
    const { view } = this.#shown;
    this.#round++;
    this.#isLocking = true;
    if (!holdsPlaintext(view)) return;
    const locked = { ...view, sections: [LOCKED], offers: [], keysLeftOut: [], locksAt: undefined };
    this.#show(this.#around.isInView() ? {} : { view: locked, isProvisional: true });
  }

  /** After a lock, a mail out of view already shows all that there is to say. */
  onVault(): void {
    const isSettled = this.#stage === "current" || this.#stage === "outdated";
    const canWait = this.#isLocking && isSettled && !this.#around.isFile && !this.#around.isInView();
    this.#isLocking = false;
    if (canWait && (this.#shown.view || this.#shown.problem)) this.#stage = "outdated";
    else this.onKeyring();
  }

  onInView(): void {
    if (!this.#isLocking && (this.#stage === "queued" || this.#stage === "outdated")) this.read();
  }

  /** The mark, the time of locking or the enabled sites have changed, none of which changes the mail. */
  async onSession(): Promise<void> {
    if (this.#stage === "reading") this.#isSessionOutdated = true;
    const answer = await this.#around.session().catch(toProblemData);
    const { view, problem } = this.#shown;
    if ("code" in answer) {
      if (answer.code !== "forbidden") return;
      this.#round++;
      this.#stage = "current";
      this.#show({ problem: answer });
    } else if (view) {
      const locksAt = answer.locksAt ?? view.locksAt;
      this.#show({ ...this.#shown, view: { ...view, mark: answer.mark, locksAt } });
    } else if (problem?.code === "forbidden") this.onKeyring();
  }

  stop(): void {
    this.#round++;
    this.#shown = {};
    clearTimeout(this.#timer);
  }
}
