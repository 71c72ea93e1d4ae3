/** The frames of this document: where they go, and what they stand for. */
import { BLOCKS_PER_PAGE } from "../../src/mail/blocks.ts";
import { ask } from "../../src/protocol/requests/worker.ts";
import { ExtensionError } from "../../src/protocol/rpc/errors.ts";
import { OURS } from "../dom/dom-text.ts";
import { concealAround, concealRange, restore } from "../dom/hide-range.ts";
import type { Adapter } from "../webmails/webmail.ts";
import { bodiesOf, findBlocksInPage } from "./find-blocks.ts";
import { examine, fetchSource, hasFailed, type RawSource } from "./mail-source.ts";
import { ReaderFrame } from "./reader-frame.ts";

/** What a site lists when it has met PGP/MIME, an encrypted file or a key. */
const PGP_ATTACHMENT = /\.(asc|pgp|gpg|sig)\b|PGP.?MIME|OpenPGP|autocrypt-setup/i;
/** PGP/MIME's parts may have no name. Beside a body with text, such parts are as likely those of an ordinary mail. */
const NAMELESS = /^noname|^ATT\d{5}(?!\.(htm|txt|jp|png|gif))/i;

/** Milliseconds for which a mail's frame waits for the source, which may show that it needs none. */
const GRACE = 300;

type Finding = "nothing" | "beside" | "instead" | "download";

interface Mail {
  /** What it looked like when it was last examined. */
  readonly look: string;
  /** The page's own signs say that it is OpenPGP. */
  readonly isPgp: boolean;
  readonly isHinted: boolean;
  source: Promise<RawSource | "plain">;
  frame?: ReaderFrame;
}

export class ReaderRegistry {
  readonly #all = new Set<ReaderFrame>();
  readonly #adapter?: Adapter;
  readonly #quietly: (change: () => void) => void;
  readonly #mails = new WeakMap<Element, Mail>();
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
    this.#hello ??= ask("content.hello").then(
      ({ frameId }) => frameId,
      (error) => {
        if (error.code !== "forbidden") this.#hello = undefined;
        return undefined;
      },
    );
    return this.#hello;
  }

  #add(frame: ReaderFrame, place: () => readonly HTMLElement[]): void {
    if (this.#signal.aborted) return;
    this.#all.add(frame);
    this.#quietly(() => {
      frame.wrappers = place();
    });
  }

  /** Removes the frames that pass `test`, and tells whether there was one. */
  remove(test: (frame: ReaderFrame) => boolean): boolean {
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

  find(secret: string): ReaderFrame {
    const frame = [...this.#all].find((one) => one.secret === secret);
    if (!frame) throw new ExtensionError("forbidden");
    return frame;
  }

  /** In the order of the page. */
  get inView(): ReaderFrame[] {
    const elements = [...document.querySelectorAll(`iframe[${OURS}]`)].filter(({ clientWidth }) => clientWidth > 0);
    return elements.flatMap((element) => [...this.#all].filter((frame) => frame.element === element));
  }

  /** Puts a frame in the place of each armored block. */
  async coverBlocks(): Promise<void> {
    if (!document.body || (!this.#hello && findBlocksInPage(this.#adapter).length === 0)) return;
    const frameId = await this.#frameId();
    if (frameId === undefined) return;
    const places = findBlocksInPage(this.#adapter);
    const count = (kind: string): number => [...this.#all].filter(({ source }) => source.kind === kind).length;
    const [excess] = places.splice(BLOCKS_PER_PAGE - count("block"));
    if (!excess) this.remove(({ source }) => source.kind === "crowded");
    else if (count("crowded") === 0) {
      const notice = new ReaderFrame(frameId, { kind: "crowded", origin });
      this.#add(notice, () => {
        excess.range.insertNode(notice.element);
        return [];
      });
    }
    // A worker that has gone to sleep starts while the frames load.
    if (places.length > 0) ask("content.hello").catch(() => {});
    // From the end, so that no range loses its place.
    for (const { range, source, body } of places.reverse()) {
      const frame = new ReaderFrame(frameId, source, body, range.startContainer.parentElement);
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
    const lists = (pattern: RegExp): boolean => adapter.attachments(body).some((name) => pattern.test(name));
    const isHinted = lists(PGP_ATTACHMENT) || lists(NAMELESS);
    const isPgp = isHinted && (lists(PGP_ATTACHMENT) || !url || !body.textContent?.trim());
    const look = `${url} ${isHinted} ${isPgp}`;
    if (this.#mails.get(body)?.look === look) return;
    const mail = { look, isPgp, isHinted, source: url ? fetchSource(url, isHinted) : Promise.resolve({}) };
    this.#mails.set(body, mail);
    await this.#examine(body, mail);
  }

  /** Gives a mail the frame that its source calls for. While that is slow to come, the page's own signs decide. */
  async #examine(body: Element, mail: Mail): Promise<void> {
    const presumed: Finding = !(mail.isPgp || mail.frame)
      ? "nothing"
      : this.#adapter?.sourceUrl?.(body)
        ? "beside"
        : "download";
    const finding = mail.source.then(
      async (source): Promise<Finding> =>
        source !== "plain" && (mail.isHinted || mail.frame || source.data) && (await this.#frameId()) !== undefined
          ? examine(source).catch(() => presumed)
          : "nothing",
    );
    const isLate = await Promise.race([
      finding.then(() => false),
      new Promise((resolve) => setTimeout(resolve, GRACE, true)),
    ]);
    if (isLate && presumed === "beside") await this.#show(body, mail, presumed);
    await this.#show(body, mail, await finding);
  }

  async #show(body: Element, mail: Mail, found: Finding): Promise<void> {
    const frameId = found === "nothing" ? undefined : await this.#frameId();
    if (this.#mails.get(body) !== mail || !body.isConnected) return;
    if (frameId === undefined) mail.frame = undefined;
    this.remove((frame) => frame.body === body && frame.source.kind !== "block" && frame !== mail.frame);
    if (frameId === undefined) return;
    const kind = found === "download" ? found : "mail";
    mail.frame ??= new ReaderFrame(frameId, { kind, origin, sender: this.#adapter?.sender(body) }, body);
    const { element, wrappers } = mail.frame;
    this.#add(mail.frame, () => {
      if (!element.isConnected) body.append(element);
      return found === "instead" && wrappers.length === 0 ? concealAround(element) : wrappers;
    });
  }

  /** A source that has arrived is kept, and an attempt that is running is shared. With `anew`, a failed one is repeated. */
  async sourceOf({ body, source }: ReaderFrame, anew?: boolean): Promise<RawSource> {
    const url = body && this.#adapter?.sourceUrl?.(body);
    if (!url) return {};
    const mail = this.#mails.get(body);
    const wasOver = anew && mail && (await Promise.race([mail.source, undefined]));
    if (mail && ((wasOver && (await hasFailed(mail.source))) || (await mail.source) === "plain")) {
      mail.source = fetchSource(url, true);
      if (source.kind === "mail") this.#examine(body, mail);
    }
    const known = await (mail?.source ?? fetchSource(url, true));
    // What an earlier reading has waited does not count against this one.
    return known === "plain" ? {} : known === wasOver ? { ...known, patience: undefined } : known;
  }
}
