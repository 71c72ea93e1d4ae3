import { ChunkReader, toChunks } from "../chunks.ts";
import { Tag } from "../ids.ts";
import { type Limits, withDefaultLimits } from "../limits.ts";
import { readMessageInput } from "../packet/input.ts";
import { PacketReader } from "../packet/stream.ts";
import { type EncryptedDataFormat, isEncryptedData, readFormat } from "./encrypted-data.ts";
import { notAMessage, readEsks } from "./reader.ts";

export type MessageDescription =
  | {
      readonly kind: "encrypted";
      readonly format: EncryptedDataFormat;
      /** `id` is a key ID or a fingerprint, and absent for a hidden recipient. */
      readonly recipients: readonly { readonly id?: string; readonly algorithm: number }[];
      /** How many passwords open it. */
      readonly passwords: number;
    }
  /** `unencrypted` is a message of packets, which may or may not be signed. `verify` reads both. */
  | { readonly kind: "cleartext" | "unencrypted" };

const MESSAGE_STARTS: readonly (number | undefined)[] = [
  Tag.literal,
  Tag.compressed,
  Tag.onePassSignature,
  Tag.signature,
];

/** What can be told about a message without a key. */
export async function describeMessage(
  message: string | Uint8Array,
  options: { limits?: Partial<Limits> } = {},
): Promise<MessageDescription> {
  const input = await readMessageInput(toChunks(message));
  if (input.form === "cleartext") return { kind: "cleartext" };
  const limits = withDefaultLimits(options.limits);
  const { esks, next } = await readEsks(new PacketReader(input.packets, limits), limits);
  if (MESSAGE_STARTS.includes(next?.tag)) return { kind: "unencrypted" };
  if (!next || !isEncryptedData(next.tag)) throw notAMessage(next?.tag);
  const recipients = esks.flatMap((one) => (one.kind === "key" ? { id: one.recipient, algorithm: one.algorithm } : []));
  const format = await readFormat(next.tag, new ChunkReader(next.body));
  return { kind: "encrypted", format, recipients, passwords: esks.length - recipients.length };
}
