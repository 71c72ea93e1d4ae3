/** Gets a download's bytes to the worker, which keeps them if they are OpenPGP. */
import { readIfOpenPgp } from "../../src/protocol/model/downloads.ts";
import type { MailFile } from "../../src/protocol/requests/read.ts";
import { ask } from "../../src/protocol/requests/worker.ts";
import { toBase64 } from "../../src/protocol/rpc/base64.ts";
import { actingWindows } from "./acting-windows.ts";

/** From this size on, a copy would stall the page. */
const LARGE = 1 << 20;

const keep = (mailId: string, file: MailFile): Promise<boolean> => ask("content.keepDownload", { mailId, file });

export async function keepBlob(mailId: string, name: string, blob: Blob): Promise<boolean> {
  const copied = async (): Promise<boolean> =>
    keep(mailId, { name, data: toBase64(new Uint8Array(await blob.arrayBuffer())) });
  if (blob.size < LARGE) return copied();
  const url = URL.createObjectURL(blob);
  // Firefox, and Chromium in a private window, keep a page's blobs from the worker.
  return keep(mailId, { name, url })
    .catch(copied)
    .finally(() => URL.revokeObjectURL(url));
}

export async function keepResponse(mailId: string, name: string, response: Response | undefined): Promise<boolean> {
  const blob = response?.ok && (await readIfOpenPgp(response, name));
  return !!blob && keepBlob(mailId, name, blob);
}

/** The page has its own cookies, also in a container or a private window. Only the worker can read the site's other hosts. */
export async function keepAddress(mailId: string, name: string, url: string): Promise<boolean> {
  if (new URL(url).origin !== origin) return keep(mailId, { name, url });
  // The main page outlasts a pop-out.
  const [, main = window] = actingWindows();
  return keepResponse(mailId, name, await main.fetch(url, { credentials: "same-origin" }));
}
