/** Looks at a mail's source or its attachments for what the page does not show: PGP/MIME, files and keys. */
import { loadOnDemand } from "../dom/load-on-demand.ts";
import type { RawSource } from "../webmails/mail-source.ts";
import type { PageMail } from "../webmails/webmail.ts";
import { looksProtected, PGP_ATTACHMENT } from "./attachment-names.ts";
import type { Caught } from "./caught-mail.ts";
import type { MailState } from "./mail-frame.ts";
import type * as OnDemand from "./on-demand.ts";
import type { ReaderFrame } from "./reader-frame.ts";
import type { ReaderRegistry } from "./reader-registry.ts";

/** Whether an attempt has ended with nothing that the worker could use. One that is still running has not. */
async function hasFailed(attempt: MailState["source"]): Promise<boolean> {
  const source = await Promise.race([attempt, undefined]);
  if (typeof source !== "object") return false;
  const whole = await Promise.race([source.whole, undefined]);
  return whole ? !("size" in whole) : !source.data && !source.timeoutMs;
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

  /** A mail with no sign of OpenPGP, in a page without such a mail's frame, wakes no worker. */
  async #examine(state: MailState): Promise<void> {
    const { frames } = this;
    if (!state.isPgp && !frames.all.some(({ source }) => source.kind === "mail")) {
      const source = await state.source;
      if (source === "plain" || !(state.isHinted || source.data)) return;
    }
    // It fails where the site is not enabled.
    const part = await loadOnDemand<typeof OnDemand>("read").catch(() => {});
    part?.frameMail(state, frames, () => this.#stateOf(state.mail) === state);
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
