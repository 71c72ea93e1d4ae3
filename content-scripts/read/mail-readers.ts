/** Looks at a mail's source or its attachments for what the page does not show: PGP/MIME, files and keys. */
import { ask } from "../../src/protocol/requests/worker.ts";
import { hideSiblings } from "../dom/hide-range.ts";
import { handOver, type RawSource } from "../webmails/mail-source.ts";
import type { PageMail } from "../webmails/webmail.ts";
import { ReaderFrame } from "./reader-frame.ts";
import type { ReaderRegistry } from "./reader-registry.ts";

/** What a site lists when it has met PGP/MIME, an encrypted file or a key. */
const PGP_ATTACHMENT = /\.(asc|pgp|gpg|sig)\b|PGP.?MIME|OpenPGP|autocrypt-setup/i;
/** PGP/MIME's parts may have no name. Beside a body with text, such parts are as likely those of an ordinary mail. */
const NAMELESS = /^noname|^ATT\d{5}(?!\.(htm|txt|jp|png|gif))/i;

/** How long a mail's frame waits for the source, which may show that it needs none. */
const GRACE_MS = 300;

type Placement = "nothing" | "beside" | "instead" | "download";

interface MailState {
  readonly mail: PageMail;
  /** The mail is examined again when this changes. */
  readonly key: string;
  /** The page's own signs say that it is OpenPGP. */
  readonly isPgp: boolean;
  readonly isHinted: boolean;
  source: Promise<RawSource | "plain">;
  frame?: ReaderFrame;
}

/** Whether an attempt has ended with nothing that the worker could use. One that is still running has not. */
async function hasFailed(attempt: MailState["source"]): Promise<boolean> {
  const source = await Promise.race([attempt, undefined]);
  if (typeof source !== "object") return false;
  const whole = await Promise.race([source.whole, undefined]);
  return whole ? !("size" in whole) : !source.data && !source.timeoutMs;
}

/** The start of a large mail mostly tells enough, and its reader can then show the rest arriving. */
async function placementOf(source: RawSource): Promise<Placement> {
  const { whole, loaded, ...start } = source;
  const found = await ask("content.examine", start);
  return found === "nothing" && (await whole) ? ask("content.examine", await handOver(source)) : found;
}

export class MailReaders {
  readonly frames: ReaderRegistry;
  readonly #states = new WeakMap<Element, MailState>();

  constructor(frames: ReaderRegistry) {
    this.frames = frames;
  }

  /** A mail whose frame the site has taken apart counts as new. */
  #stateOf({ body }: PageMail): MailState | undefined {
    const state = this.#states.get(body);
    return state?.frame && !this.frames.all.includes(state.frame) ? undefined : state;
  }

  update(mail: PageMail): void {
    const [source, names] = [mail.source(), mail.attachmentNames()];
    const lists = (pattern: RegExp): boolean => names.some((name) => pattern.test(name));
    const isAvailable = source.kind === "available";
    const isHinted = lists(PGP_ATTACHMENT) || lists(NAMELESS);
    const isPgp = isHinted && (lists(PGP_ATTACHMENT) || !isAvailable || !mail.body.textContent.trim());
    const key = `${isAvailable && source.id} ${isHinted} ${isPgp}`;
    if (this.#stateOf(mail)?.key === key) return;
    const state = { mail, key, isPgp, isHinted, source: isAvailable ? source.load(isHinted) : Promise.resolve({}) };
    this.#states.set(mail.body, state);
    this.#examine(state);
  }

  /** Gives a mail the frame that its source calls for. While that is slow to come, the page's own signs decide. */
  async #examine(state: MailState): Promise<void> {
    const expected = state.mail.source().kind === "available" ? "beside" : "download";
    const presumed = state.isPgp || state.frame ? expected : "nothing";
    const placement = state.source.then(
      async (source): Promise<Placement> =>
        source !== "plain" &&
        (state.isHinted || state.frame || source.data) &&
        (await this.frames.frameId()) !== undefined
          ? placementOf(source).catch(() => presumed)
          : "nothing",
    );
    const early = await Promise.race([placement, new Promise((resolve) => setTimeout(resolve, GRACE_MS))]);
    if (!early && presumed === "beside") await this.#show(state, presumed);
    await this.#show(state, await placement);
  }

  async #show(state: MailState, placement: Placement): Promise<void> {
    const { mail } = state;
    const frameId = placement === "nothing" ? undefined : await this.frames.frameId();
    if (this.#stateOf(mail) !== state || !mail.body.isConnected) return;
    if (frameId === undefined) state.frame = undefined;
    this.frames.remove((one) => one.mail?.body === mail.body && one.source.kind !== "block" && one !== state.frame);
    if (frameId === undefined) return;
    const kind = placement === "download" ? placement : "mail";
    state.frame ??= new ReaderFrame(frameId, { kind, origin, sender: mail.sender() }, mail);
    const { element, wrappers } = state.frame;
    this.frames.add(state.frame, () => {
      if (!element.isConnected) mail.body.append(element);
      return placement === "instead" && wrappers.length === 0 ? hideSiblings(element) : wrappers;
    });
  }

  /** A source that has arrived is kept, and an attempt that is running is shared. With `anew`, a failed one is repeated. */
  async sourceOf(frame: ReaderFrame, anew?: boolean): Promise<RawSource> {
    const [source, state] = [frame.mail?.source(), frame.mail && this.#stateOf(frame.mail)];
    if (source?.kind !== "available") return {};
    const wasOver = anew && state && (await Promise.race([state.source, undefined]));
    if (state && ((wasOver && (await hasFailed(state.source))) || (await state.source) === "plain")) {
      state.source = source.load(true);
      if (frame.source.kind === "mail") this.#examine(state);
    }
    const known = await (state?.source ?? source.load(true));
    // What an earlier reading has waited does not count against this one.
    return known === "plain" ? {} : known === wasOver ? { ...known, timeoutMs: undefined } : known;
  }
}
