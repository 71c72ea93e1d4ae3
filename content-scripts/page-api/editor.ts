/** A composer in an element that the page has named. The page gets a mail only as the result of `encrypt`, once for each click. */
import { type AddressHeaders, addressHeadersKey, recipientsOf } from "../../src/protocol/model/compose.ts";
import { encodedSize } from "../../src/protocol/model/mail-format.ts";
import type { CallAnswer } from "../../src/protocol/model/page-api.ts";
import { ask } from "../../src/protocol/requests/worker.ts";
import type { Composer, Stage } from "../compose/composer-frame.ts";
import { watchWindow } from "../compose/watch-window.ts";
import type { Writing } from "../compose/writing.ts";
import { setStyle } from "../dom/embed.ts";
import { inlineTransport } from "../webmails/generic/transport.ts";
import type { ComposeWindow, Transport } from "../webmails/webmail.ts";
import type { EditorOptions } from "./arguments.ts";
import { draftIn, names, windowIn } from "./compose.ts";
import { ApiError } from "./messages.ts";
import { WaitingCall } from "./waiting-call.ts";

const [MAIL_PATIENCE_MS, DRAFT_PATIENCE_MS] = [10 * 60_000, 60_000];

const inProgress = (): ApiError => new ApiError("ENCRYPT_IN_PROGRESS", "Another call is waiting for the editor");

export class Editor {
  readonly #options: EditorOptions;
  readonly #site?: ComposeWindow;
  readonly #siteDraft?: string;
  readonly #life = new AbortController();
  #composer?: Composer;
  #stage: Stage = "editing";
  /** Those of the last `encrypt`, and how the site's own fields stood then. */
  #asked?: { readonly addresses: readonly string[]; readonly fields: string };
  #mailCall?: WaitingCall;
  /** Every recipient of the waiting call has a key, so the user is asked. */
  #isAsking = false;
  #draftCall?: WaitingCall;
  /** The encrypted mail, until the page has had it. */
  #armor?: string;

  /** `site` is the window around the container, as the site's module knows it. */
  constructor(options: EditorOptions, site?: ComposeWindow) {
    this.#options = options;
    this.#site = site;
    this.#siteDraft = draftIn(options, site);
  }

  get isClosed(): boolean {
    return this.#stage === "closed";
  }

