/** The windows in which a passphrase or a message's password is typed. */
import browser from "webextension-polyfill";
import { SealwaxError } from "../../../src/openpgp/errors.ts";
import { extensionLimits } from "../../../src/openpgp/limits.ts";
import { decrypt } from "../../../src/openpgp/message/decrypt.ts";
import type { FrameToken } from "../../../src/protocol/model/frames.ts";
import type { MailSource } from "../../../src/protocol/requests/read.ts";
import type { WorkerApi } from "../../../src/protocol/requests/worker.ts";
import { toBase64 } from "../../../src/protocol/rpc/base64.ts";
import type { Input } from "../../../src/protocol/rpc/channel.ts";
import { ExtensionError, toProblemData } from "../../../src/protocol/rpc/errors.ts";
import { messageId } from "../../mail/decrypt.ts";
import { openSource, type ReaderContext, verifyFrameToken } from "../../mail/open-source.ts";
import { notifyChanged } from "../../platform/events.ts";
import { cacheMessageKeys } from "../../vault/unlocked.ts";

/** Secrets are typed in a window of their own, because a page can imitate a frame. A second request brings the first window forward. */
export async function openPrompt(query = ""): Promise<void> {
  const url = browser.runtime.getURL(`prompt.html${query}`);
  // Any window that unlocks will do where no key is named.
  const fits = (shown = ""): boolean => shown === url || (!query && shown.startsWith(`${url}?keys=`));
  const open = (await browser.tabs.query({})).find((tab) => fits(tab.url));
  if (open?.windowId === undefined) await browser.windows.create({ url, type: "popup", width: 420, height: 480 });
  else await browser.windows.update(open.windowId, { focused: true });
}

/** `keys` are those of which one is needed. Without any, each of the user's keys will do. */
export function askPassphrase({ keys = [] }: { keys?: readonly string[] }): Promise<void> {
  const named = keys.filter((key) => /^[0-9A-F]+$/.test(key)).join();
  return openPrompt(named && `?keys=${named}`);
}

/** What a password window is for. It travels in the window's address, so that it outlasts a lock and a stop of the worker. */
interface Waiting {
  readonly tabId?: number;
  readonly token?: FrameToken;
  /** The hash of the first message. */
  readonly id: string;
}

/**
 * The messages wait here, since the user may look at other mail meanwhile, and one can be larger than all of session
 * storage. Their window keeps the worker running.
 */
const waiting = new Map<string, Uint8Array[]>();

async function passwordMessages(source: MailSource, frame: ReaderContext | undefined): Promise<Uint8Array[]> {
  const { parts } = await openSource(source, frame);
  return parts.flatMap(({ failure }) =>
    failure?.message && toProblemData(failure.error).openers?.password ? [failure.message] : [],
  );
}

export async function askPassword(source: MailSource, frame: ReaderContext | undefined): Promise<void> {
  const messages = await passwordMessages(source, frame);
  // It was opened in the meantime.
  if (messages.length === 0) return notifyChanged();
  const id = await messageId(messages[0]);
  waiting.set(id, messages);
  const password = JSON.stringify({ tabId: frame?.tabId, token: frame?.token, id } satisfies Waiting);
  await openPrompt(`?${new URLSearchParams({ password, from: frame?.source.sender ?? "" })}`);
}

export async function answerPassword({ id: state, password }: Input<WorkerApi["prompt.answer"]>): Promise<void> {
  const { tabId, token, id }: Waiting = JSON.parse(state);
  const again = async (): Promise<Uint8Array[]> => passwordMessages({}, await verifyFrameToken(tabId, token));
  const messages = waiting.get(id) ?? (await again().catch(() => []));
  if (messages.length === 0) throw new ExtensionError("message-gone");
  const opened = [];
  for (const message of messages) {
    try {
      const passwords = [...new Set([password, password.trim()])];
      const { cipher, key } = (await decrypt(message, { passwords, limits: extensionLimits })).sessionKey;
      opened.push([await messageId(message), { cipher, key: toBase64(key) }]);
    } catch (error) {
      if (!(error instanceof SealwaxError && error.code === "no-key")) throw error;
    }
  }
  if (opened.length === 0) throw new ExtensionError("wrong-password");
  await cacheMessageKeys(Object.fromEntries(opened));
  waiting.delete(id);
}
