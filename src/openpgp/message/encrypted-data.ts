/** Opens an encrypted packet with whichever session key fits. */
import { ChunkReader, type Chunks } from "../chunks.ts";
import { fitsCipher } from "../crypto/cipher.ts";
import { SealwaxError, unsupported } from "../errors.ts";
import { Cipher, KeyAlgorithm, nameOf, Tag } from "../ids.ts";
import type { Limits } from "../limits.ts";
import type { Esk } from "../packet/pkesk-skesk.ts";
import type { PublicKey } from "../packet/public-key.ts";
import type { FlowingPacket } from "../packet/stream.ts";
import type { Policy } from "../policy.ts";
import { openAeadData } from "./aead-data.ts";
import { candidates } from "./esk.ts";
import { openSeipd1 } from "./seipd1.ts";
import { type Candidate, type EncryptedData, noneFits, type Secrets } from "./session-key.ts";

export type EncryptedDataFormat = "seipd1" | "seipd2" | "packet20" | "unprotected";

/** RFC 9580 section 10.3.2.1: an ESK whose version does not fit the encrypted data is discarded. */
const ESK_VERSIONS: Record<EncryptedDataFormat, readonly number[]> = {
  seipd1: [2, 3, 4],
  seipd2: [6],
  packet20: [3, 4, 5],
  unprotected: [],
};

/** Anyone can add PKESKs, and each try is a pass over the whole message. */
const MAX_CHECKED_TRIES = 4;

export function isEncryptedData(tag: number): boolean {
  return tag === Tag.protectedData || tag === Tag.libreOcbData || tag === Tag.unprotectedData;
}

/** Reads the version octet, where the packet has one. */
export async function readFormat(tag: number, body: ChunkReader): Promise<EncryptedDataFormat> {
  if (tag === Tag.unprotectedData) return "unprotected";
  const [version] = await body.exactly(1);
  if (version === 1) return tag === Tag.protectedData ? "seipd1" : "packet20";
  if (version === 2 && tag === Tag.protectedData) return "seipd2";
  throw unsupported(`Version ${version} of the encrypted data packet`);
}

export interface DecryptedData {
  readonly format: EncryptedDataFormat;
  readonly candidate: Candidate;
  readonly cipher: number;
  /** The cipher, or the key that opened it, is one that the policy does not rate as good. */
  readonly weak: boolean;
  /** Only authenticated bytes. */
  readonly plaintext: Chunks;
}

function readEncryptedData(format: EncryptedDataFormat, body: ChunkReader): Promise<EncryptedData> {
  if (format === "seipd1") return openSeipd1(body);
  if (format === "seipd2") return openAeadData(Tag.protectedData, 2, body);
  if (format === "packet20") return openAeadData(Tag.libreOcbData, 1, body);
  throw new SealwaxError("no-integrity", "The message has no integrity protection, so it may have been changed");
}

/** Throws if the policy refuses the cipher or the key. */
function isWeak(cipher: number, key: PublicKey | undefined, policy: Policy): boolean {
  const ratings = [policy.rateCipher(cipher), key ? policy.rateKey(key) : "good"];
  const refused = [nameOf(Cipher, cipher), key?.algorithmName][ratings.indexOf("refused")];
  if (refused) throw new SealwaxError("refused", `The message is encrypted with ${refused}, which is too weak`);
  return ratings.some((rating) => rating !== "good");
}

const usesPkcs1 = ({ subkey }: Candidate): boolean => !!subkey && subkey.algorithm <= KeyAlgorithm.elgamal;

export async function decryptData(
  packet: FlowingPacket,
  esks: readonly Esk[],
  secrets: Secrets,
  { limits, policy }: { limits: Limits; policy: Policy },
): Promise<DecryptedData> {
  const body = new ChunkReader(packet.body);
  const format = await readFormat(packet.tag, body);
  const encryptedData = await readEncryptedData(format, body);
  const aligned = esks.filter(({ version }) => ESK_VERSIONS[format].includes(version));
  const tried: Candidate[] = [];
  for await (const candidate of candidates(aligned, secrets, limits)) {
    const { key, subkey } = candidate;
    const cipher = encryptedData.cipher ?? candidate.cipher ?? 0;
    const fits = fitsCipher(cipher, key);
    // A session key of the wrong size must look like bad padding: section 13.5.
    if (!fits && usesPkcs1(candidate)) continue;
    const plaintext = fits && (await encryptedData.open({ cipher, key }));
    if (plaintext) return { format, candidate, cipher, weak: isWeak(cipher, subkey, policy), plaintext };
    tried.push(candidate);
    if (tried.filter(({ checked }) => checked).length >= MAX_CHECKED_TRIES) break;
  }
  throw noneFits(tried, aligned, secrets);
}
