/** The one place where a caller's file, armored or not, becomes packets. */
import { mentionsCleartext, readCleartext } from "../armor/cleartext.ts";
import { normalizeEncoding } from "../armor/encoding.ts";
import { type ArmorBlock, readArmor, severalMessages, streamArmor, streamArmoredText } from "../armor/read.ts";
import { toBytes } from "../bytes.ts";
import { ChunkReader, type Chunks, collect, type Source, toChunks } from "../chunks.ts";
import { malformed, SealwaxError } from "../errors.ts";
import { isPacketSequence } from "./framing.ts";
import { beginsLikeOpenPgp } from "./message-start.ts";
import { hasOtherMagic, notOpenPgp } from "./sniff.ts";

/** Text can begin with an octet that would start a packet, but packets have control characters soon after. */
export function isBinary(bytes: Uint8Array): boolean {
  const start = bytes.subarray(0, 1024);
  if (!(start[0] >= 0x80) || hasOtherMagic(start)) return false;
  return isPacketSequence(bytes) || (normalizeEncoding(start) === start && start.some((octet) => octet < 9));
}

/**
 * Every armored block in a text, or a binary file as one block without a label. Throws if one is beyond repair. It
 * undoes what mail software does to armor, and a wrong checksum is no error, as RFC 9580 requires.
 */
export function dearmor(input: string | Uint8Array): ArmorBlock[] {
  const bytes = toBytes(input);
  if (isBinary(bytes)) return [{ label: "", headers: [], data: bytes }];
  const blocks = readArmor(normalizeEncoding(bytes), isPacketSequence);
  if (blocks.length === 0) throw notOpenPgp(bytes);
  return blocks.map((block) => {
    if (block instanceof SealwaxError) throw block;
    return block;
  });
}

export type MessageInput =
  | { readonly form: "packets"; readonly packets: Chunks }
  | { readonly form: "cleartext"; readonly text: Uint8Array; readonly signatures: Uint8Array };

/** Above this size, armor is decoded as it arrives. */
const LARGE = 1 << 20;

export async function readMessageInput(source: Chunks & Pick<Source, "text">): Promise<MessageInput> {
  const decoded = source.text && source.text.length >= LARGE && streamArmoredText(source.text);
  if (decoded) return { form: "packets", packets: decoded };
  const reader = new ChunkReader(source);
  const start = await reader.peek(LARGE);
  if (isBinary(start)) {
    if (!beginsLikeOpenPgp(start) && !isPacketSequence(start)) throw notOpenPgp(start);
    return { form: "packets", packets: reader.rest() };
  }
  const packets = start.length === LARGE && (await streamArmor(reader));
  if (packets) return { form: "packets", packets };
  const bytes = start.length < LARGE ? start : await collect(reader.rest());
  if (bytes !== start && isBinary(bytes)) return { form: "packets", packets: toChunks(bytes) };
  const text = normalizeEncoding(bytes);
  const isSigned = mentionsCleartext(text);
  const cleartext = isSigned && readCleartext(text);
  if (cleartext) return { form: "cleartext", ...cleartext };
  const blocks = readArmor(text, isPacketSequence);
  const messages = blocks.filter((block) => block instanceof SealwaxError || block.label === "MESSAGE");
  const whole = messages.filter((block) => !(block instanceof SealwaxError));
  if (whole.length > 1) throw severalMessages();
  // A reply may quote signed text beside its own message.
  if (isSigned && whole.length === 0) {
    throw malformed("The signed text was indented, quoted or rewrapped, so it cannot be checked");
  }
  const block = whole[0] ?? messages[0] ?? blocks[0] ?? notOpenPgp(bytes);
  if (block instanceof SealwaxError) throw block;
  return { form: "packets", packets: toChunks(block.data) };
}
