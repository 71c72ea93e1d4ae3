/** Version 1 of the integrity-protected packet: RFC 9580 section 5.13.1. */
import { concat, equal, randomBytes } from "../bytes.ts";
import { BULK_SIZE, type ChunkReader, type Chunks, rechunk, toArray } from "../chunks.ts";
import { cfbDecrypt, cfbEncrypt } from "../crypto/cfb.ts";
import { type BulkCipher, createCipher, fitsCipher } from "../crypto/cipher.ts";
import { createHasher, digest } from "../crypto/hash.ts";
import { Hash } from "../ids.ts";
import type { Candidate, OpenContainer, SessionKey } from "./session-key.ts";

const MDC_HEADER = Uint8Array.of(0xd3, 0x14);
const MDC_LENGTH = 22;

async function* withPrefixAndMdc(blockSize: number, source: Chunks): Chunks {
  const random = randomBytes(blockSize);
  const hasher = createHasher(Hash.sha1);
  const hashed = (chunk: Uint8Array): Uint8Array => {
    hasher.update(chunk);
    return chunk;
  };
  yield hashed(concat([random, random.subarray(-2)]));
  for await (const chunk of source) yield hashed(chunk);
  yield hashed(MDC_HEADER);
  yield await hasher.digest();
}

/** Gives the packet's body. */
export async function* encryptSeipd1(source: Chunks, sessionKey: SessionKey): Chunks {
  const cipher = createCipher(sessionKey.cipher, sessionKey.key);
  let iv: Uint8Array = new Uint8Array(cipher.blockSize);
  yield Uint8Array.of(1);
  for await (const chunk of rechunk(withPrefixAndMdc(cipher.blockSize, source), BULK_SIZE)) {
    const encrypted = await cfbEncrypt(cipher, iv, chunk);
    iv = encrypted.slice(-cipher.blockSize);
    yield encrypted;
  }
}

/** The quick check in the prefix is not looked at, since it is an oracle (section 13.4). */
async function authenticate(cipher: BulkCipher, ciphertext: readonly Uint8Array[]): Promise<Uint8Array[] | undefined> {
  const { blockSize } = cipher;
  const chunks = ciphertext.map((chunk, i) =>
    cfbDecrypt(cipher, ciphertext[i - 1]?.subarray(-blockSize) ?? new Uint8Array(blockSize), chunk),
  );
  // The code at the end can straddle two chunks.
  const end = concat(chunks.splice(-2));
  if (chunks.length === 0 && end.length < blockSize + 2 + MDC_LENGTH) return undefined;
  chunks.push(end.subarray(0, -MDC_LENGTH));
  const expected = concat([MDC_HEADER, await digest(Hash.sha1, [...chunks, MDC_HEADER])]);
  return equal(expected, end.subarray(-MDC_LENGTH)) ? chunks.with(0, chunks[0].subarray(blockSize + 2)) : undefined;
}

async function* handOut(chunks: Uint8Array[]): Chunks {
  for (let chunk = chunks.shift(); chunk; chunk = chunks.shift()) yield chunk;
}

/** One check covers the whole packet, so the whole packet is held before any of it is released. */
export async function openSeipd1(
  body: ChunkReader,
): Promise<(candidate: Candidate) => Promise<OpenContainer | undefined>> {
  const ciphertext = await toArray(rechunk(body.rest(), BULK_SIZE));
  return async (candidate) => {
    const { cipher, key } = candidate;
    if (cipher === undefined || !fitsCipher(cipher, key)) return undefined;
    const plaintext = await authenticate(createCipher(cipher, key), ciphertext);
    return plaintext && { candidate, cipher, plaintext: handOut(plaintext) };
  };
}
