/** The reader frames of this document. */
import { ask } from "../../src/protocol/requests/worker.ts";
import { ExtensionError } from "../../src/protocol/rpc/errors.ts";
import { OURS } from "../dom/dom-text.ts";
import { restore } from "../dom/hide-range.ts";
import type { Quietly } from "../dom/observe.ts";
import type { ReaderFrame } from "./reader-frame.ts";

export class ReaderRegistry {
  #all: ReaderFrame[] = [];
  readonly #quietly: Quietly;
  readonly #signal: AbortSignal;
  #hello?: Promise<number | undefined>;

  constructor(quietly: Quietly, signal: AbortSignal) {
    this.#quietly = quietly;
    this.#signal = signal;
    signal.addEventListener("abort", () => this.remove(() => true));
  }

  get all(): readonly ReaderFrame[] {
    return this.#all;
  }

  get hasAskedWorker(): boolean {
    return !!this.#hello;
  }

  /** This frame's id, or `undefined` if the site is not enabled. The worker is first woken here. */
  frameId(): Promise<number | undefined> {
    this.#hello ??= ask("content.hello").then(
      ({ frameId }) => frameId,
      (error) => {
        if (error.code !== "forbidden") this.#hello = undefined;
        return undefined;
      },
    );
    return this.#hello;
  }

  add(frame: ReaderFrame, place: () => readonly HTMLElement[]): void {
    if (this.#signal.aborted) return;
    if (!this.#all.includes(frame)) this.#all.push(frame);
    this.#quietly(() => {
      frame.wrappers = place();
    });
  }

  /** Removes the frames that pass `test`, and tells whether there was one. */
  remove(test: (frame: ReaderFrame) => boolean): boolean {
    const going = this.#all.filter(test);
    this.#all = this.#all.filter((frame) => !going.includes(frame));
    for (const frame of going) this.#quietly(() => frame.remove());
    return going.length > 0;
  }

  /** Frames and wrappers that no frame here owns: a site's copies of ours, or those of an older version of Sealwax. */
  removeStrays(): void {
    const owned = new Set<Element>(this.#all.flatMap(({ element, wrappers }) => [element, ...wrappers]));
    const strays = [...document.querySelectorAll(`[${OURS}]`)].filter((element) => !owned.has(element));
    this.#quietly(() => strays.forEach(restore));
  }

  find(secret: string): ReaderFrame {
    const frame = this.#all.find((one) => one.secret === secret);
    if (!frame) throw new ExtensionError("forbidden");
    return frame;
  }

  /** In the order of the page. */
  get inView(): ReaderFrame[] {
    const elements = [...document.querySelectorAll(`iframe[${OURS}]`)].filter(({ clientWidth }) => clientWidth > 0);
    return elements.flatMap((element) => this.#all.filter((frame) => frame.element === element));
  }
}
