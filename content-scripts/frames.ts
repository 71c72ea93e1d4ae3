/** The frames of this document: where they go, and what they stand for. */
import { BLOCKS_PER_PAGE } from "../src/mail/blocks.ts";
import { Problem } from "../src/protocol/problem.ts";
import { ask } from "../src/protocol/requests.ts";
import type { Adapter } from "./adapters/adapter.ts";
import { concealChildren, concealRange, restore } from "./conceal.ts";
import { OURS } from "./flatten.ts";
import { Frame } from "./frame.ts";
import { examine, fetchSource, type RawSource } from "./mail-source.ts";
import { bodiesOf, findPlaces } from "./places.ts";

/** What a site lists when it has met PGP/MIME, an encrypted file or a key. */
const PGP_ATTACHMENT =
  /\.(asc|pgp|gpg|sig)\b|^noname|^ATT\d{5}(?!\.(htm|txt|jp|png|gif))|PGP.?MIME|OpenPGP|autocrypt-setup/i;

export class Frames {
  readonly #all = new Set<Frame>();
  readonly #adapter?: Adapter;
  readonly #quietly: (change: () => void) => void;
  /** What each mail looked like when it was last examined, and its source if that has been fetched. */
  readonly #mails = new WeakMap<
    Element,
    { look: string; source: Promise<RawSource | "plain">; whole?: RawSource | "plain" }
  >();
  readonly #signal: AbortSignal;
  #hello?: Promise<number | undefined>;

  /** `quietly` makes a change to the page that the scanner does not take for the site's. */
  constructor(adapter: Adapter | undefined, quietly: (change: () => void) => void, signal: AbortSignal) {
    this.#adapter = adapter;
    this.#quietly = quietly;
    this.#signal = signal;
    signal.addEventListener("abort", () => this.remove(() => true));
  }

  /** This frame's id, or `undefined` if the site is not enabled. The worker is first woken here. */
  #frameId(): Promise<number | undefined> {
    this.#hello ??= ask("page.hello").then(
      ({ frameId }) => frameId,
      (error) => {
        if (error.code !== "forbidden") this.#hello = undefined;
        return undefined;
      },
    );
    return this.#hello;
  }

  #add(frame: Frame, place: () => readonly HTMLElement[]): void {
    if (this.#signal.aborted) return;
    this.#all.add(frame);
    this.#quietly(() => {
      frame.wrappers = place();
    });
  }

  /** Removes the frames that pass `test`, and tells whether there was one. */
  remove(test: (frame: Frame) => boolean): boolean {
    const going = [...this.#all].filter(test);
    for (const frame of going) {
      this.#all.delete(frame);
      if (frame.source.kind !== "block" && frame.body && !frame.isIntact) this.#mails.delete(frame.body);
      this.#quietly(() => frame.remove());
    }
    return going.length > 0;
  }

  /** Frames and wrappers that no frame here owns: a site's copies of ours, or those of an older version of Sealwax. */
  removeStrays(): void {
    const owned = new Set<Element>([...this.#all].flatMap(({ element, wrappers }) => [element, ...wrappers]));
    const strays = [...document.querySelectorAll(`[${OURS}]`)].filter((element) => !owned.has(element));
    this.#quietly(() => strays.forEach(restore));
  }

  find(secret: string): Frame {
    const frame = [...this.#all].find((one) => one.secret === secret);
    if (!frame) throw new Problem("forbidden");
    return frame;
  }

  /** In the order of the page. */
  get inView(): Frame[] {
    const elements = [...document.querySelectorAll(`iframe[${OURS}]`)].filter(({ clientWidth }) => clientWidth > 0);
    return elements.flatMap((element) => [...this.#all].filter((frame) => frame.element === element));
  }

  /** Puts a frame in the place of each armored block. */
  async coverBlocks(): Promise<void> {
    if (!document.body || (!this.#hello && findPlaces(this.#adapter).length === 0)) return;
    const frameId = await this.#frameId();
    if (frameId === undefined) return;
    const places = findPlaces(this.#adapter);
    const count = (kind: string): number => [...this.#all].filter(({ source }) => source.kind === kind).length;
    const [excess] = places.splice(BLOCKS_PER_PAGE - count("block"));
    if (!excess) this.remove(({ source }) => source.kind === "crowded");
    else if (count("crowded") === 0) {
      const notice = new Frame(frameId, { kind: "crowded", origin: location.origin });
      this.#add(notice, () => {
        excess.range.insertNode(notice.element);
        return [];
      });
    }
    // A worker that has gone to sleep starts while the frames load.
    if (places.length > 0) ask("page.hello").catch(() => {});
    // From the end, so that no range loses its place.
    for (const { range, source, body } of places.reverse()) {
      const frame = new Frame(frameId, source, body, range.startContainer.parentElement);
      this.#add(frame, () => concealRange(range, frame.element));
    }
  }

  /** Looks at each mail's source or its attachments for what the page does not show: PGP/MIME, files and keys. */
  async coverMails(): Promise<void> {
    const adapter = this.#adapter;
    if (adapter) await Promise.all(bodiesOf(adapter).map((body) => this.#coverMail(adapter, body)));
  }

  async #coverMail(adapter: Adapter, body: Element): Promise<void> {
    const url = adapter.sourceUrl?.(body);
    const hinted = adapter.attachments(body).some((name) => PGP_ATTACHMENT.test(name));
    const look = `${url} ${hinted}`;
    if (this.#mails.get(body)?.look === look) return;
    const mail = { look, source: url ? fetchSource(url, hinted) : Promise.resolve<RawSource>({}) };
    this.#mails.set(body, mail);

    const source = await mail.source;
    const worthAsking = source !== "plain" && (hinted || source.data !== undefined);
    const frameId = worthAsking ? await this.#frameId() : undefined;
    const found =
      frameId === undefined || source === "plain"
        ? "nothing"
        : await examine(source).catch(() => (!hinted ? "nothing" : url ? "beside" : "download"));
    if (this.#mails.get(body) !== mail || !body.isConnected) return;
    this.remove((frame) => frame.body === body && frame.source.kind !== "block");
    if (frameId === undefined || found === "nothing") return;
    const frame = new Frame(
      frameId,
      { kind: found === "download" ? found : "mail", origin: location.origin, sender: adapter.sender(body) },
      body,
    );
    this.#add(frame, () => {
      const wrappers = found === "instead" ? concealChildren(body) : [];
      body.insertBefore(frame.element, wrappers[0] ?? null);
      return wrappers;
    });
  }

  /** A source that has arrived is kept. Without one, each call tries again. */
  async sourceOf({ body }: Frame): Promise<RawSource> {
    const url = body && this.#adapter?.sourceUrl?.(body);
    if (!url) return {};
    const mail = this.#mails.get(body);
    const known = mail?.whole ?? (await mail?.source);
    if (typeof known === "object" && (known.data || known.url)) return known;
    const fetched = await fetchSource(url, true);
    if (mail) mail.whole = fetched;
    return fetched === "plain" ? {} : fetched;
  }
}
