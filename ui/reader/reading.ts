/** The reader's side of asking the worker for a mail. */
import type { MailFile, MailSource } from "../../src/protocol/api/reading.ts";
import { Problem } from "../../src/protocol/problem.ts";
import type { Reading, SideNotice, Ticket } from "../../src/protocol/reading.ts";
import { ask } from "../../src/protocol/requests.ts";
import { toNamedFile } from "../shared/files.tsx";

const LARGE = 1 << 20;

export async function readMail(source: MailSource, onLoaded: (bytes: number) => void): Promise<Reading> {
  const line = new BroadcastChannel(crypto.randomUUID());
  let sent: Reading | undefined;
  line.onmessage = ({ data }: MessageEvent<SideNotice>) => {
    if ("loaded" in data) return onLoaded(data.loaded);
    sent = data.reading;
    line.postMessage("received");
  };
  const answer = await ask("mail.read", { ...source, line: line.name }).finally(() => line.close());
  return answer ?? sent ?? Promise.reject(new Problem("interrupted"));
}

/** The address of a file stands for it without holding its content, and ends with the page. */
export async function toMailFile(file: File, ticket?: Ticket): Promise<MailFile> {
  const url = file.size >= LARGE && URL.createObjectURL(file);
  return url && (await ask("mail.canFetch", { ticket, url })) ? { name: file.name, url } : toNamedFile(file);
}