  async mount(container: Element, writing: Writing): Promise<void> {
    const anchor = container.appendChild(document.createElement("span"));
    const { signal } = this.#life;
    const compose = windowIn(container, anchor, this.#options, () => this.#headers(), this.#site);
    const transport = this.#transport(compose, this.#site && writing.transportOf(this.#site));
    signal.addEventListener("abort", () => anchor.remove());
    this.#composer = await writing.mount({ compose, transport }, (stage) => this.#onStage(stage));
    setStyle(anchor.previousElementSibling as HTMLElement, "min-height:0;max-height:100%;margin:0;border:0");
    watchWindow(compose, signal, () => this.#follow());
    // Without a module, typing in the page is the only sign that the recipients may have changed.
    const onInput = ({ isTrusted }: Event): unknown => isTrusted && this.#mailCall?.cancel();
    if (!this.#site) addEventListener("input", onInput, { capture: true, signal });
  }

  /** The site's own fields, unless the page has asked for other recipients than they show. */
  #fields(): AddressHeaders | undefined {
    const headers = this.#site?.headers();
    return headers && (!this.#asked || names(headers, this.#asked.addresses)) ? headers : undefined;
  }

  #fieldsKey(): string {
    return this.#site ? addressHeadersKey(this.#site.headers()) : "";
  }

  #headers(): AddressHeaders {
    return this.#fields() ?? { from: this.#site?.headers().from, to: this.#asked?.addresses ?? [], cc: [], bcc: [] };
  }

  #transport(compose: ComposeWindow, ofSite?: Transport): Transport {
    const inline = inlineTransport(compose);
    const quota = encodedSize([this.#options.quota], "pgp-mime");
    return {
      ...inline,
      ...(ofSite && { sendButton: ofSite.sendButton, watchAttempt: ofSite.watchAttempt }),
      capacity: () => {
        const { maxBytes = quota, siteFiles } = ofSite?.capacity() ?? {};
        const calls = {
          mail: this.#isAsking ? this.#mailCall?.id : undefined,
          draft: this.#draftCall?.id,
          isBare: !this.#fields(),
          hasDraft: !!this.#siteDraft,
        };
        return { format: "pgp-mime", maxBytes: Math.min(maxBytes, quota), siteFiles, calls };
      },
      putMail: async (payload) => {
        const insertion = await inline.putMail(payload);
        this.#armor = payload.mime;
        return { ...insertion, blockReason: () => (compose.attachments()[0] ? "site-files" : insertion.blockReason()) };
      },
      onAnswer: (answer) => this.#onAnswer(answer),
    };
  }

  #onStage(stage: Stage): void {
    this.#stage = stage;
    if (stage === "ready") queueMicrotask(() => this.#follow());
    if (stage !== "closed") return;
    this.#life.abort();
    this.#mailCall?.cancel();
    this.#draftCall?.cancel();
  }

  #onAnswer(answer: CallAnswer): void {
    const call = [this.#mailCall, this.#draftCall].find((one) => one?.id === answer.call);
    if ("armor" in answer) call?.end(answer.armor);
    else if (answer.outcome === "unchanged") call?.end(this.#siteDraft ?? "");
    else if (answer.outcome === "cancelled") call?.cancel();
    else if (answer.outcome === "too-large") call?.end(new ApiError("ENCRYPT_QUOTA_SIZE", "The mail is too large"));
    else call?.end(new ApiError("NO_KEY_FOR_ENCRYPTION", "No key of the user's can do this"));
  }

  /** The site would send to whom its fields name by then, so a call ends if they change. Otherwise it gets a mail that is ready. */
  #follow(): void {
    if (this.#asked && this.#asked.fields !== this.#fieldsKey()) {
      this.#asked = undefined;
      this.#mailCall?.cancel();
    }
    const armor = this.#stage === "ready" && this.#armor;
    if (!armor || !this.#mailCall || !this.#composer?.send()) return;
    this.#armor = undefined;
    this.#mailCall.end(armor);
  }

  #requireOpen(): void {
    this.#composer?.check();
    if (this.isClosed) throw new ApiError("NO_CONNECTION", "The editor has left the page");
  }

  /** A mail that is ready reaches these people, if only by a shared password. */
  covers(address: string): boolean {
    const wanted = address.toLowerCase();
    const isReady = this.#stage === "ready" && !!this.#armor;
    return isReady && recipientsOf(this.#headers()).some((one) => one.toLowerCase() === wanted);
  }

  /** A call for other people takes the place of the one that waits. */
  encrypt(addresses: readonly string[]): Promise<string> {
    this.#requireOpen();
    if (this.#mailCall && `${this.#asked?.addresses}` === `${addresses}`) throw inProgress();
    this.#mailCall?.end(inProgress());
    const call = new WaitingCall(MAIL_PATIENCE_MS, () => {
      this.#mailCall = undefined;
      this.#isAsking = false;
      this.#composer?.check();
    });
    this.#mailCall = call;
    this.#asked = { addresses, fields: this.#fieldsKey() };
    this.#follow();
    if (this.#mailCall) this.#askUser(call, addresses).catch((error) => call.end(error));
    return call.promise;
  }

  /** Those without a key stay in view, where the user can do something about it. */
  async #askUser(call: WaitingCall, addresses: readonly string[]): Promise<void> {
    const keys = await ask("pageApi.keysFor", { addresses });
    if (this.#mailCall !== call) return;
    this.#isAsking = keys.length > 0 && keys.every(({ length }) => length > 0);
    this.#composer?.edit();
    if (!this.#isAsking) throw new ApiError("NO_KEY_FOR_RECIPIENT", "There is no recipient, or one has no key");
  }

  createDraft(): Promise<string> {
    this.#requireOpen();
    if (this.#draftCall) throw inProgress();
    const call = new WaitingCall(DRAFT_PATIENCE_MS, () => {
      this.#draftCall = undefined;
    });
    this.#draftCall = call;
    this.#composer?.check();
    return call.promise;
  }
}
