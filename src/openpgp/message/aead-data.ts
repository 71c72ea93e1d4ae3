/** Data in AEAD chunks: SEIPD version 2 (RFC 9580 section 5.13.2) and LibrePGP's packet 20 (its section 5.16). */
import { concat, EMPTY, randomBytes, uint, xorInto } from "../bytes.ts";
import { type ChunkReader, type Chunks, rechunk } from "../chunks.ts";
import { aeadInfo, createAead } from "../crypto/aead.ts";
import { type AeadMode, TAG_LENGTH } from "../crypto/aead-mode.ts";
import { cipherInfo } from "../crypto/cipher.ts";
import { deriveHkdf } from "../crypto/hash.ts";
import { unsupported } from "../errors.ts";
import { Hash, Tag } from "../ids.ts";
import { type EncryptedData, type SessionKey, tampered } from "./session-key.ts";

const SALT_LENGTH = 32;
/** 256 KiB. */
const WRITTEN_CHUNK_OCTET = 12;
/** GnuPG 2.3 wrote chunks of 128 MiB into packet 20, beyond the 4 MiB that both specifications allow. */
const MAX_CHUNK_OCTET = { [Tag.protectedData]: 16, [Tag.libreOcbData]: 21 };

/** The five octets that are the packet's associated data: tag, version, cipher, mode and chunk size. */
type Head = Uint8Array;

interface Chunking {
  readonly mode: AeadMode;
  nonce(index: number): Uint8Array;
  associated(index: number): Uint8Array;
}

function seipd2(head: Head, salt: Uint8Array, key: Uint8Array): Chunking {
  const [, , cipher, aead] = head;
  const derived = deriveHkdf(Hash.sha256, key, head, key.length + aeadInfo(aead).nonceLength - 8, salt);
  return {
    mode: createAead(cipher, aead, derived.slice(0, key.length)),
    nonce: (index) => concat([derived.subarray(key.length), uint(index, 8)]),
    associated: () => head,
  };
}

function packet20(head: Head, iv: Uint8Array, key: Uint8Array): Chunking {
  return {
    mode: createAead(head[2], head[3], key),
    nonce: (index) => xorInto(uint(index, iv.length), iv),
    associated: (index) => concat([head, uint(index, 8)]),
  };
}

/** Gives the packet's body. */
export async function* encryptSeipd2(source: Chunks, { cipher, key }: SessionKey, aead: number): Chunks {
  const head = Uint8Array.of(0xc0 | Tag.protectedData, 2, cipher, aead, WRITTEN_CHUNK_OCTET);
  const salt = randomBytes(SALT_LENGTH);
  const { mode, nonce } = seipd2(head, salt, key);
  yield concat([head.subarray(1), salt]);
  let [index, total] = [0, 0];
  for await (const chunk of rechunk(source, 64 << WRITTEN_CHUNK_OCTET)) {
    total += chunk.length;
    yield await mode.encrypt(nonce(index++), chunk, head);
  }
  yield await mode.encrypt(nonce(index), EMPTY, concat([head, uint(total, 8)]));
}

interface Piece {
  readonly encrypted: Uint8Array;
  /** Set on the last piece. */
  readonly finalTag?: Uint8Array;
}

async function readPiece(body: ChunkReader, chunkSize: number): Promise<Piece> {
  const encrypted = await body.borrow(chunkSize + TAG_LENGTH);
  const ahead = await body.peek(TAG_LENGTH + 1);
  if (ahead.length > TAG_LENGTH) return { encrypted };
  const bytes = concat([encrypted, await body.upTo(TAG_LENGTH)]);
  if (bytes.length < 2 * TAG_LENGTH) throw tampered();
  return { encrypted: bytes.subarray(0, -TAG_LENGTH), finalTag: bytes.subarray(-TAG_LENGTH) };
}

/** `body` stands after the version octet. Each chunk is released once its tag holds, and the last after the final tag. */
export async function openAeadData(
  tag: keyof typeof MAX_CHUNK_OCTET,
  version: number,
  body: ChunkReader,
): Promise<EncryptedData> {
  const head = concat([0xc0 | tag, version, await body.exactly(3)]);
  const [, , cipher, aead, chunkOctet] = head;
  cipherInfo(cipher);
  if (chunkOctet > MAX_CHUNK_OCTET[tag]) throw unsupported(`A chunk size of 2^${chunkOctet + 6} bytes`);
  const { nonceLength } = aeadInfo(aead);
  const saltOrIv = await body.exactly(tag === Tag.protectedData ? SALT_LENGTH : nonceLength);
  const firstPiece = await readPiece(body, 64 << chunkOctet);

  async function* plaintext({ mode, nonce, associated }: Chunking, firstChunk: Uint8Array): Chunks {
    let [piece, chunk, total] = [firstPiece, firstChunk, firstChunk.length];
    let index = 1;
    for (; !piece.finalTag; index++) {
      yield chunk;
      piece = await readPiece(body, 64 << chunkOctet);
      const opened = await mode.decrypt(nonce(index), piece.encrypted, associated(index));
      if (!opened) throw tampered();
      chunk = opened;
      total += chunk.length;
    }
    if (!(await mode.decrypt(nonce(index), piece.finalTag, concat([associated(index), uint(total, 8)]))))
      throw tampered();
    yield chunk;
  }

  return {
    cipher,
    async open({ key }) {
      const chunking = (tag === Tag.protectedData ? seipd2 : packet20)(head, saltOrIv, key);
      const firstChunk = await chunking.mode.decrypt(chunking.nonce(0), firstPiece.encrypted, chunking.associated(0));
      return firstChunk && plaintext(chunking, firstChunk);
    },
  };
}
