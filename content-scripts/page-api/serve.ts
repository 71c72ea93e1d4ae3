/** Answers a page's calls of Mailvelope's API. It is a bundle of its own, which only a host that is offered the API loads. */
import { QUESTIONS_AN_HOUR } from "../../src/protocol/model/page-api.ts";
import { ask } from "../../src/protocol/requests/worker.ts";
import type { Writing } from "../compose/writing.ts";
import { MailReaders } from "../read/mail-readers.ts";
import { ReaderRegistry } from "../read/reader-registry.ts";
import type { Webmail } from "../webmails/webmail.ts";
import * as check from "./arguments.ts";
import { showIn } from "./display.ts";
import { Editor } from "./editor.ts";
import { offerKey } from "./key-import.ts";
import { guardLeftDraft } from "./left-draft.ts";
import { ApiError, CALL, type Call, CONNECT, DISCONNECT, listen, type Method, RESULT, send } from "./messages.ts";

const MAX_EDITORS = 20;

type Methods = Record<Method, (...args: unknown[]) => unknown>;

interface Page {
  readonly webmail: Webmail;
  readonly signal: AbortSignal;
  loadWriting(): Promise<Writing>;
}

function methodsFor({ webmail, signal, loadWriting }: Page, frames: ReaderRegistry, frameId: number): Methods {
  const editors = new Map<unknown, Editor>();
  let editorCount = 0;
  for (const compose of webmail.compose.find()) guardLeftDraft(compose, () => editorCount > 0, signal).catch(() => {});
  function editorAt(id: unknown): Editor {
    const editor = editors.get(id);
    if (!editor) throw new ApiError("NO_CONNECTION", "The editor has left the page");
    return editor;
  }

  return {
    createDisplayContainer(selector, armor, options) {
      const [text, sender] = [check.message("The text", armor), check.sender(options)];
      const container = check.container(selector);
      const mail = webmail.read.find().find(({ body }) => body.contains(container));
      return showIn(frames, frameId, { container, text, sender: sender ?? mail?.sender(), mail });
    },
    async createEditorContainer(selector, given) {
      const [options, container] = [check.editorOptions(given), check.container(selector)];
      for (const [id, { isClosed }] of editors) if (isClosed) editors.delete(id);
      if (editors.size >= MAX_EDITORS) throw new ApiError("LIMIT_EXCEEDED", `There are ${MAX_EDITORS} editors already`);
      const site = webmail.compose.find().find(({ root }) => root.contains(container));
      const [id, editor] = [++editorCount, new Editor(options, site)];
      editors.set(id, editor);
      try {
        await editor.mount(container, await loadWriting());
      } catch (error) {
        editors.delete(id);
        throw error;
      }
      return id;
    },
    encrypt: (id, addresses) => editorAt(id).encrypt(check.addresses(addresses)),
    createDraft: (id) => editorAt(id).createDraft(),
    async validKeyForAddress(given) {
      const addresses = check.addresses(given);
      const found = await ask("pageApi.keysFor", { addresses });
      const entries = addresses.map((address, i) => {
        const keys = found[i].map((key) => ({
          fingerprint: key.fingerprint.toLowerCase(),
          lastModified: key.created,
          source: "LOC",
        }));
        return [address, (keys.length > 0 || [...editors.values()].some((one) => one.covers(address))) && { keys }];
      });
      return Object.fromEntries(entries);
    },
    hasPrivateKey: (name) => ask("pageApi.hasOwnKey", { name: check.keyName(name) }),
    async exportOwnPublicKey(address) {
      const armor = await ask("pageApi.ownPublicKey", { address: check.address(address) });
      if (!armor) throw new ApiError("NO_KEY_FOR_ADDRESS", "The user has no key for this address");
      return armor;
    },
    importPublicKey: (armor) => offerKey(frames, frameId, check.publicKey(armor), signal),
    openSettings() {
      if (!navigator.userActivation.isActive) throw new ApiError("NO_USER_GESTURE", "The settings open after a click");
      return ask("pageApi.openSettings");
    },
  };
}

/** Nothing that the worker says of a failure reaches the page. */
function forPage(error: Error & { code?: string }): ApiError {
  if (error instanceof ApiError) return error;
  return error.code === "limit"
    ? new ApiError("LIMIT_EXCEEDED", `A site may ask about ${QUESTIONS_AN_HOUR} addresses in an hour`)
    : new ApiError("NO_CONNECTION", "Sealwax could not answer");
}

async function answer(methods: Methods, { id, method, args }: Call): Promise<void> {
  try {
    if (!Object.hasOwn(methods, method) || !Array.isArray(args)) throw new ApiError("TYPE_MISMATCH", "No such call");
    send(RESULT, { id, value: await methods[method](...args.slice(0, 3)) });
  } catch (error) {
    const { code, message } = forPage(error as Error);
    send(RESULT, { id, error: { code, message } });
  }
}

/** Gives the page's readers, or nothing if the site is not offered the API, or has Mailvelope's own. */
export async function servePageApi(page: Page): Promise<MailReaders | undefined> {
  const [hello] = await Promise.all([ask("content.hello"), ask("pageApi.start")]).catch(() => []);
  if (!hello || page.signal.aborted) return undefined;
  const refused = new AbortController();
  const signal = AbortSignal.any([page.signal, refused.signal]);
  const frames = new ReaderRegistry((change) => change(), signal);
  const methods = methodsFor({ ...page, signal }, frames, hello.frameId);
  listen<Call>(CALL, (call) => answer(methods, call), signal);
  if (document.dispatchEvent(new Event(CONNECT, { cancelable: true }))) return void refused.abort();
  signal.addEventListener("abort", () => document.dispatchEvent(new Event(DISCONNECT)));
  return new MailReaders(frames);
}
