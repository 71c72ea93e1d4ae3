import type { BrowserContext } from "@playwright/test";
import type { LoopbackHosts } from "./loopback.ts";
import type { Message } from "./replica.ts";

export const FILE_HOST = "attachment.outlook.live.net";

export const WAYS = [
  "link",
  "download-link",
  "bare-download-link",
  "blob",
  "address",
  "frame",
  "window",
  "fetch",
  "fetch-and-save",
  "xhr",
] as const;

export type DownloadOptions = {
  hosts?: LoopbackHosts;
  /** How a card downloads its file. Without it, cards do nothing. */
  download?: (typeof WAYS)[number];
  /** The origin of the files, by default the site's. Another exposes no file name to the page. */
  filesAt?: string;
  /** Is awaited before each answer. */
  delay?: () => Promise<unknown>;
};

/** Serves each message's `files` and its `raw` source from a real server, and gives the addresses that were asked for. */
export async function serveDownloads(
  context: BrowserContext,
  host: string,
  messages: Message[],
  { hosts, delay }: DownloadOptions,
) {
  const asked: string[] = [];
  if (!hosts) return asked;
  await context.route(`https://${host}/files/**`, (route) => route.continue());

  async function answer({ url, method, headers }, response) {
    const cors = { "access-control-allow-origin": `https://${host}`, "access-control-allow-headers": "x-token" };
    const [, index, position] = /^\/files\/(\d+)\/(\w+)/.exec(url) ?? [];
    if (!index || method === "OPTIONS") return response.writeHead(index ? 204 : 404, cors).end();
    asked.push(url);
    await delay?.();
    if (url.includes("guarded") && !headers["x-token"]) return response.writeHead(401).end();
    const { subject, raw, attachments = [], files = [] } = messages[index];
    const [name, data] = position === "eml" ? [`${subject}.eml`, raw] : [attachments[position], files[position]];
    response.writeHead(200, {
      // Only a request with the page's header may read across origins.
      ...(headers["x-token"] && cors),
      "cache-control": "no-store",
      "content-type": "application/octet-stream",
      "content-disposition": `attachment; filename*=UTF-8''${encodeURIComponent(name)}`,
    });
    response.end(data);
  }
  for (const one of [host, FILE_HOST]) hosts.handle(one, answer);
  return asked;
}
