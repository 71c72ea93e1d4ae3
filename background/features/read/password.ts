/** The window in which a message's password is typed. */
import { SealwaxError } from "../../../src/openpgp/errors.ts";
import { extensionLimits } from "../../../src/openpgp/limits.ts";
import { decrypt } from "../../../src/openpgp/message/decrypt.ts";
import type { MailSource } from "../../../src/protocol/requests/read.ts";
import type { WorkerApi } from "../../../src/protocol/requests/worker.ts";
import { toBase64 } from "../../../src/protocol/rpc/base64.ts";
import type { Input } from "../../../src/protocol/rpc/channel.ts";
import { ExtensionError, toProblemData } from "../../../src/protocol/rpc/errors.ts";
import { messageId } from "../../mail/decrypt.ts";
import { verifyFrameToken } from "../../mail/frame-token.ts";
import { openSource } from "../../mail/open-source.ts";
import type { FrameRef, ReaderContext } from "../../platform/caller.ts";
import { broadcast } from "../../platform/events.ts";
import { openWindow } from "../../platform/windows.ts";
import { cacheMessageKeys } from "../../vault/unlocked.ts";

/** What a password window is for. It travels in the window's address, so that it outlasts a lock and a stop of the worker. */
interface Waiting {
  readonly ref?: FrameRef;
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
  if (messages.length === 0) return broadcast("vault");
  const id = await messageId(messages[0]);
  waiting.set(id, messages);
  const password = JSON.stringify({ ref: frame?.ref, id } satisfies Waiting);
  await openWindow("prompt", String(new URLSearchParams({ password, from: frame?.source.sender ?? "" })));
}

export async function answerPassword({ id: state, password }: Input<WorkerApi["prompt.answer"]>): Promise<void> {
  const { ref, id }: Waiting = JSON.parse(state);
  const again = async (): Promise<Uint8Array[]> => passwordMessages({}, ref && (await verifyFrameToken("reader", ref)));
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
