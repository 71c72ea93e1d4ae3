/**
 * The backup that Mailvelope leaves with a mail provider, under a restore code. Its plaintext is no message: a literal
 * packet with the key's passphrase, and then the key's own packets.
 */
import { decodeText } from "../../src/openpgp/bytes.ts";
import { collect, toChunks } from "../../src/openpgp/chunks.ts";
import { SealwaxError } from "../../src/openpgp/errors.ts";
import { Tag } from "../../src/openpgp/ids.ts";
import { SecretKey } from "../../src/openpgp/key/secret-key.ts";
import { extensionLimits as limits } from "../../src/openpgp/limits.ts";
import { decryptData } from "../../src/openpgp/message/encrypted-data.ts";
import { readEsks } from "../../src/openpgp/message/reader.ts";
import { splitPackets, writePackets } from "../../src/openpgp/packet/framing.ts";
import { readMessageInput } from "../../src/openpgp/packet/input.ts";
import { PacketReader } from "../../src/openpgp/packet/stream.ts";
import { defaultPolicy as policy } from "../../src/openpgp/policy.ts";

async function plaintextOf(file: Uint8Array, passwords: readonly string[]): Promise<Uint8Array | undefined> {
  const input = await readMessageInput(toChunks(file));
  if (input.form !== "packets") return undefined;
  const { esks, next } = await readEsks(new PacketReader(input.packets, limits), limits);
  return next && collect((await decryptData(next, esks, { passwords }, { limits, policy })).plaintext);
}

async function open(file: Uint8Array, codes: readonly string[]): Promise<Uint8Array | undefined> {
  const plaintext = await plaintextOf(file, codes);
  const [first, ...packets] = plaintext ? splitPackets(plaintext) : [];
  const passphrase = first?.tag === Tag.literal && /Version: 1\r?\nPwd: (.*)/.exec(decodeText(first.body))?.[1];
  if (typeof passphrase !== "string") return undefined;
  const [key] = await SecretKey.parseAll(writePackets(packets));
  return (await key.withPassphrase(passphrase, null)).exportSecret();
}

/**
 * The key without a passphrase, so that the user chooses one: whoever needs the code has often lost the old one.
 * Nothing, if the file is no such backup or no code fits.
 */
export async function openMailvelopeBackup(
  file: Uint8Array,
  typed: readonly string[],
): Promise<Uint8Array | undefined> {
  // A code is shown in groups of five.
  const bare = typed.map((code) => code.replace(/[\s\p{Pd}]/gu, "").toLowerCase());
  const codes = bare.filter((code) => /^[0-9a-v]{26}$/.test(code));
  if (codes.length === 0) return undefined;
  return open(file, codes).catch((error) => (error instanceof SealwaxError ? undefined : Promise.reject(error)));
}
