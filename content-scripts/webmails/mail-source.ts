/** Fetches a mail's source from the webmail, with the cookies that the page has anyway. */

import { type RawMessageRef, SOURCE_HEAD, startsAsMail, startWatchdog } from "../../src/protocol/model/mail-source.ts";
import { type Base64, toBase64 } from "../../src/protocol/rpc/base64.ts";

/** So many bytes are copied out of the page at a time, which is too few to stall it. */
const BATCH = 4 << 20;
/** Milliseconds for which the worker can fetch a `blob:` address. */
const BLOB_LIFE = 120_000;
const PGP_PARTS = /application\/(pgp|autocrypt)|\nsig:|name[*\d]*=.{0,200}\.(pgp|gpg|asc)\b/i;

/** `url` is for the worker to try, where a redirect leads somewhere that the page may not read. */
export interface RawSource extends Omit<RawMessageRef, "loaded"> {
  /** Set for a large mail, of which `data` is only the start. */
  readonly whole?: Promise<Blob | RawMessageRef>;
  loaded?(): number;
}

/** `id` changes when the element comes to show another mail. With `download-only`, the user has to save the mail. */
export type MailSource =
  | { readonly kind: "available"; readonly id: string; load(whole: boolean): Promise<RawSource | "plain"> }
  | { readonly kind: "download-only" };

/** `address` is relative to the page. */
export function sourceAt(address?: string | null): MailSource {
  if (!address) return { kind: "download-only" };
  const id = new URL(address, location.href).href;
  return { kind: "available", id, load: (whole) => fetchSource(id, whole) };
}

const encode = async (blob: Blob): Promise<Base64> => toBase64(new Uint8Array(await blob.arrayBuffer()));

/** Unless `whole`, only the start is read of a mail that shows no sign of OpenPGP there, and such a mail gives "plain". */
export async function fetchSource(url: string, whole: boolean): Promise<RawSource | "plain"> {
  let [parts, loaded, packed]: [BlobPart[], number, number] = [[], 0, 0];
  const { signal, reset, left } = startWatchdog();
  const failure = (): Omit<RawMessageRef, "loaded"> => ({ url, timeoutMs: left() });
  try {
    // Gmail can send a repeated address back to itself, where the page may not follow, so each one differs.
    // A redirect to another origin is followed without cookies.
    const reader = (
      await fetch(`${url}${url.includes("?") ? "&" : "?"}_=${Date.now()}`, { signal, credentials: "same-origin" })
    ).body?.getReader();
    const readUpTo = async (max: number): Promise<Blob> => {
      while (loaded < max) {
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
