/** Opens readers as they come near. The page can watch that, so it goes by the layout and never by what a reader finds. */
import { ask } from "../../src/protocol/requests/worker.ts";
import { OURS } from "../dom/dom-text.ts";
import { keepForPrint } from "./placeholder.ts";
import type { ReaderFrame } from "./reader-frame.ts";

/** So far above and below the view, a mail takes its own height before it is seen. */
const NEAR = "150% 0px";
/** A page with no more readers has them all opened, so that an ordinary thread is whole however it is printed. */
const FEW = 12;
/** Milliseconds without a new reader, after which they are counted. */
const SETTLING = 400;
const AT_ONCE = 2;
/** Milliseconds to wait for a frame to load, and for its mail. A frame that the site removes does neither. */
const [LOADING, SHOWING] = [2000, 20_000];

interface Waiting {
  readonly frame: ReaderFrame;
  open(): void;
  isNear?: boolean;
  /** It is opened wherever it stands. */
  isWanted?: boolean;
}

function distanceOf({ frame }: Waiting): number {
  const { top, bottom } = frame.element.getBoundingClientRect();
  return Math.max(0, -bottom, top - innerHeight);
}

const atMost = (ms: number, listen: (end: () => void) => void): Promise<void> =>
  new Promise((end) => {
    listen(end);
    setTimeout(end, ms);
  });

export class WaitingReaders {
  /** By placeholder. */
  readonly #waiting = new Map<Element, Waiting>();
  readonly #showing = new Set<Promise<void>>();
  #loading = 0;
  #counting?: ReturnType<typeof setTimeout>;
  readonly #observer = new IntersectionObserver(
    (entries) => {
      for (const { target, isIntersecting } of entries) {
        const one = this.#waiting.get(target);
        if (one) one.isNear = isIntersecting;
      }
      this.#openNext();
    },
    // Webmail scrolls a box in the page, which only `scrollMargin` widens.
    { root: document, rootMargin: NEAR, scrollMargin: NEAR },
  );

  add(frame: ReaderFrame, open: () => void): void {
    this.#waiting.set(frame.element, { frame, open });
    this.#observer.observe(frame.element);
    clearTimeout(this.#counting);
    this.#counting = setTimeout(() => {
      // So that an open popup learns of them.
      ask("content.hello").catch(() => {});
      if (document.querySelectorAll(`[${OURS}=frame]`).length <= FEW) this.openAll();
    }, SETTLING);
  }

  /** Sites keep mails in the page that they do not show. Those are not opened until they are shown. */
  get #shown(): Waiting[] {
    for (const placeholder of this.#waiting.keys()) if (!placeholder.isConnected) this.#forget(placeholder);
    return [...this.#waiting.values()].filter(({ frame }) => frame.element.checkVisibility());
  }

  /** How many mails a printout would lack now. */
  get count(): number {
    return this.#shown.length + this.#showing.size;
  }

  #forget(placeholder: Element): void {
    this.#waiting.delete(placeholder);
    this.#observer.unobserve(placeholder);
  }

  #openNext(): void {
    while (this.#loading < AT_ONCE) {
      const due = this.#shown.filter(({ isNear, isWanted }) => isNear || isWanted);
      const distances = due.map(distanceOf);
      const nearest = due[distances.indexOf(Math.min(...distances))];
      if (!nearest) return;
      this.open(nearest.frame);
    }
  }

  open(frame: ReaderFrame): void {
    const placeholder = frame.element;
    const one = this.#waiting.get(placeholder);
    if (!one) return;
    this.#forget(placeholder);
    const hadFocus = document.activeElement === placeholder;
    one.open();
    if (hadFocus) frame.element.focus();
    keepForPrint(placeholder, frame.element);
    const showing = atMost(SHOWING, (end) => (frame.onNotice = end)).then(() => {
      placeholder.remove();
      this.#showing.delete(showing);
    });
    this.#showing.add(showing);
    this.#loading++;
    atMost(LOADING, (end) => frame.element.addEventListener("load", end)).then(() => {
      // The focus does not follow a frame into the extension's process.
      if (document.activeElement === frame.element) {
        frame.element.blur();
        frame.element.focus({ preventScroll: true });
      }
      this.#loading--;
      this.#openNext();
    });
  }

  /** Ends when each of them shows its mail, or why it cannot. */
  async openAll(): Promise<void> {
    for (const one of this.#shown) one.isWanted = true;
    this.#openNext();
    while (this.#showing.size > 0 || this.#loading > 0)
      await Promise.all([...this.#showing, new Promise((resume) => setTimeout(resume, 50))]);
  }
}
