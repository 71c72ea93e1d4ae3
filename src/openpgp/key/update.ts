/** Brings a key's self-signatures up to current practice, as `sealwax update-key` does. */
import type { Certificate } from "../certificate/certificate.ts";
import { type Preferences, readPreferences, writePreferences } from "../certificate/preferences.ts";
import type { KeyStanding, Standing } from "../certificate/standing.ts";
import type { CertificateView } from "../certificate/view.ts";
import { isKnownAead } from "../crypto/aead.ts";
import { isCurrentHash } from "../crypto/hash.ts";
import { SealwaxError } from "../errors.ts";
import { Cipher, Compression, ENCRYPT_FLAGS, Feature, KeyFlag } from "../ids.ts";
import type { Subpackets } from "../signature/subpackets.ts";
import { addSeconds } from "../time.ts";
import { type EditOptions, latestView, type SignatureTemplate } from "./editor.ts";
import { reissuePrimary, reissueSubkey, speakingDirectBinding, subkeysInUse } from "./reissue.ts";
import { defaultPreferences, withBackSignature, withExpiry } from "./self-signatures.ts";
import type { HeldSecrets } from "./unlocked-secrets.ts";

const DAY = 86400;
const isCurrentCipher = (id: number): boolean => id >= Cipher.aes128 && id <= Cipher.camellia256;

const hasOldConsent = ({ backSignature }: KeyStanding): boolean =>
  !!backSignature && !isCurrentHash(backSignature.hash);

function cleaned(stated: Preferences, additions: Preferences): Preferences {
  const list = <T>(old: readonly T[] | undefined, keep: (item: T) => boolean, added: readonly T[] = []) => {
    const kept = old?.filter(keep) ?? [];
    const all = [
      ...kept,
      ...added.filter((item) => !kept.some((other) => JSON.stringify(other) === JSON.stringify(item))),
    ];
    return all.length > 0 ? all : undefined;
  };
  return {
    ciphers: list(stated.ciphers, isCurrentCipher, additions.ciphers),
    aeadSuites: list(
      stated.aeadSuites,
      ({ cipher, aead }) => isCurrentCipher(cipher) && isKnownAead(aead),
      additions.aeadSuites,
    ),
    hashes: list(stated.hashes, isCurrentHash, additions.hashes),
    compression: list(stated.compression, (id) => id <= Compression.bzip2),
    features: ((stated.features ?? 0) & (Feature.seipd1 | Feature.seipd2)) | (additions.features ?? 0) || undefined,
    keyServer: stated.keyServer,
  };
}

/** Nothing, if the key is in good shape. A key that has ended, or ends within a month, gets two more years. */
export function updateTemplates(view: CertificateView, addCapabilities: boolean): SignatureTemplate[] {
  const { primaryKey, time } = view;
  if (view.status === "revoked" || primaryKey.rating === "archive") {
    const why = view.status === "revoked" ? view.reason : "it is too weak for anything new";
    throw new SealwaxError("cannot-certify", `The key ${view.fingerprint} cannot be updated: ${why}`);
  }
  const isEnding = ({ expires }: Standing): boolean => !!expires && expires < addSeconds(time, 30 * DAY);
  const hasOldHash = ({ binding }: Pick<Standing, "binding">): boolean =>
    !!binding && !isCurrentHash(binding.signature.hash);
  const renew = (key: KeyStanding, area: Subpackets): Subpackets =>
    isEnding(key) ? withExpiry(key.key, addSeconds(time, 730 * DAY))(area) : area;

  const tidy = (area: Subpackets): Subpackets => {
    const additions = addCapabilities && area.has("keyFlags") ? defaultPreferences(primaryKey.key.version) : {};
    return writePreferences(area.remove("preferredLibreModes"), cleaned(readPreferences([area]), additions));
  };
  const content = (area: Subpackets): string =>
    JSON.stringify([readPreferences([area]), area.has("preferredLibreModes")]);
  const selfBound = [{ binding: speakingDirectBinding(view) }, ...view.validUserIds];
  const isUntidy = ({ binding }: Pick<Standing, "binding">): boolean =>
    !!binding && content(tidy(binding.signature.hashed)) !== content(binding.signature.hashed);
  const primaryIsStale = isEnding(primaryKey) || selfBound.some((part) => hasOldHash(part) || isUntidy(part));

  const staleSubkeys = subkeysInUse(view).filter(
    (subkey) => isEnding(subkey) || hasOldHash(subkey) || hasOldConsent(subkey),
  );
  return [
    ...(primaryIsStale ? reissuePrimary(view, (area) => renew(primaryKey, tidy(area)), isEnding(primaryKey)) : []),
    ...staleSubkeys.flatMap((subkey) => reissueSubkey(view, subkey, (area) => renew(subkey, area), isEnding(subkey))),
  ];
}

/** The template with a new back-signature in the place of a weak one, if the subkey's secret is at hand. */
export async function withFreshConsent(
  view: CertificateView,
  template: SignatureTemplate,
  { parts }: HeldSecrets,
): Promise<SignatureTemplate> {
  const subkey = view.subkeys.find(({ key }) => key === template.on);
  const signer = subkey && hasOldConsent(subkey) && parts.get(subkey.key.fingerprint)?.signer;
  if (!signer) return template;
  const by = { key: subkey.key, signer };
  return { ...template, hashed: await withBackSignature(template.hashed, view.primaryKey.key, by, view.time) };
}

/** What the key needs a new subkey for. */
export async function missingUses(
  certificate: Certificate,
  options: EditOptions & { signingOnly?: boolean },
): Promise<("sign" | "encrypt")[]> {
  const view = await latestView(certificate, options);
  const uses = options.signingOnly ? (["sign"] as const) : (["sign", "encrypt"] as const);
  return uses.filter((use) => view.usableKeys(use === "sign" ? KeyFlag.sign : ENCRYPT_FLAGS).length === 0);
}
