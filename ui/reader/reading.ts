/** The reader's side of asking the worker for a mail. */
import type { MailFile, MailSource, Position } from "../../src/protocol/api/reading.ts";
import { Problem } from "../../src/protocol/problem.ts";
import type { Reading, SideNotice, Ticket } from "../../src/protocol/reading.ts";
import { ask } from "../../src/protocol/requests.ts";
import { toNamedFile } from "../shared/files.tsx";

const LARGE = 1 << 20;
/** The worker's answer can overtake what it has sent by the side line. */
const ARRIVAL_TIMEOUT = 10_000;

const overdue = (): Promise<never> =>
  new Promise((_, reject) => setTimeout(reject, ARRIVAL_TIMEOUT, new Problem("interrupted")));

/** Gives the reading, if that comes by the side line. */
function listen(line: BroadcastChannel, onLoaded: (bytes: number) => void): Promise<Reading> {
  return new Promise((resolve) => {
    line.onmessage = function hear({ data: notice }: MessageEvent<SideNotice>): void {
      const worker = navigator.serviceWorker?.controller;
      if ("loaded" in notice) onLoaded(notice.loaded);
      else if ("reading" in notice) resolve(notice.reading);
      else if (!worker) line.postMessage("here");
      else {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = hear;
        worker.postMessage(line.name, [port2]);
      }
    };
  });
}

export async function readMail(
  source: MailSource & { position: Position },
  onLoaded: (bytes: number) => void,
): Promise<Reading> {
  const line = new BroadcastChannel(crypto.randomUUID());
  const sent = listen(line, onLoaded);
  try {
    return (await ask("mail.read", { ...source, line: line.name })) ?? (await Promise.race([sent, overdue()]));
  } finally {
    line.close();
  }
}

/** The address of a file stands for it without holding its content, and ends with the page. */
async function toMailFile(file: File, ticket?: Ticket): Promise<MailFile> {
  const url = file.size >= LARGE && URL.createObjectURL(file);
  return url && (await ask("mail.canFetch", { ticket, url })) ? { name: file.name, url } : toNamedFile(file);
}

/** What cannot be read, such as a folder, has neither data nor address, and the worker then says so under its name. */
export function toMailFiles(files: readonly File[], ticket?: Ticket): Promise<MailFile[]> {
  return Promise.all(files.map((file) => toMailFile(file, ticket).catch(() => ({ name: file.name }))));
}
