/** The one place where a caller's file, armored or not, becomes packets. */
import { mentionsCleartext, readCleartext } from "../armor/cleartext.ts";
import { normalizeEncoding } from "../armor/encoding.ts";
import { type ArmorBlock, readArmor, severalMessages, streamArmor } from "../armor/read.ts";
import { decodeOctets, toBytes } from "../bytes.ts";
import { ChunkReader, type Chunks, collect, toChunks } from "../chunks.ts";
import { malformed, SealwaxError } from "../errors.ts";
import { isPacketSequence } from "./framing.ts";

const PICTURE = /^.PNG|^.{6}(JFIF|Exif)/s;

/** Text can begin with an octet that would start a packet, but packets have control characters soon after. */
function isBinary(bytes: Uint8Array): boolean {
  const start = bytes.subarray(0, 1024);
  if (!(start[0] >= 0x80) || PICTURE.test(decodeOctets(start))) return false;
  return isPacketSequence(bytes) || (normalizeEncoding(start) === start && start.some((octet) => octet < 9));
}

const FOREIGN: readonly [RegExp, string][] = [
  [/^\s*$/, "empty"],
  [/^.{8}KBXf/s, "a GnuPG keybox; export the keys from it with gpg --export"],
  [/^:-----BEGIN PGP/m, "a stored GnuPG revocation; to use it, remove the colon before its BEGIN line"],
  [/-----BEGIN OPENSSH|^ssh-(rsa|ed25519)/, "an SSH key"],
  [/-----BEGIN [A-Z ]*(CERTIFICATE|PRIVATE KEY|PKCS7)-----/, "an X.509 or S/MIME file"],
  [/^%PDF/, "a PDF document"],
  [/^PK..../s, "a ZIP archive or an office document"],
  [PICTURE, "a picture"],
];

function notOpenPgp(bytes: Uint8Array): SealwaxError {
  const text = decodeOctets(bytes.subarray(0, 4096));
  const guess = FOREIGN.find(([pattern]) => pattern.test(text))?.[1];
  return new SealwaxError("wrong-data", `The input holds no OpenPGP data${guess ? `: it seems to be ${guess}` : ""}`);
}

/** The blocks of a file, or in a block's place why it is unreadable. A binary file is one block without a label. */
export function readBlocks(input: string | Uint8Array): (ArmorBlock | SealwaxError)[] {
  const bytes = toBytes(input);
  if (isBinary(bytes)) return [{ label: "", headers: [], data: bytes }];
  const text = normalizeEncoding(bytes);
  const blocks = readArmor(text, isPacketSequence);
  if (blocks.length === 0) throw notOpenPgp(text);
  return blocks;
}

/** Every armored block in a text. Throws if there is none, or if one is beyond repair. */
export function dearmor(input: string | Uint8Array): ArmorBlock[] {
  return readBlocks(input).map((block) => {
    if (block instanceof SealwaxError) throw block;
    return block;
  });
}

export type MessageInput =
  | { readonly form: "packets"; readonly packets: Chunks }
  | { readonly form: "cleartext"; readonly text: Uint8Array; readonly signatures: Uint8Array };

/** Above this size, armor is decoded as it arrives. */
const LARGE = 1 << 20;

export async function readMessageInput(source: Chunks): Promise<MessageInput> {
  const reader = new ChunkReader(source);
  const start = await reader.peek(LARGE);
  if (start.length === LARGE) {
    const packets = isBinary(start) ? reader.rest() : await streamArmor(reader);
    if (packets) return { form: "packets", packets };
  }
  const bytes = await collect(reader.rest());
  if (isBinary(bytes)) return { form: "packets", packets: toChunks(bytes) };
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
  const block = whole[0] ?? messages[0] ?? blocks[0] ?? notOpenPgp(text);
  if (block instanceof SealwaxError) throw block;
  return { form: "packets", packets: toChunks(block.data) };
}
