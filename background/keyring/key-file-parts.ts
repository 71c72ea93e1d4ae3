/** Cuts a large keyring between its keys, so that it can be parsed in turns. */
import { decodeOctets } from "../../src/openpgp/bytes.ts";
import { isKeybox, readKeybox } from "../../src/openpgp/certificate/files/keybox.ts";
import { isKeyAt } from "../../src/openpgp/certificate/files/sequences.ts";
import { ChunkReader, toChunks } from "../../src/openpgp/chunks.ts";
import { malformed, SealwaxError } from "../../src/openpgp/errors.ts";
import { Tag } from "../../src/openpgp/ids.ts";
import { isOverLimit, meter } from "../../src/openpgp/limits.ts";
import { splitPackets } from "../../src/openpgp/packet/framing.ts";
import { giveWay } from "../platform/long-jobs.ts";
import { cleanBlocks } from "./clean-armor.ts";

const LARGE = 1 << 18;
const PART = 1 << 15;

async function* blocksIn(file: Uint8Array): AsyncGenerator<Uint8Array | SealwaxError> {
  if (isKeybox(file)) yield* readKeybox(file);
  else if (isKeyAt(file, 0)) yield file;
  else if (!/^(\xef\xbb\xbf)?\s*-----BEGIN PGP P/.test(decodeOctets(file.subarray(0, 64))))
    yield malformed("No keyring");
  else for await (const { data } of cleanBlocks(new ChunkReader(toChunks(file)))) yield data;
}

async function cut(file: Uint8Array): Promise<Uint8Array[] | undefined> {
  const parts: Uint8Array[] = [];
  const countPacket = meter("keyFilePackets");
  for await (const block of blocksIn(file)) {
    if (block instanceof SealwaxError || !isKeyAt(block, 0)) return undefined;
    let [start, offset] = [0, 0];
    for (const { tag, header, body } of splitPackets(block)) {
      if (!header) return undefined;
      countPacket();
      if ((tag === Tag.publicKey || tag === Tag.secretKey) && offset - start > PART && isKeyAt(block, offset)) {
        parts.push(block.subarray(start, offset));
        start = offset;
        await giveWay();
      }
      offset += header.length + body.length;
    }
    parts.push(block.subarray(start));
  }
  return parts;
}

/** Nothing for a file that is small, damaged, or more than keys. That is read whole, with all repairs. */
export async function keyringParts(file: Uint8Array): Promise<Uint8Array[] | undefined> {
  if (file.length < LARGE) return undefined;
  return cut(file).catch((error) =>
    error instanceof SealwaxError && !isOverLimit(error) ? undefined : Promise.reject(error),
  );
}
