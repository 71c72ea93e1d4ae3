/** Version 1 of the integrity-protected packet: RFC 9580 section 5.13.1. */
import { concat, EMPTY, equal, randomBytes } from "../bytes.ts";
import { BULK_SIZE, ChunkReader, type Chunks, prepend, rechunk } from "../chunks.ts";
import { cfbDecrypt, cfbEncrypt } from "../crypto/cfb.ts";
import { type BulkCipher, createCipher } from "../crypto/cipher.ts";
import { createHasher } from "../crypto/hash.ts";
import { Hash } from "../ids.ts";
import { createSpool, type Spool } from "../platform.ts";
import type { EncryptedData, SessionKey } from "./session-key.ts";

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

async function* cfb(direction: "encrypt" | "decrypt", cipher: BulkCipher, source: Chunks): Chunks {
  let iv: Uint8Array = new Uint8Array(cipher.blockSize);
  for await (const input of rechunk(source, BULK_SIZE)) {
    const output = direction === "encrypt" ? await cfbEncrypt(cipher, iv, input) : cfbDecrypt(cipher, iv, input);
    iv = (direction === "encrypt" ? output : input).slice(-cipher.blockSize);
    yield output;
  }
}

/** Gives the packet's body. */
export function encryptSeipd1(source: Chunks, sessionKey: SessionKey): Chunks {
  const cipher = createCipher(sessionKey.cipher, sessionKey.key);
  return prepend(Uint8Array.of(1), cfb("encrypt", cipher, withPrefixAndMdc(cipher.blockSize, source)));
}

/** Fills the spool with the plaintext: without the code at its end if that holds, and otherwise whole. */
async function authenticate(plaintext: Chunks, prefixLength: number, spool: Spool): Promise<boolean> {
  const hasher = createHasher(Hash.sha1);
  let [end, length] = [EMPTY, 0];
  for await (const chunk of plaintext) {
    const [passed, last] = chunk.length < MDC_LENGTH ? [EMPTY, concat([end, chunk])] : [end, chunk];
    for (const part of [passed, last.subarray(0, -MDC_LENGTH)]) {
      hasher.update(part);
      spool.add(part);
    }
    end = last.subarray(-MDC_LENGTH);
    length += chunk.length;
  }
  hasher.update(MDC_HEADER);
  const holds = equal(concat([MDC_HEADER, await hasher.digest()]), end) && length >= prefixLength + MDC_LENGTH;
  if (!holds) spool.add(end);
  return holds;
}

/**
 * One check covers the whole packet, so all of it is held before any is released. The quick check in the prefix is not
 * looked at, since it is an oracle (section 13.4).
 */
export async function openSeipd1(body: ChunkReader): Promise<EncryptedData> {
  // A short message that is cut off says so before any key is asked for.
  await body.peek(BULK_SIZE);
  let ciphertext = body.rest();
  return {
    async open(sessionKey) {
      const cipher = createCipher(sessionKey.cipher, sessionKey.key);
      const [spool, prefixLength] = [createSpool(), cipher.blockSize + 2];
      if (!(await authenticate(cfb("decrypt", cipher, ciphertext), prefixLength, spool))) {
        // Only one copy is held, so the next key gets the ciphertext back from this one's result.
        ciphertext = cfb("encrypt", cipher, spool.drain());
        return undefined;
      }
      const plaintext = new ChunkReader(spool.drain());
      await plaintext.exactly(prefixLength);
      return plaintext.rest();
    },
  };
}
