/** Chooses keys and algorithms from what all recipients announce: RFC 9580 sections 12.2, 12.3 and 13.7, RFC 9980 section 7. */
import type { Certificate } from "../certificate/certificate.ts";
import type { Preferences } from "../certificate/preferences.ts";
import { isKnownAead } from "../crypto/aead.ts";
import { isAes } from "../crypto/cipher.ts";
import { SealwaxError } from "../errors.ts";
import { Aead, Cipher, Compression, Feature, Hash, KeyAlgorithm } from "../ids.ts";
import type { PublicKey } from "../packet/public-key.ts";
import type { Policy } from "../policy.ts";
import { canSignWith } from "../signature/make.ts";
import type { CompressionName } from "./compression.ts";

export interface RecipientKeys {
  readonly certificate: Certificate;
  readonly keys: readonly PublicKey[];
  readonly preferences: Preferences;
}

const isPostQuantum = ({ algorithm }: PublicKey): boolean => algorithm >= KeyAlgorithm.mlKem768X25519;

/** Every valid encryption key, since each may be on another device. Beside a post-quantum one, others would undo it. */
export async function resolveRecipient(
  certificate: Certificate,
  flags: number,
  time: Date,
  policy: Policy,
  known: readonly Certificate[],
): Promise<RecipientKeys> {
  const view = await certificate.at(time, policy, known);
  const keys = view.usableKeys(flags).map(({ key }) => key);
  if (keys.length > 0) {
    return {
      certificate,
      keys: keys.some(isPostQuantum) ? keys.filter(isPostQuantum) : keys,
      preferences: view.preferences,
    };
  }
  const unusable = view.keys.find(({ key }) => key.unusable)?.key.unusable;
  const subkey = view.subkeys.find((standing) => standing.flags & flags);
  const subkeyReason =
    subkey && (subkey.reason ? `its encryption key is not valid: ${subkey.reason}` : "it is too weak for new mail");
  const reason = view.reason ?? subkeyReason ?? unusable ?? "it has no key for encryption";
  const code =
    unusable && (certificate.primaryKey.unusable || (!view.reason && !subkey)) ? "unsupported" : "cannot-encrypt";
  throw new SealwaxError(code, `Nothing can be encrypted to the key ${certificate.fingerprint}: ${reason}`);
}

/** The entries that all the lists have, in the order of the first. */
function common<T>(lists: readonly (readonly T[])[]): T[] {
  return lists[0].filter((entry) => lists.every((list) => list.includes(entry)));
}

function readsSeipd2({ certificate, keys, preferences: { features } }: RecipientKeys): boolean {
  const announced = features === undefined ? certificate.primaryKey.version === 6 : (features & Feature.seipd2) !== 0;
  return announced && keys.every(({ algorithm, version }) => algorithm !== KeyAlgorithm.elgamal && version !== 5);
}

/** The ciphers that are on a recipient's list, written or not. */
const implied = (keys: readonly PublicKey[]): number[] => [
  ...(keys.some(isPostQuantum) ? [Cipher.aes256] : []),
  Cipher.aes128,
];

const ownPreferences = new WeakMap<Certificate, Preferences>();

/** A key without any list accepts every cipher. It is validated once, and not for each message. */
export async function announcesCipher(certificate: Certificate, cipher: number): Promise<boolean> {
  const preferences = ownPreferences.get(certificate) ?? (await certificate.at()).preferences;
  ownPreferences.set(certificate, preferences);
  const { ciphers = [cipher], aeadSuites = [] } = preferences;
  return [...ciphers, ...aeadSuites.map((suite) => suite.cipher), ...implied(certificate.keys)].includes(cipher);
}

/** `aead` is set for SEIPD version 2. Only AES is ever chosen. */
export function chooseCipher(
  recipients: readonly RecipientKeys[],
  format?: "seipd1" | "seipd2",
): { cipher: number; aead?: number } {
  if (recipients.length === 0) return { cipher: Cipher.aes256, aead: format === "seipd2" ? Aead.ocb : undefined };
  const wantsAes256 = recipients.some(({ keys }) => keys.some(isPostQuantum));
  const best = (ids: number[], cipherOf: (id: number) => number): number =>
    ids.find((id) => wantsAes256 && cipherOf(id) === Cipher.aes256) ?? ids[0];

  if (format === "seipd1" || !recipients.every(readsSeipd2)) {
    const lists = recipients.map((one) => [...(one.preferences.ciphers ?? []).filter(isAes), ...implied(one.keys)]);
    return { cipher: best(common(lists), (cipher) => cipher) };
  }
  const lists = recipients.map((one) =>
    [...(one.preferences.aeadSuites ?? []), ...implied(one.keys).map((cipher) => ({ cipher, aead: Aead.ocb }))]
      .filter(({ cipher, aead }) => isAes(cipher) && isKnownAead(aead))
      .map(({ cipher, aead }) => (cipher << 8) | aead),
  );
  const suite = best(common(lists), (pair) => pair >> 8);
  return { cipher: suite >> 8, aead: suite & 255 };
}

/** SHA-256 is on every list. Where the key needs a longer hash than all announce, the key wins. */
export function chooseHash(key: PublicKey, recipients: readonly RecipientKeys[]): number {
  const ours = [Hash.sha512, Hash.sha384, Hash.sha256, Hash.sha3_512, Hash.sha3_256].filter((hash) =>
    canSignWith(key, hash),
  );
  return (
    common<number>([ours, ...recipients.map(({ preferences }) => [...(preferences.hashes ?? []), Hash.sha256])])[0] ??
    Hash.sha512
  );
}

/** The wanted compression if all recipients announce it, else another that they all do, else none. */
export function chooseCompression(wanted: CompressionName, recipients: readonly RecipientKeys[]): CompressionName {
  if (wanted === "none" || !Object.hasOwn(Compression, wanted)) return wanted;
  const isAnnounced = (name: CompressionName): boolean =>
    recipients.every(({ preferences }) => preferences.compression?.includes(Compression[name]));
  return ([wanted, "zlib", "zip", "bzip2"] as const).find(isAnnounced) ?? "none";
}
