/** Opens an encrypted packet with whichever session key fits. */
import { ChunkReader } from "../chunks.ts";
import { SealwaxError, unsupported } from "../errors.ts";
import { Cipher, nameOf, Tag } from "../ids.ts";
import type { Limits } from "../limits.ts";
import type { Envelope } from "../packet/session-key.ts";
import type { FlowingPacket } from "../packet/stream.ts";
import type { Policy } from "../policy.ts";
import { openAeadData } from "./aead-data.ts";
import { candidates, type Secrets } from "./envelopes.ts";
import { openSeipd1 } from "./seipd1.ts";
import { type Candidate, noneFits, type OpenContainer } from "./session-key.ts";

export type ContainerFormat = "seipd1" | "seipd2" | "packet20" | "unprotected";

/** RFC 9580 section 10.3.2.1: an envelope of another version than its container's is discarded. */
const ENVELOPE_VERSIONS: Record<ContainerFormat, readonly number[]> = {
  seipd1: [2, 3, 4],
  seipd2: [6],
  packet20: [3, 4, 5],
  unprotected: [],
};

/** Anyone can add envelopes for a public key, and each try is a pass over the whole message. */
const MOST_CHECKED_TRIES = 4;

export function isContainer(tag: number): boolean {
  return tag === Tag.protectedData || tag === Tag.libreOcbData || tag === Tag.unprotectedData;
}

/** Reads the version octet, where the packet has one. */
export async function readFormat(tag: number, body: ChunkReader): Promise<ContainerFormat> {
  if (tag === Tag.unprotectedData) return "unprotected";
  const [version] = await body.exactly(1);
  if (version === 1) return tag === Tag.protectedData ? "seipd1" : "packet20";
  if (version === 2 && tag === Tag.protectedData) return "seipd2";
  throw unsupported(`Version ${version} of the encrypted data packet`);
}

export async function openContainer(
  packet: FlowingPacket,
  envelopes: readonly Envelope[],
  secrets: Secrets,
  { limits, policy }: { limits: Limits; policy: Policy },
): Promise<OpenContainer & { format: ContainerFormat }> {
  const body = new ChunkReader(packet.body);
  const format = await readFormat(packet.tag, body);
  if (format === "unprotected") {
    throw new SealwaxError("no-integrity", "The message has no integrity protection, so it may have been changed");
  }
  const open = await (format === "seipd1"
    ? openSeipd1(body)
    : format === "seipd2"
      ? openAeadData(Tag.protectedData, 2, body)
      : openAeadData(Tag.libreOcbData, 1, body));
  const aligned = envelopes.filter(({ version }) => ENVELOPE_VERSIONS[format].includes(version));
  const tried: Candidate[] = [];
  for await (const candidate of candidates(aligned, secrets, limits)) {
    const opened = await open(candidate);
    if (opened && policy.rateCipher(opened.cipher) === "refused") {
      throw new SealwaxError(
        "refused",
        `The message is encrypted with ${nameOf(Cipher, opened.cipher)}, which is too weak`,
      );
    }
    if (opened) return { ...opened, format };
    tried.push(candidate);
    if (tried.filter(({ checked }) => checked).length >= MOST_CHECKED_TRIES) break;
  }
  throw noneFits(tried, !!secrets.passwords?.length && aligned.some(({ kind }) => kind === "password"));
}
