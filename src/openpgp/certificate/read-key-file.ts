/** Reads the keys of a file, each apart from the others: RFC 9580 sections 10.1 and 10.2. */
import type { ArmorBlock } from "../armor/read.ts";
import { toBytes } from "../bytes.ts";
import { attempt, SealwaxError } from "../errors.ts";
import { SignatureType, Tag } from "../ids.ts";
import { meter } from "../limits.ts";
import { isDataPacket, isIgnorable, type Packet } from "../packet/framing.ts";
import { notOpenPgp } from "../packet/sniff.ts";
import { Signature } from "../signature/signature.ts";
import { isKeyBlock, isSetupMessage, readKeyBlocks } from "./files/blocks.ts";
import { splitSequences } from "./files/sequences.ts";
import { type KeyFile, readComponentSignature, readTransferableKey } from "./transferable-key.ts";

function describeMessage(packets: readonly Packet[], block: ArmorBlock, file: Uint8Array): string {
  const has = (wanted: number): boolean => packets.some(({ tag }) => tag === wanted);
  if (has(Tag.publicKeySessionKey)) return "an encrypted message, not a key";
  if (!has(Tag.passwordSessionKey)) return "a message, not a key";
  return isSetupMessage(block, file)
    ? "an Autocrypt setup message, whose key takes the setup code to open"
    : "a message that is encrypted with a password, not a key";
}

/** Takes the revocations from packets that belong to no key, and names the first of the others. */
function readLoose(packets: readonly Packet[], { revocations }: KeyFile): string | undefined {
  let stray: string | undefined;
  for (const { tag, body } of packets.filter(({ tag }) => !isIgnorable(tag))) {
    const signature = tag === Tag.signature ? readComponentSignature(body) : undefined;
    if (signature instanceof Signature && signature.type === SignatureType.keyRevocation) revocations.push(signature);
    else stray ??= `${signature ? "a signature" : "a packet"} without a key`;
  }
  return stray;
}

export function readKeyFile(input: string | Uint8Array): KeyFile {
  const bytes = toBytes(input);
  const blocks = readKeyBlocks(bytes);
  if (blocks.length === 0) throw notOpenPgp(bytes);
  const file: KeyFile = { entries: [], revocations: [], problems: [] };
  const skip = (error: SealwaxError): unknown => file.problems.push({ part: "certificate", error });
  const countPacket = meter("keyFilePackets");
  let isExplained = blocks.some(isKeyBlock);
  for (const block of blocks) {
    if (block instanceof SealwaxError) {
      skip(block);
      continue;
    }
    const { loose, keys, errors } = splitSequences(block.data, countPacket);
    errors.forEach(skip);
    const isMessage = loose.some(({ tag }) => isDataPacket(tag));
    const stray = isMessage ? undefined : readLoose(loose, file);
    // The mail or the note that a key came in may be signed, or quote a message.
    if ((isMessage || stray) && !(isExplained && /^(MESSAGE|SIGNATURE)$/.test(block.label))) {
      skip(new SealwaxError("wrong-data", `The input holds ${stray ?? describeMessage(loose, block, bytes)}`));
      isExplained = true;
    }
    for (const packets of keys) {
      const entry = attempt(() => readTransferableKey(packets, file));
      if (entry instanceof SealwaxError) skip(entry);
      else file.entries.push(entry);
    }
  }
  return file;
}
