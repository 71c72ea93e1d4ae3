import { newBundle } from "../certificate/bundle.ts";
import { Certificate } from "../certificate/certificate.ts";
import type { Preferences } from "../certificate/preferences.ts";
import { SealwaxError } from "../errors.ts";
import { KeyFlag, SignatureType, Tag } from "../ids.ts";
import { type EditOptions, withSignatures } from "./editor.ts";
import {
  createKey,
  DEFAULT_PROFILE,
  type KeyProfile,
  type KeyType,
  type OutsideKey,
  PROFILES,
} from "./key-profiles.ts";
import { defaultPreferences, keyProperties, newUserId, userIdTemplate } from "./self-signatures.ts";
import { createSubkey, type SubkeyOptions } from "./subkeys.ts";
import { UnlockedKey } from "./unlocked-key.ts";
import { heldSecretsOf } from "./unlocked-secrets.ts";

export interface GenerateOptions extends EditOptions {
  /** Such as "Ada Lovelace <ada@example.org>". The first is the primary one. */
  readonly userIds?: readonly string[];
  /** By default `compatible`: a version 4 key on Curve25519, which every GnuPG in use takes. */
  readonly profile?: KeyProfile;
  /** By default never. */
  readonly expires?: Date | null;
  /** The key that certifies and signs, in place of the profile's. */
  readonly primaryKey?: KeyType | OutsideKey;
  /** By default one, for encryption. */
  readonly subkeys?: readonly SubkeyOptions[];
  readonly preferences?: Preferences;
}

/** Makes a new key. It exists in memory only: `lock` it and export it to keep it. */
export async function generateKey(options: GenerateOptions = {}): Promise<UnlockedKey> {
  const { profile = DEFAULT_PROFILE, time = new Date(), expires } = options;
  if (!Object.hasOwn(PROFILES, profile)) throw new SealwaxError("bad-argument", `There is no profile "${profile}"`);
  const { version, signing } = PROFILES[profile];
  const userIds = [...new Set(options.userIds)].map(newUserId);
  const primary = await createKey(options.primaryKey ?? signing, version, time);
  const { key } = primary;
  const { signer } = primary.part;
  if (!signer) throw new SealwaxError("bad-argument", "A primary key has to be able to sign");
  const subkeys = await Promise.all((options.subkeys ?? [{}]).map((subkey) => createSubkey(key, subkey, time)));

  const properties = keyProperties(key, KeyFlag.certify | KeyFlag.sign, expires, {
    ...defaultPreferences(version),
    ...options.preferences,
  });
  const direct =
    version === 6 || userIds.length === 0 ? [{ on: key, type: SignatureType.directKey, hashed: properties }] : [];
  const certificate = await withSignatures(Certificate.of([newBundle(key, [], Tag.publicKey)]), { key, signer }, time, [
    ...direct,
    ...userIds.map((userId, i) => userIdTemplate(key, userId, properties, i === 0)),
    ...subkeys.map(({ template }) => template),
  ]);
  return UnlockedKey.of(
    certificate,
    heldSecretsOf([primary, ...subkeys].map(({ key, part }) => [key.fingerprint, part])),
  );
}
