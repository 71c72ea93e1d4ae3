/**
 * Keys inside a message that a password opens: the setup message of Autocrypt Level 1, and the backups that people
 * make with `gpg --symmetric`.
 */
import type { ArmorBlock } from "../armor/read.ts";
import { decodeOctets, decodeText, equal, toBytes } from "../bytes.ts";
import { isKeyBlock, isSetupMessage, readKeyBlocks } from "../certificate/files/blocks.ts";
import type { Passphrase } from "../crypto/s2k.ts";
import { attempt, SealwaxError } from "../errors.ts";
import { Tag } from "../ids.ts";
import type { Limits } from "../limits.ts";
import { splitPackets } from "../packet/framing.ts";
import { decrypt } from "./decrypt.ts";

export interface SetupMessage {
  /** Otherwise it is some message under a password, which may or may not hold keys. */
  readonly isAutocrypt: boolean;
  /** The first two digits of the setup code, if the message gives them. */
  readonly codeStart?: string;
}

function isForPassword({ data }: ArmorBlock): boolean {
  return attempt(() => splitPackets(data).next().value?.tag) === Tag.passwordSessionKey;
}

function blocksOf(file: Uint8Array): ArmorBlock[] {
  const found = attempt(() => readKeyBlocks(file));
  return found instanceof SealwaxError ? [] : found.flatMap((one) => (one instanceof SealwaxError ? [] : one));
}

/** How many different messages under a password a file holds. `openSetupMessage` opens at most the first. */
export function countPasswordMessages(file: Uint8Array): number {
  const messages = blocksOf(file).filter(isForPassword);
  return messages.filter(({ data }, i) => messages.findIndex((one) => equal(one.data, data)) === i).length;
}

function locate(file: Uint8Array): { block: ArmorBlock; isAutocrypt: boolean } | undefined {
  const blocks = blocksOf(file);
  const block = blocks.find(isForPassword);
  if (!block) return undefined;
  const isAutocrypt = isSetupMessage(block, file);
  // A setup message may have its sender's public key in a header.
  const hasOpenKeys = blocks.some((one) => isKeyBlock(one) && (!isAutocrypt || one.label.includes("PRIVATE")));
  return hasOpenKeys ? undefined : { block, isAutocrypt };
}

/** Whether a file needs a setup code or a password before `readKeys` can read it. It may be the whole saved mail. */
export function findSetupMessage(input: string | Uint8Array): SetupMessage | undefined {
  const found = locate(toBytes(input));
  const hint = found?.block.headers.find(([name]) => name === "Passphrase-Begin")?.[1];
  return found && { isAutocrypt: found.isAutocrypt, codeStart: /^\d\d$/.test(hint ?? "") ? hint : undefined };
}

/** A setup code is shown in three lines, and typed with or without its dashes. */
function codeSpellings(code: Passphrase): Passphrase[] {
  const text = typeof code === "string" ? code : decodeText(code);
  const digits = text.normalize("NFKC").replace(/[\s\p{Pd}]/gu, "");
  const proper = /^\d{36}$/.test(digits) ? digits.replace(/\d{4}(?!$)/g, "$&-") : text;
  return proper === text ? [code] : [proper, code];
}

/** The key file inside, for `readKeys`. Throws `wrong-passphrase` if no code opens it. */
export async function openSetupMessage(
  input: string | Uint8Array,
  code: Passphrase | readonly Passphrase[],
  { limits }: { limits?: Partial<Limits> } = {},
): Promise<Uint8Array> {
  const found = locate(toBytes(input));
  if (!found) throw new SealwaxError("wrong-data", "The input is not a setup message");
  const passwords = [code].flat().flatMap(codeSpellings);
  const { data } = await decrypt(found.block.data, { passwords, limits }).catch((error) => {
    if (!(error instanceof SealwaxError && error.code === "no-key")) throw error;
    throw new SealwaxError("wrong-passphrase", `The ${found.isAutocrypt ? "setup code" : "password"} is wrong`);
  });
  // Autocrypt has its readers drop whatever follows the key. OpenKeychain's backups have its headers, and many keys.
  const ends = found.isAutocrypt ? decodeOctets(data).matchAll(/-----END PGP (PRIVATE|PUBLIC) KEY BLOCK-----/g) : [];
  const end = [...ends].at(-1);
  return end ? data.subarray(0, end.index + end[0].length) : data;
}
