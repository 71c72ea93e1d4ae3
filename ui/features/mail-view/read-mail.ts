/** The reader's side of asking the worker for a mail. */

import type { FrameToken } from "../../../src/protocol/model/frames.ts";
import type { DecryptedView, TransferMessage } from "../../../src/protocol/model/read.ts";
import type { MailFile, MailSource, Position } from "../../../src/protocol/requests/read.ts";
import { ask } from "../../../src/protocol/requests/worker.ts";
import { ExtensionError } from "../../../src/protocol/rpc/errors.ts";
import { toNamedFile } from "../../components/files.tsx";

const LARGE = 1 << 20;
/** The worker's answer can overtake what it has sent by the transfer channel. */
const ARRIVAL_TIMEOUT = 10_000;

const overdue = (): Promise<never> =>
  new Promise((_, reject) => setTimeout(reject, ARRIVAL_TIMEOUT, new ExtensionError("interrupted")));

/** Gives the view, if that comes by the transfer channel. */
function listen(channel: BroadcastChannel, onLoaded: (bytes: number) => void): Promise<DecryptedView> {
  return new Promise((resolve) => {
    channel.onmessage = function hear({ data: notice }: MessageEvent<TransferMessage>): void {
      const worker = navigator.serviceWorker?.controller;
      if ("loaded" in notice) onLoaded(notice.loaded);
      else if ("view" in notice) resolve(notice.view);
      else if (!worker) channel.postMessage("here");
      else {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = hear;
        worker.postMessage(channel.name, [port2]);
      }
    };
  });
}

export async function readMail(
  source: MailSource & { position: Position },
  onLoaded: (bytes: number) => void,
): Promise<DecryptedView> {
  const channel = new BroadcastChannel(crypto.randomUUID());
  const sent = listen(channel, onLoaded);
  try {
    return (await ask("mail.read", { ...source, channel: channel.name })) ?? (await Promise.race([sent, overdue()]));
  } finally {
    channel.close();
  }
}

/** The address of a file stands for it without holding its content, and ends with the page. */
async function toMailFile(file: File, token?: FrameToken): Promise<MailFile> {
  const url = file.size >= LARGE && URL.createObjectURL(file);
  return url && (await ask("mail.canFetch", { token, url })) ? { name: file.name, url } : toNamedFile(file);
}

/** What cannot be read, such as a folder, has neither data nor address, and the worker then says so under its name. */
export function toMailFiles(files: readonly File[], token?: FrameToken): Promise<MailFile[]> {
  return Promise.all(files.map((file) => toMailFile(file, token).catch(() => ({ name: file.name }))));
}
