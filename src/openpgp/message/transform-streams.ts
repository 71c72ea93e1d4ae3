/** The layers of a message as separate streams, to be joined with `pipeThrough`: literal, compress, encrypt, armor. */
import { type ArmorLabel, type ArmorOptions, armor, armorChunks } from "../armor/write.ts";
import { type ByteTransform, ChunkReader, type Chunks, toTransform } from "../chunks.ts";
import { SealwaxError } from "../errors.ts";
import { Tag } from "../ids.ts";
import { checkLimit, type Limits, withDefaultLimits } from "../limits.ts";
import { LONGEST_HEADER } from "../packet/framing.ts";
import { frameLiteral, type LiteralInfo, writeLiteralHead } from "../packet/literal.ts";
import { beginsWithVersion6 } from "../packet/message-start.ts";
import { type Framing, PacketReader } from "../packet/stream.ts";
import { requireText, toCrlf } from "../signature/line-ends.ts";
import { type CompressionOptions, compress, decompress } from "./compression.ts";
import { prepareEncryption, type RecipientOptions } from "./encrypt.ts";

/** From data to a literal packet. With `text`, the data has to be UTF-8 and gets CRLF line ends. */
export function literalStream(info: Partial<LiteralInfo> = {}): ByteTransform {
  const head = writeLiteralHead(info);
  return toTransform((data) => frameLiteral(head, info.text ? toCrlf(requireText(data)) : data));
}

/** From packets to a compressed packet. */
export function compressStream(options: CompressionOptions & Framing): ByteTransform {
  return toTransform((packets) => compress(packets, options, options));
}

/** From a compressed packet to the packets inside it. */
export function decompressStream(options: { readonly limits?: Partial<Limits> } = {}): ByteTransform {
  const limits = withDefaultLimits(options.limits);
  return toTransform(async function* (source): Chunks {
    const packets = new PacketReader(source, limits);
    const notOnePacket = new SealwaxError("wrong-data", "The input is not one compressed packet");
    try {
      const packet = await packets.next();
      if (packet?.tag !== Tag.compressed) throw notOnePacket;
      let length = 0;
      for await (const chunk of decompress(packet.body)) {
        length += chunk.length;
        checkLimit(limits, "decompressedBytes", length);
        yield chunk;
      }
      if (await packets.next()) throw notOnePacket;
    } finally {
      await packets.close();
    }
  });
}

/** From packets to an encrypted message. */
export async function encryptStream(options: RecipientOptions): Promise<ByteTransform> {
  return toTransform((await prepareEncryption(options)).encryptPackets);
}

const suitedTo = (packets: Uint8Array, options: ArmorOptions): ArmorOptions => ({
  ...options,
  checksum: options.checksum ?? !beginsWithVersion6(packets),
});

export function armorPackets(label: ArmorLabel, data: Uint8Array, options: ArmorOptions = {}): string {
  return armor(label, data, suitedTo(data, options));
}

export function armorStream(label: ArmorLabel, options: ArmorOptions = {}): ByteTransform {
  return toTransform(async function* (bytes): Chunks {
    const reader = new ChunkReader(bytes);
    yield* armorChunks(label, reader.rest(), suitedTo(await reader.peek(LONGEST_HEADER + 1), options));
  });
}
