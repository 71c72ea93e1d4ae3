/** `window.mailvelope`, in the page's own world. It only passes calls on, so the page gains nothing by changing it. */
import { ApiError, CALL, CONNECT, DISCONNECT, listen, type Method, RESULT, type Result, send } from "./messages.ts";

/** The release of Mailvelope whose API this is. Roundcube offers signing from 2 on. */
const VERSION = "6.2.1";

/** What a site's module knows of a call of `encrypt`: it gives the recipients, or says that a draft is being saved. */
export type Purpose = (addresses: unknown) => { readonly addresses: unknown } | "draft";

type Caller = <Value>(method: Method, ...args: unknown[]) => Promise<Value>;
type Keys = Record<string, false | { keys: { lastModified: number | Date }[] }>;

const disconnected = (): ApiError => new ApiError("NO_CONNECTION", "Sealwax has been updated or turned off");

function openChannel(signal: AbortSignal): Caller {
  const waiting = new Map<number, Pick<PromiseWithResolvers<never>, "resolve" | "reject">>();
  let count = 0;
  function onResult({ id, value, error }: Result): void {
    if (error) waiting.get(id)?.reject(new ApiError(error.code, error.message));
    else waiting.get(id)?.resolve(value as never);
    waiting.delete(id);
  }
  listen(RESULT, onResult, signal);
  signal.addEventListener("abort", () => {
    for (const { reject } of waiting.values()) reject(disconnected());
  });
  return (method, ...args) =>
    new Promise((resolve, reject) => {
      if (signal.aborted) throw disconnected();
      const id = ++count;
      waiting.set(id, { resolve, reject });
      try {
        send(CALL, { id, method, args });
      } catch (error) {
        waiting.delete(id);
        reject(error instanceof ApiError ? error : new ApiError("TYPE_MISMATCH", "An argument is no plain value"));
      }
    });
}

/** What is left out is absent, since callers test for a method before they offer its feature. */
function createApi(call: Caller, purposeOf: Purpose): object {
  const keyring = {
    async validKeyForAddress(addresses: unknown) {
      const found = await call<Keys>("validKeyForAddress", addresses);
      for (const key of Object.values(found).flatMap((entry) => (entry ? entry.keys : [])))
        key.lastModified = new Date(key.lastModified);
      return found;
    },
    hasPrivateKey: (name: unknown) => call("hasPrivateKey", name),
    exportOwnPublicKey: (address: unknown) => call("exportOwnPublicKey", address),
    importPublicKey: (armor: unknown) => call("importPublicKey", armor),
    openSettings: () => call("openSettings"),
  };
  async function getKeyring(id?: unknown): Promise<object> {
    if (typeof (id ?? "") !== "string") throw new ApiError("TYPE_MISMATCH", "A keyring's id is a string");
    return keyring;
  }
  return {
    [Symbol.toStringTag]: "Sealwax",
    getVersion: async () => VERSION,
    getKeyring,
    createKeyring: getKeyring,
    createDisplayContainer: (selector: unknown, armor: unknown, _keyring: unknown, options: unknown) =>
      call("createDisplayContainer", selector, armor, options),
    async createEditorContainer(selector: unknown, _keyring: unknown, options: unknown) {
      const editor = await call("createEditorContainer", selector, options);
      const createDraft = (): Promise<string> => call("createDraft", editor);
      async function encrypt(addresses: unknown): Promise<string> {
        const purpose = purposeOf(addresses);
        return purpose === "draft" ? createDraft() : call("encrypt", editor, purpose.addresses);
      }
      return { encrypt, createDraft };
    },
    createSettingsContainer: () =>
      Promise.reject(new ApiError("FEATURE_DEPRECATED", "Use the keyring's openSettings instead")),
  };
}

/** Waits for the content script. An object that is there already is Mailvelope's own, and stays. */
export function offerInPage(followSite: () => Purpose | undefined): void {
  function connect(event: Event): void {
    if (Object.hasOwn(window, "mailvelope")) return;
    event.preventDefault();
    const life = new AbortController();
    const api = createApi(openChannel(life.signal), followSite() ?? ((addresses) => ({ addresses })));
    function disconnect(): void {
      life.abort();
      if (Reflect.get(window, "mailvelope") !== api) return;
      Reflect.deleteProperty(window, "mailvelope");
      dispatchEvent(new CustomEvent("mailvelope-disconnect", { detail: { version: VERSION } }));
    }
    document.addEventListener(DISCONNECT, disconnect, { once: true });
    Reflect.set(window, "mailvelope", api);
    dispatchEvent(new CustomEvent("mailvelope", { detail: api }));
  }
  document.addEventListener(CONNECT, connect, { once: true });
}
