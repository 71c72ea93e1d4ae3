/** The OpenPGP data in a key file, in whatever form it was saved. */
import { normalizeEncoding } from "../../armor/encoding.ts";
import { type ArmorBlock, readArmor } from "../../armor/read.ts";
import { decodeOctets, decodeText, utf8 } from "../../bytes.ts";
import { SealwaxError } from "../../errors.ts";
import { isPacketSequence } from "../../packet/framing.ts";
import { isBinary } from "../../packet/input.ts";
import { sniffFormat } from "../../packet/sniff.ts";
import { base64Runs, unwrap } from "./embedded-armor.ts";
import { isKeybox, readKeybox } from "./keybox.ts";
import { findKey, isKeyAt } from "./sequences.ts";

/** A block, or in its place why it is unreadable. Binary data is a block without a label. */
export type FoundBlock = ArmorBlock | SealwaxError;

const binary = (data: Uint8Array): ArmorBlock => ({ label: "", headers: [], data });

export const isKeyBlock = (block: FoundBlock): boolean =>
  !(block instanceof SealwaxError) && (block.label.includes("KEY") || isKeyAt(block.data, 0));

const countWhole = (blocks: readonly FoundBlock[]): number =>
  blocks.filter((block) => !(block instanceof SealwaxError) && isPacketSequence(block.data)).length;

/** The blocks of whichever reading of a text has the most that are whole, the plainest among equals. */
function readText(text: Uint8Array, plain = readArmor(text, isPacketSequence)): FoundBlock[] {
  const readings = [plain, ...unwrap(decodeText(text)).map((reading) => readArmor(utf8(reading), isPacketSequence))];
  const counts = readings.map(countWhole);
  return readings[counts.indexOf(Math.max(...counts))];
}

/** Such a file may be a large message, and holds nothing else to search. */
function isOneBlock(text: Uint8Array, blocks: readonly FoundBlock[]): boolean {
  const [start, end] = [text.subarray(0, 64), text.subarray(-64)].map(decodeOctets);
  const isBare = /^\s*-----BEGIN PGP/.test(start) && /-----END PGP [A-Z ]+-----\s*$/.test(end);
  return isBare && blocks.length === 1 && countWhole(blocks) === 1;
}

function readEncoded(data: Uint8Array): FoundBlock[] {
  if (isKeyAt(data, 0)) return isPacketSequence(data) ? [binary(data)] : [];
  return readText(normalizeEncoding(data));
}

export function readKeyBlocks(bytes: Uint8Array): FoundBlock[] {
  if (isKeybox(bytes)) return readKeybox(bytes).map((key) => (key instanceof SealwaxError ? key : binary(key)));
  // Binary and armored files may have been joined, in either order.
  if (isBinary(bytes)) return [binary(bytes), ...(isPacketSequence(bytes) ? [] : readArmor(bytes, isPacketSequence))];
  const text = normalizeEncoding(bytes);
  const plain = readArmor(text, isPacketSequence);
  if (isOneBlock(text, plain)) return plain;
  const armored = readText(text, plain);
  // A database or an archive may hold a key in pieces, and its first piece must not pass for the whole.
  const start = sniffFormat(bytes) ? undefined : findKey(bytes);
  if (start !== undefined) return [...armored, binary(bytes.subarray(armored.length > 0 ? start : 0))];
  if (armored.some((block) => block instanceof SealwaxError || isKeyBlock(block))) return armored;
  return [...armored, ...[...base64Runs(text)].flatMap(readEncoded)];
}

/** Whether a file with this message in it says that it is an Autocrypt setup message. */
export function isSetupMessage({ headers }: ArmorBlock, file: Uint8Array): boolean {
  if (headers.some(([name]) => name === "Passphrase-Format")) return true;
  return /autocrypt[- ]setup|Passphrase-Format/i.test(decodeOctets(normalizeEncoding(file)));
}
