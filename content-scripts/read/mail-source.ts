/** Fetches a mail's source from the webmail, with the cookies that the page has anyway. */

import { type RawMessageRef, SOURCE_HEAD, startsAsMail, startWatchdog } from "../../src/protocol/model/mail-source.ts";
import { ask, type WorkerApi } from "../../src/protocol/requests/worker.ts";
import { type Base64, toBase64 } from "../../src/protocol/rpc/base64.ts";
import type { Output } from "../../src/protocol/rpc/channel.ts";

/** So many bytes are copied out of the page at a time, which is too few to stall it. */
const BATCH = 4 << 20;
/** Milliseconds for which the worker can fetch a `blob:` address. */
const BLOB_LIFE = 120_000;
const PGP_PARTS = /application\/(pgp|autocrypt)|name[*\d]*=.{0,200}\.(pgp|gpg|asc)\b/i;

/** `url` is for the worker to try, where a redirect leads somewhere that the page may not read. */
export interface RawSource extends Omit<RawMessageRef, "loaded"> {
  /** Set for a large mail, of which `data` is only the start. */
  readonly whole?: Promise<Blob | RawMessageRef>;
  loaded?(): number;
}

const encode = async (blob: Blob): Promise<Base64> => toBase64(new Uint8Array(await blob.arrayBuffer()));

/** Unless `whole`, only the start is read of a mail that shows no sign of OpenPGP there, and such a mail gives "plain". */
export async function fetchSource(url: string, whole: boolean): Promise<RawSource | "plain"> {
  let [parts, loaded, packed]: [BlobPart[], number, number] = [[], 0, 0];
  const { signal, reset, left } = startWatchdog();
  const failure = (): Omit<RawMessageRef, "loaded"> => ({ url, patience: left() });
  try {
    // Gmail can send a repeated address back to itself, where the page may not follow, so each one differs.
    // A redirect to another origin is followed without cookies.
    const reader = (await fetch(`${url}&_=${Date.now()}`, { signal, credentials: "same-origin" })).body?.getReader();
    const readUpTo = async (most: number): Promise<Blob> => {
      while (loaded < most) {
        const chunk = (await reader?.read())?.value;
        if (!chunk) break;
        reset();
        loaded += chunk.length;
        parts.push(chunk);
        if (loaded - packed > BATCH) [parts, packed] = [[new Blob(parts)], loaded];
      }
      return new Blob(parts);
    };
    const start = (await readUpTo(SOURCE_HEAD)).slice(0, SOURCE_HEAD);
    const head = await start.text();
    const isMail = startsAsMail(head);
    const wanted = whole || PGP_PARTS.test(head);
    if (isMail && wanted && start.size === SOURCE_HEAD)
      return {
        whole: readUpTo(Number.POSITIVE_INFINITY).catch(failure),
        loaded: () => loaded,
        data: await encode(start),
      };
    await reader?.cancel();
    if (!isMail) return {};
    return wanted || /^autocrypt:/im.test(head) ? { data: await encode(start) } : "plain";
  } catch {
    return failure();
  }
}

/** Whether an attempt has ended with nothing that the worker could use. One that is still running has not. */
export async function hasFailed(attempt: Promise<RawSource | "plain">): Promise<boolean> {
  const source = await Promise.race([attempt, undefined]);
  if (typeof source !== "object") return false;
  const whole = await Promise.race([source.whole, undefined]);
  return whole ? !("size" in whole) : !source.data && !source.patience;
}

/** A large source goes by a `blob:` address, since a copy would stall the page. With `copy`, it is awaited and copied. */
export async function handOver({ whole, loaded, ...handed }: RawSource, copy?: boolean): Promise<RawMessageRef> {
  if (!whole) return handed;
  const blob = await (copy
    ? whole
    : Promise.race([whole, new Promise<null>((resolve) => setTimeout(resolve, 250, null))]));
  if (blob === null) return { loaded: loaded?.() };
  if (!("size" in blob)) return blob;
  if (copy) return { data: await encode(blob) };
  const address = URL.createObjectURL(blob);
  setTimeout(() => URL.revokeObjectURL(address), BLOB_LIFE);
  return { url: address };
}

/** The start of a large mail mostly tells enough, and its reader can then show the rest arriving. */
export async function examine(source: RawSource): Promise<Output<WorkerApi["content.examine"]>> {
  const { whole, loaded, ...start } = source;
  const found = await ask("content.examine", start);
  return found === "nothing" && (await whole) ? ask("content.examine", await handOver(source)) : found;
}
