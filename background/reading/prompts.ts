/** The windows in which a passphrase or a message's password is typed. */
import browser from "webextension-polyfill";
import { SealwaxError } from "../../src/openpgp/errors.ts";
import { extensionLimits } from "../../src/openpgp/limits.ts";
import { decrypt } from "../../src/openpgp/message/decrypt.ts";
import type { MailFile, MailSource } from "../../src/protocol/api/reading.ts";
import { toBase64 } from "../../src/protocol/base64.ts";
import type { Input } from "../../src/protocol/channel.ts";
import { Problem } from "../../src/protocol/problem.ts";
import type { Ticket } from "../../src/protocol/reading.ts";
import type { WorkerApi } from "../../src/protocol/requests.ts";
import { rememberMessageKeys } from "../session.ts";
import { messageId } from "./keys.ts";
import { bytesOfFile } from "./raw.ts";
import { type Mount, openSource, redeem } from "./source.ts";

/** Secrets are typed in a window of their own, because a page can imitate a frame. A second request brings the first window forward. */
export async function openPrompt(query = ""): Promise<void> {
  const url = browser.runtime.getURL(`prompt.html${query}`);
  const open = (await browser.tabs.query({})).find((tab) => tab.url === url);
  if (open?.windowId === undefined) await browser.windows.create({ url, type: "popup", width: 420, height: 400 });
  else await browser.windows.update(open.windowId, { focused: true });
}

/** What a password window is for. It travels in the window's address, so that it outlasts a lock and a stop of the worker. */
interface Waiting {
  readonly tabId?: number;
  readonly ticket?: Ticket;
  readonly fileId?: string;
}

/** A file can be larger than all of session storage. It waits here, and its window keeps the worker running. */
const files = new Map<string, MailFile>();

export async function askPassword({ file }: MailSource, mount: Mount | undefined): Promise<void> {
  const fileId = file && (await messageId(await bytesOfFile(file)));
  if (fileId) files.set(fileId, file);
  const waiting: Waiting = { tabId: mount?.tabId, ticket: mount?.ticket, fileId };
  await openPrompt(`?password=${encodeURIComponent(JSON.stringify(waiting))}`);
}

export async function answerPassword({ id, password }: Input<WorkerApi["prompt.answer"]>): Promise<void> {
  const { tabId, ticket, fileId }: Waiting = JSON.parse(id);
  const file = files.get(fileId ?? "");
  const mount = fileId ? undefined : await redeem(tabId, ticket).catch(() => undefined);
  if (!file && !mount) throw new Problem("message-gone");
  const { parts } = await openSource({ file }, mount);
  const opened = [];
  for (const { failure } of parts) {
    if (!(failure?.error instanceof Problem && failure.error.code === "password" && failure.message)) continue;
    try {
      const { cipher, key } = (
        await decrypt(failure.message, {
          passwords: [...new Set([password, password.trim()])],
          limits: extensionLimits,
        })
      ).sessionKey;
      opened.push([await messageId(failure.message), { cipher, key: toBase64(key) }]);
    } catch (error) {
      if (!(error instanceof SealwaxError && error.code === "no-key")) throw error;
    }
  }
  if (opened.length === 0) throw new Problem("wrong-password");
  await rememberMessageKeys(Object.fromEntries(opened));
  files.delete(fileId ?? "");
}
