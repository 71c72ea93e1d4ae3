import { ApiError } from "./messages.ts";

let count = 0;

/** A page's call that waits for the composer. It ends by itself if nothing else ends it. */
export class WaitingCall {
  readonly id = ++count;
  readonly #result = Promise.withResolvers<string>();
  readonly promise = this.#result.promise;
  readonly #timer: ReturnType<typeof setTimeout>;
  readonly #onEnd: () => void;
  #isOver = false;

  constructor(patienceMs: number, onEnd: () => void) {
    this.#timer = setTimeout(() => this.cancel(), patienceMs);
    this.#onEnd = onEnd;
  }

  end(result: string | Error): void {
    if (this.#isOver) return;
    this.#isOver = true;
    clearTimeout(this.#timer);
    if (typeof result === "string") this.#result.resolve(result);
    else this.#result.reject(result);
    this.#onEnd();
  }

  /** With the one code by which Mailvelope says that the user did not go on. */
  cancel(): void {
    this.end(new ApiError("PWD_DIALOG_CANCEL", "The user did not go on"));
  }
}
