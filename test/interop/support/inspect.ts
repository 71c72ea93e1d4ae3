import { ChunkReader, toChunks } from "../../../src/openpgp/chunks.ts";
import { defaultLimits } from "../../../src/openpgp/limits.ts";
import { decryptData } from "../../../src/openpgp/message/encrypted-data.ts";
import { readEsks } from "../../../src/openpgp/message/reader.ts";
import { readMessageInput } from "../../../src/openpgp/packet/input.ts";
import { PacketReader } from "../../../src/openpgp/packet/stream.ts";
import { defaultPolicy } from "../../../src/openpgp/policy.ts";

/** How an encrypted message was made, so that a test can tell that its maker used the algorithm that was asked for. */
export async function inspect(message, secrets) {
  const { packets } = await readMessageInput(toChunks(message));
  const { esks, next } = await readEsks(new PacketReader(packets), defaultLimits);
  const body = new ChunkReader(next.body);
  const [, , aead] = await body.peek(3);
  const settings = { limits: defaultLimits, policy: defaultPolicy };
  const { format, cipher, plaintext } = await decryptData({ ...next, body: body.rest() }, esks, secrets, settings);
  const inner = await new PacketReader(plaintext).next();
  return {
    esks,
    format,
    cipher,
    aead: format === "seipd1" ? undefined : aead,
    compression: inner.tag === 8 ? (await new ChunkReader(inner.body).exactly(1))[0] : 0,
    s2k: esks.find(({ s2k }) => s2k)?.s2k.type,
    hidden: esks.some(({ kind, recipient }) => kind === "key" && !recipient),
  };
}
