/** Taking one layer of protection off: an OpenPGP message, cleartext, or a detached signature. */
import { decodeOctets } from "../openpgp/bytes.ts";
import type { Certificate } from "../openpgp/certificate/certificate.ts";
import { SealwaxError } from "../openpgp/errors.ts";
import { describeMessage } from "../openpgp/message/describe.ts";
import type { SignatureVerdict } from "../openpgp/message/verdict.ts";
import { type Verified, verify } from "../openpgp/message/verify.ts";
import { crlfConverter } from "../openpgp/signature/line-ends.ts";
import { type Collector, newPart } from "./collector.ts";
import type { Part, ProtectionState } from "./part.ts";
import { candidates } from "./repair-cleartext.ts";

export interface Payload {
  /** Empty so far, and with the protection of this layer. */
  readonly part: Part;
  readonly data: Uint8Array;
  readonly filename?: string;
}

/** Opens an encrypted or a signed message. A failure is listed as a part of its own, and gives `undefined`. */
export async function openMessage(
  collector: Collector,
  protection: ProtectionState,
  message: Uint8Array,
): Promise<Payload | undefined> {
  const { keys } = collector;
  collector.countProtected();
  try {
    if ((await describeMessage(message, keys)).kind !== "encrypted") {
      const { data, signatures } = await verify(message, keys);
      return {
        data,
        part: newPart(protection, { signatures: signatures.length > 0 ? signatures : protection.signatures }),
      };
    }
    const { data, signatures, filename, weak, unannouncedCipher, recipient } = await keys.decrypt(message);
    const outerSignatures = [...protection.outerSignatures, ...protection.signatures];
    const part = newPart(protection, {
      encrypted: true,
      weakCipher: protection.weakCipher || weak,
      unannouncedCipher: protection.unannouncedCipher || unannouncedCipher,
      signatures,
      outerSignatures,
      recipient: recipient?.certificate,
      ciphertext: protection.ciphertext ?? message,
    });
    return { part, data, filename };
  } catch (error) {
    collector.fail({ ...protection, signatures: [] }, error, message);
    return undefined;
  }
}

/** The first candidate for a cleartext block whose signature holds; failing that, the first that can be read at all. */
export async function openCleartext(
  collector: Collector,
  protection: ProtectionState,
  block: Uint8Array,
): Promise<Payload> {
  collector.countProtected();
  let best: Verified | undefined;
  let firstError: SealwaxError | undefined;
  for (const candidate of candidates(block)) {
    try {
      const verified = await verify(candidate, collector.keys);
      const holds = verified.signatures.some(({ correct }) => correct);
      if (holds || !best) best = verified;
      if (holds || !verified.signatures.some(({ status }) => status === "bad")) break;
    } catch (error) {
      if (!(error instanceof SealwaxError)) throw error;
      firstError ??= error;
    }
  }
  if (best) return { data: best.data, part: newPart(protection, { signatures: best.signatures }) };
  // The text is there to be read whether or not it can be checked, so it is shown whole, armor and all.
  return { data: block, part: newPart(protection, { signatures: [unreadable(firstError)] }) };
}

function unreadable(error: unknown): SignatureVerdict {
  if (!(error instanceof SealwaxError)) throw error;
  return { status: "unreadable", reason: error.message, weak: false };
}

/** The first of the candidates over which a detached signature holds; failing that, the first. */
export async function checkDetached(
  collector: Collector,
  candidates: Iterable<Uint8Array>,
  signature: Uint8Array,
  recipient: Certificate | undefined,
): Promise<Verified> {
  collector.countProtected();
  const results: Verified[] = [];
  for (const data of candidates) {
    const signatures = await verify(data, { ...collector.keys, signature, recipient }).then(
      (verified) => verified.signatures,
      (error) => [unreadable(error)],
    );
    if (signatures.some(({ correct }) => correct)) return { data, signatures };
    results.push({ data, signatures });
    if (!signatures.some(({ status }) => status === "bad")) break;
  }
  return results[0];
}

/** RFC 3156 section 5: the signature is over the part's own bytes, with CRLF line ends. An mbox puts ">" before "From ". */
export function* signedForms(raw: Uint8Array): Generator<Uint8Array> {
  const canonical = crlfConverter()(raw);
  yield canonical;
  const text = decodeOctets(canonical);
  for (const escapes of [/(?<=\n)>(?=>*From )/g, /(?<=\n)>(?=From )/g]) {
    const marks = new Set(Array.from(text.matchAll(escapes), ({ index }) => index));
    if (marks.size > 0) yield canonical.filter((_, i) => !marks.has(i));
  }
}

/** The Charset header of an armored block. */
export function armorCharset(block: Uint8Array): string | undefined {
  return /\bCharset:\s([\w-]+)/.exec(decodeOctets(block.subarray(0, 2048)))?.[1];
}
