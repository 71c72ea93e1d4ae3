/** The bytes of a mail: from the content script, from the webmail, or from a file that the user chose. */
import browser from "webextension-polyfill";
import { decodeOctets } from "../../src/openpgp/bytes.ts";
import { ChunkReader, toChunks } from "../../src/openpgp/chunks.ts";
import type { MailFile } from "../../src/protocol/api/reading.ts";
import { fromBase64 } from "../../src/protocol/base64.ts";
import { type HandedSource, SOURCE_HEAD, SOURCE_TIMEOUT, startsAsMail } from "../../src/protocol/page.ts";
import { Problem } from "../../src/protocol/problem.ts";
import { readBody } from "../download.ts";
import { askPage } from "../pages.ts";
import { originOf } from "../sites.ts";
import type { Mount } from "./source.ts";

const MOST_SOURCE_BYTES = 128 << 20;

const isBlob = (url: string | undefined): boolean => !!url?.startsWith("blob:");

async function readHead({ body }: Response): Promise<Uint8Array> {
  const reader = new ChunkReader(toChunks(body ?? ""));
  return reader.upTo(SOURCE_HEAD).finally(() => reader.close());
}

const declaredLength = ({ headers }: Response): number => Number(headers.get("content-length"));

/** The browser vouches for a blob's size, so it is read into place. `arrayBuffer` would gather pieces and then copy them. */
async function readBlob(response: Response): Promise<Uint8Array> {
  let free = new Uint8Array(declaredLength(response));
  if (!response.body || free.length === 0) return new Uint8Array(await response.arrayBuffer());
  const reader = response.body.getReader({ mode: "byob" });
  while (free.length > 0) {
    const { value: filled, done } = await reader.read(free);
    if (done) throw new Problem("unreadable-file");
    free = new Uint8Array(filled.buffer, filled.byteOffset + filled.length);
  }
  return new Uint8Array(free.buffer);
}

async function readWhole(response: Response, onLoaded?: (bytes: number) => void): Promise<Uint8Array> {
  if (isBlob(response.url) && declaredLength(response) <= MOST_SOURCE_BYTES) return readBlob(response);
  let loaded = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      loaded += chunk.length;
      onLoaded?.(loaded);
      controller.enqueue(chunk);
    },
  });
  return readBody(new Response(response.body?.pipeThrough(counter)), MOST_SOURCE_BYTES);
}

/** The worker fetches only from the content script's own origin. */
export async function rawSource(
  { data, url }: HandedSource,
  origin: string | undefined,
  read: (response: Response) => Promise<Uint8Array> = readWhole,
): Promise<Uint8Array | undefined> {
  if (data) return fromBase64(data);
  if (!url || !origin || originOf(url.replace(/^blob:/, "")) !== origin) return undefined;
  const bytes = await fetch(url, { credentials: "include", signal: AbortSignal.timeout(SOURCE_TIMEOUT) })
    .then(read)
    .catch(() => undefined);
  return bytes && startsAsMail(decodeOctets(bytes.subarray(0, 4096))) ? bytes : undefined;
}

/** The start of a source, and then all of it if there is more to be had. */
export async function* growingSource(handed: HandedSource, origin: string | undefined): AsyncGenerator<Uint8Array> {
  for (const read of [readHead, readWhole]) {
    const bytes = await rawSource(handed, origin, read);
    if (!bytes) throw new Problem("no-source");
    yield bytes;
    if (handed.data || bytes.length < SOURCE_HEAD) return;
  }
}

export async function sourceOf(mount: Mount, copy = false): Promise<Uint8Array | undefined> {
  const { tabId, ticket, source, onLoaded } = mount;
  const handed = await askPage({ tabId, frameId: ticket.frameId }, "raw", { secret: ticket.secret, copy });
  if (handed.loaded !== undefined) {
    onLoaded?.(handed.loaded);
    return sourceOf(mount, copy);
  }
  const bytes = await rawSource(handed, source.origin, (response) => readWhole(response, onLoaded));
  // Firefox, and Chromium in a private window, keep a page's blobs from the worker.
  return bytes ?? (isBlob(handed.url) && !copy ? sourceOf(mount, true) : undefined);
}

async function fetchOwnBlob(url = ""): Promise<Response> {
  if (!url.startsWith(`blob:${browser.runtime.getURL("")}`)) throw new Problem("forbidden");
  return fetch(url);
}

export function canFetch({ url }: { url: string }): Promise<boolean> {
  return fetchOwnBlob(url)
    .then(readHead)
    .then(Boolean, () => false);
}

export async function bytesOfFile({ data, url }: MailFile): Promise<Uint8Array> {
  if (data !== undefined) return fromBase64(data);
  try {
    return await readBlob(await fetchOwnBlob(url));
  } catch {
    throw new Problem("unreadable-file");
  }
}
