/** The bytes of a mail: from the content script, from the webmail, or from a file that the user chose. */
import browser from "webextension-polyfill";
import { decodeOctets } from "../../src/openpgp/bytes.ts";
import { ChunkReader, toChunks } from "../../src/openpgp/chunks.ts";
import { MAX_DOWNLOAD_BYTES } from "../../src/protocol/model/downloads.ts";
import { type RawMessageRef, SOURCE_HEAD, startsAsMail, startWatchdog } from "../../src/protocol/model/mail-source.ts";
import type { MailFile } from "../../src/protocol/requests/read.ts";
import { fromBase64 } from "../../src/protocol/rpc/base64.ts";
import { ExtensionError } from "../../src/protocol/rpc/errors.ts";
import type { ReaderContext } from "../platform/caller.ts";
import { readBody } from "../platform/read-body.ts";
import { withLocation } from "../platform/redirect.ts";
import { askContentScript } from "../platform/tabs.ts";
import { isOwnHost, originOf } from "../sites/hosts.ts";

const MAX_REDIRECTS = 10;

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
    if (done) throw new ExtensionError("unreadable-file");
    free = new Uint8Array(filled.buffer, filled.byteOffset + filled.length);
  }
  return new Uint8Array(free.buffer);
}

function readWhole(response: Response): Promise<Uint8Array> {
  const isSmallBlob = isBlob(response.url) && declaredLength(response) <= MAX_DOWNLOAD_BYTES;
  return isSmallBlob ? readBlob(response) : readBody(response, MAX_DOWNLOAD_BYTES);
}

function counted({ body }: Response, onLoaded: (bytes: number) => void): Response {
  let loaded = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      loaded += chunk.length;
      onLoaded(loaded);
      controller.enqueue(chunk);
    },
  });
  return new Response(body?.pipeThrough(counter));
}

/** The browser would follow a redirect to any host with that host's cookies, so each step is checked and taken here. */
async function fetchFromSite(first: string, origin: string, signal: AbortSignal): Promise<Response> {
  for (let [url, steps] = [first, 0]; isOwnHost(origin, url) && steps <= MAX_REDIRECTS; steps++) {
    const answer = await withLocation(url, signal, (address) =>
      fetch(address, { credentials: "include", redirect: "manual", cache: "no-store", signal }),
    );
    if (typeof answer !== "string") return answer;
    url = answer;
  }
  throw new ExtensionError("no-source");
}

/** The worker fetches only from the content script's own site. One that stays silent is an error, and no other failure is. */
async function fetchBytes(
  { url, timeoutMs }: RawMessageRef,
  origin: string | undefined,
  read = readWhole,
  onLoaded?: (bytes: number) => void,
): Promise<Uint8Array | undefined> {
  if (!url || !origin || (isBlob(url) && originOf(url.slice("blob:".length)) !== origin)) return undefined;
  const { signal, reset } = startWatchdog(timeoutMs);
  const hear = (loaded: number): void => {
    reset();
    onLoaded?.(loaded);
  };
  const response = isBlob(url) ? fetch(url) : fetchFromSite(url, origin, signal).then((one) => counted(one, hear));
  const bytes = await response.then(read).catch(() => undefined);
  if (!bytes && signal.aborted) throw new ExtensionError("no-source");
  return bytes;
}

export async function fetchSource(
  handed: RawMessageRef,
  origin: string | undefined,
  read = readWhole,
  onLoaded?: (bytes: number) => void,
): Promise<Uint8Array | undefined> {
  if (handed.data) return fromBase64(handed.data);
  const bytes = await fetchBytes(handed, origin, read, onLoaded);
  return bytes && startsAsMail(decodeOctets(bytes.subarray(0, 4096))) ? bytes : undefined;
}

export async function fetchDownload({ data, url }: MailFile, origin: string): Promise<Uint8Array> {
  const bytes = data === undefined ? await fetchBytes({ url }, origin) : fromBase64(data);
  if (!bytes) throw new ExtensionError("no-source");
  return bytes;
}

/** The start of a source, and then all of it if there is more to be had. */
export async function* growingSource(handed: RawMessageRef, origin: string | undefined): AsyncGenerator<Uint8Array> {
  for (const read of [readHead, readWhole]) {
    const bytes = await fetchSource(read === readHead ? handed : { ...handed, timeoutMs: undefined }, origin, read);
    if (!bytes) throw new ExtensionError("no-source");
    yield bytes;
    if (handed.data || bytes.length < SOURCE_HEAD) return;
  }
}

export async function sourceOf(frame: ReaderContext, copy = false, anew = true): Promise<Uint8Array | undefined> {
  const { ref, source, onLoaded } = frame;
  const handed = await askContentScript(ref, "raw", { secret: ref.secret, copy, anew });
  if (handed.loaded !== undefined) {
    onLoaded?.(handed.loaded);
    return sourceOf(frame, copy, false);
  }
  const bytes = await fetchSource(handed, source.origin, readWhole, onLoaded);
  // Firefox, and Chromium in a private window, keep a page's blobs from the worker.
  return bytes ?? (isBlob(handed.url) && !copy ? sourceOf(frame, true, false) : undefined);
}

async function fetchOwnBlob(url = ""): Promise<Response> {
  if (!url.startsWith(`blob:${browser.runtime.getURL("")}`)) throw new ExtensionError("forbidden");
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
    throw new ExtensionError("unreadable-file");
  }
}
