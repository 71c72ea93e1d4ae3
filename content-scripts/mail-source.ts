/** Fetches a mail's source from the webmail, with the cookies that the page has anyway. */
import { type Base64, toBase64 } from "../src/protocol/base64.ts";
import { SOURCE_TIMEOUT, startsAsMail } from "../src/protocol/page.ts";

const HEAD = 1 << 18;
const PGP_PARTS = /application\/(pgp|autocrypt)|name[*\d]*=.{0,200}\.(pgp|gpg|asc)\b/i;

/** `url` is for the worker to try, where a redirect leads somewhere that the page may not read. */
export interface RawSource {
  readonly data?: Base64;
  readonly url?: string;
}

/** Unless `whole`, only the start is read of a mail that shows no sign of OpenPGP there, and such a mail gives "plain". */
export async function fetchSource(url: string, whole: boolean): Promise<RawSource | "plain"> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  try {
    // Gmail can send a repeated address back to itself, where the page may not follow, so each one differs.
    const reader = (
      await fetch(`${url}&_=${Date.now()}`, { signal: AbortSignal.timeout(SOURCE_TIMEOUT) })
    ).body?.getReader();
    const readUpTo = async (most: number): Promise<void> => {
      for (let length = 0; length < most; ) {
        const chunk = (await reader?.read())?.value;
        if (!chunk) return;
        length += chunk.length;
        chunks.push(chunk);
      }
    };
    await readUpTo(HEAD);
    const head = await new Blob(chunks).text();
    const isMail = startsAsMail(head);
    const wanted = whole || PGP_PARTS.test(head);
    await (isMail && wanted ? readUpTo(Number.POSITIVE_INFINITY) : reader?.cancel());
    if (!isMail) return {};
    if (!wanted && !/^autocrypt:/im.test(head)) return "plain";
    return { data: toBase64(new Uint8Array(await new Blob(chunks).arrayBuffer())) };
  } catch {
    return { url };
  }
}
