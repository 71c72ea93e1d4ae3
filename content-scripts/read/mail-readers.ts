/** Looks at a mail's source or its attachments for what the page does not show: PGP/MIME, files and keys. */
import { ask } from "../../src/protocol/requests/worker.ts";
import { hideSiblings } from "../dom/hide-range.ts";
import { handOver, type RawSource } from "../webmails/mail-source.ts";
import type { PageMail } from "../webmails/webmail.ts";
import { looksProtected, PGP_ATTACHMENT } from "./attachment-names.ts";
import type { Caught } from "./caught-mail.ts";
import { ReaderFrame } from "./reader-frame.ts";
import type { ReaderRegistry } from "./reader-registry.ts";

/** How long a mail's frame waits for the source, which may show that it needs none. */
const GRACE_MS = 300;

type Placement = "nothing" | "beside" | "instead";

interface MailState {
  readonly mail: PageMail;
  /** The mail is examined again when this changes. */
  readonly key: string;
  /** The page's own signs say that it is OpenPGP. */
  readonly isPgp: boolean;
  readonly isHinted: boolean;
  source: Promise<RawSource | "plain">;
  /** The worker has had the source. */
  isExamined?: boolean;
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
  /** The one mail that the page last showed at this address. A site may take it away to make room for the reply. */
  lastShown?: Caught & { readonly href: string };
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
    const source = mail.source();
    if (source.kind !== "available") return;
    const isHinted = looksProtected(mail);
    const isNamed = mail.attachmentNames().some((name) => PGP_ATTACHMENT.test(name));
    const isPgp = isNamed || (isHinted && !mail.body.textContent.trim());
    const key = `${source.id} ${isHinted} ${isPgp}`;
    const earlier = this.#stateOf(mail);
    if (earlier?.key === key) return;
    // Cards may come after the mail has opened, and must not make its frame load again.
    if (earlier?.isExamined && earlier.frame && earlier.key.startsWith(`${source.id} `)) return;
    const state = { mail, key, isPgp, isHinted, source: source.load(isHinted) };
    this.#states.set(mail.body, state);
    this.#examine(state);
  }

  /** Gives a mail the frame that its source calls for. While that is slow to come, the page's own signs decide. */
  async #examine(state: MailState): Promise<void> {
    const presumed = state.isPgp || state.frame ? "beside" : "nothing";
    const examined = (placement: Placement): Placement => {
      state.isExamined = true;
      return placement;
    };
    const placement = state.source.then(
      async (source): Promise<Placement> =>
        source !== "plain" &&
        (state.isHinted || state.frame || source.data) &&
        (await this.frames.frameId()) !== undefined
          ? placementOf(source).then(examined, () => presumed)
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
    this.frames.remove((one) => one.mail?.body === mail.body && one.source.kind === "mail" && one !== state.frame);
    if (frameId === undefined) return;
    state.frame ??= new ReaderFrame(frameId, { kind: "mail", origin, sender: mail.sender() }, mail);
    const { element, wrappers } = state.frame;
    this.frames.add(state.frame, () => {
      if (!element.isConnected) mail.body.append(element);
      return placement === "instead" && wrappers.length === 0 ? hideSiblings(element) : wrappers;
    });
  }

  /** Whether only a download could open the mail: the site has no source, or has not handed over one that is needed. */
  lacksSource(mail: PageMail): boolean {
    const state = this.#stateOf(mail);
    return mail.source().kind !== "available" || (!!state?.frame && !state.isExamined);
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
