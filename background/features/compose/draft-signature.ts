/**
 * A page gets a draft without a click, so the draft must not be a signed mail. Its signature is therefore no part of
 * the OpenPGP message. It stands in the MIME epilogue, where no mail program looks, and covers a prefix that no mail has.
 */
import { concat, decodeOctets, decodeText, utf8 } from "../../../src/openpgp/bytes.ts";
import type { Certificate } from "../../../src/openpgp/certificate/certificate.ts";
import type { UnlockedKey } from "../../../src/openpgp/key/unlocked-key.ts";
import { sign } from "../../../src/openpgp/message/sign.ts";
import { verify } from "../../../src/openpgp/message/verify.ts";
import { fromBase64, toBase64 } from "../../../src/protocol/rpc/base64.ts";

const PREFIX = utf8("\0Sealwax draft\0");
const [AUDIENCE, SIGNATURE] = ["\r\nSealwax-Audience: ", "\r\nSealwax-Signature: "];
const [SMALLEST_STEP, LARGEST_STEP] = [1 << 13, 1 << 18];

/** The page can ask after each key press, and must not learn the text's length from that. */
function padded(content: Uint8Array): Uint8Array {
  const step = Math.min(LARGEST_STEP, Math.max(SMALLEST_STEP, 2 ** Math.ceil(Math.log2(content.length))));
  const result = new Uint8Array(Math.ceil(content.length / step) * step).fill(0x20);
  result.set(content);
  return result;
}

/** `entity` is multipart. Without a key, the draft is as long as with one, and will not be restored. */
export async function signDraft(entity: string, audience: readonly string[], key?: UnlockedKey): Promise<Uint8Array> {
  const signed = utf8(entity + AUDIENCE + toBase64(utf8(JSON.stringify(audience))));
  const signature = key ? toBase64(await sign(concat([PREFIX, signed]), { signWith: [key] })) : "";
  return padded(concat([signed, utf8(SIGNATURE + signature)]));
}

/** The audience of a draft that one of `signers` has signed, and nothing for any other content. */
export async function signedAudience(
  content: Uint8Array,
  signers: readonly Certificate[],
): Promise<string[] | undefined> {
  const text = decodeOctets(content);
  const end = text.lastIndexOf(SIGNATURE);
  const encoded = end < 0 ? undefined : /^([\w+/=]+) *$/.exec(text.slice(end + SIGNATURE.length))?.[1];
  if (!encoded) return undefined;
  try {
    const data = concat([PREFIX, content.subarray(0, end)]);
    const { signatures } = await verify(data, { signature: fromBase64(encoded), signers });
    if (!signatures.some(({ status }) => status === "valid")) return undefined;
    return JSON.parse(decodeText(fromBase64(text.slice(text.lastIndexOf(AUDIENCE, end) + AUDIENCE.length, end))));
  } catch {
    return undefined;
  }
}
