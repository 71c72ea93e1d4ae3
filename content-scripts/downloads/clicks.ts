/** What the user has clicked lately. A download counts only as the answer to one of these, and only these set off watching. */
import { AFTER_CLICK, CLICK_EVENT } from "../../src/protocol/model/downloads.ts";
import { ask } from "../../src/protocol/requests/worker.ts";
import { actingWindows } from "./acting-windows.ts";

export interface Click {
  readonly target: Element;
  readonly time: number;
  /** The page's address at that time. */
  readonly href: string;
}

/** Enough to get from a card through its menus. */
const REMEMBERED = 6;
/** Well within the time for which the worker watches. */
const RENEW_MS = 10_000;

export class Clicks {
  all: Click[] = [];
  readonly #isNeeded: () => boolean;
  #asked = 0;
  #isOwn = false;
  /** The site was disabled while the page was open. */
  #isRefused = false;

  constructor(isNeeded: () => boolean, signal: AbortSignal) {
    this.#isNeeded = isNeeded;
    // A click in another of the site's windows ends the claim of those here.
    for (const view of actingWindows())
      view.document.addEventListener(CLICK_EVENT, () => this.#isOwn || this.all.splice(0), { signal });
  }

  async #watch(): Promise<void> {
    this.#asked = Date.now();
    await ask("content.watchDownloads").catch(({ code }) => {
      this.#isRefused = code === "forbidden";
    });
  }

  /** Settles when the worker is watching. */
  add(target: Element, time = Date.now()): Promise<void> {
    this.all = [...this.all.slice(-REMEMBERED), { target, time, href: location.href }];
    this.#isOwn = true;
    for (const view of actingWindows()) view.document.dispatchEvent(new Event(CLICK_EVENT));
    this.#isOwn = false;
    return this.#watch();
  }

  /** The worker may be asleep, and has to be watching by the time of a click. So any movement asks it. */
  onInput(event: Event): void {
    const { target, isTrusted, timeStamp } = event;
    const isClick = /^(click|pointerdown|Enter| )$/.test((event as KeyboardEvent).key ?? event.type);
    const isDue = Math.abs(Date.now() - this.#asked) > RENEW_MS;
    if (!isTrusted || this.#isRefused || !(isClick || isDue) || !(target instanceof Element)) return;
    if (!this.#isNeeded()) this.all = [];
    // The first event of a page has waited for this code to load.
    else if (isClick && !target.matches(":read-write")) this.add(target, Date.now() - (performance.now() - timeStamp));
    else if (isDue) this.#watch();
  }

  /** The click that a download may answer which started then. Two processes' clocks may round differently. */
  before(started: number): Click | undefined {
    const last = this.all.findLast(({ time }) => time <= started + 2);
    return last && !this.#isRefused && started - last.time < AFTER_CLICK ? last : undefined;
  }
}
