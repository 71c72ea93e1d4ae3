/** The reader frames of this document. */
import { ask } from "../../src/protocol/requests/worker.ts";
import { ExtensionError } from "../../src/protocol/rpc/errors.ts";
import { OURS } from "../dom/dom-text.ts";
import { restore } from "../dom/hide-range.ts";
import { loadOnDemand } from "../dom/load-on-demand.ts";
import type { Quietly } from "../dom/observe.ts";
import { isInView } from "./in-view.ts";
import type * as OnDemand from "./on-demand.ts";
import type { ReaderFrame } from "./reader-frame.ts";

export class ReaderRegistry {
  /** Hears of a frame that is in view at once, when it shows its mail or why it cannot. */
  onShown?(): void;
  #all: ReaderFrame[] = [];
  readonly #placed: ReaderFrame[] = [];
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
    this.#quietly(() => {
      frame.wrappers = place();
    });
    if (this.#all.includes(frame)) return;
    this.#all.push(frame);
    // Blocks are placed from the end of the page, and opened from its start once all have their place.
    if (frame.element.localName !== "iframe") this.#placed.unshift(frame);
    queueMicrotask(() => this.#openPlaced());
  }

  #openPlaced(): void {
    for (const frame of this.#placed.splice(0)) {
      const open = (): void => this.#quietly(() => frame.open());
      frame.onNotice = this.onShown;
      if (isInView(frame.element)) open();
      else loadOnDemand<typeof OnDemand>("read").then((part) => part.openLater(frame, open), open);
    }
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

  /** Those that the page shows, scrolled to or not, in its order. */
  get inView(): ReaderFrame[] {
    const elements = [...document.querySelectorAll(`[${OURS}]`)].filter(({ clientWidth }) => clientWidth > 0);
    return elements.flatMap((element) => this.#all.filter((frame) => frame.element === element));
  }
}
