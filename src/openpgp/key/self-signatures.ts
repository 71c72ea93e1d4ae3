/** The self-signatures by which a holder changes their own certificate. */
import { utf8 } from "../bytes.ts";
import { type Preferences, writePreferences } from "../certificate/preferences.ts";
import type { KeyStanding, UserIdStanding } from "../certificate/standing.ts";
import type { CertificateView } from "../certificate/view.ts";
import { SealwaxError } from "../errors.ts";
import { Aead, Cipher, Compression, Feature, Hash, KeyFlag, SignatureType } from "../ids.ts";
import { readUserId, type UserId } from "../packet/identity.ts";
import type { PublicKey } from "../packet/public-key.ts";
import type { SigningKey } from "../signature/make.ts";
import { Subpackets } from "../signature/subpackets.ts";
import { CRITICAL, lifetime, type SignatureTemplate, signComponent } from "./editor.ts";
import { type Change, reissue, reissuePrimary, reissueSubkey, subkeysInUse } from "./reissue.ts";

/** A version 4 key announces only what GnuPG reads too, since its holder may take it there. */
export function defaultPreferences(version: number): Preferences {
  const common = {
    ciphers: [Cipher.aes256, Cipher.aes192, Cipher.aes128],
    hashes: [Hash.sha512, Hash.sha384, Hash.sha256],
    compression: [Compression.none, Compression.zlib, Compression.zip, Compression.bzip2],
  };
  if (version < 6) return { ...common, features: Feature.seipd1 };
  const aeadSuites = [Cipher.aes256, Cipher.aes128].flatMap((cipher) =>
    [Aead.ocb, Aead.gcm].map((aead) => ({ cipher, aead })),
  );
  return { ...common, aeadSuites, features: Feature.seipd1 | Feature.seipd2 };
}

export function newUserId(value: string): UserId {
  if (value.trim() === "" || /\p{Cc}|\p{Cs}/u.test(value)) {
    throw new SealwaxError("bad-argument", "A user ID is one line of text, and not empty");
  }
  return readUserId(utf8(value));
}

export function requireUserId(view: CertificateView, value: string): UserIdStanding {
  const userId = view.findUserId(value);
  if (!userId)
    throw new SealwaxError("bad-argument", `The key ${view.fingerprint} has no user ID ${JSON.stringify(value)}`);
  return userId;
}

export function requireValidUserId(view: CertificateView, value: string): UserIdStanding {
  const userId = requireUserId(view, value);
  if (userId.status === "valid") return userId;
  throw new SealwaxError("bad-argument", `The user ID ${JSON.stringify(value)} is not valid: ${userId.reason}`);
}

/** The user ID as its holder once signed it, or else a new one: never bytes that someone else chose. */
export function ownOrNewUserId(view: CertificateView, value: string): UserId {
  const userId = view.findUserId(value);
  return userId?.chain ? userId : newUserId(value);
}

export function requireSubkey(view: CertificateView, id: string): KeyStanding {
  const subkey = view.findKey(id);
  if (!subkey || subkey === view.primaryKey)
    throw new SealwaxError("bad-argument", `The key ${view.fingerprint} has no subkey ${id}`);
  return subkey;
}

/** A user ID that the key can do without. GnuPG and RNP have no use for a version 4 key without any. */
export function requireSpareUserId(view: CertificateView, value: string): UserIdStanding {
  const userId = requireUserId(view, value);
  const isLast = userId.status === "valid" && view.validUserIds.length === 1 && view.primaryKey.key.version < 6;
  if (isLast) throw new SealwaxError("bad-argument", "This is the key's last user ID: add another one first");
  return userId;
}

export function withExpiry(key: PublicKey, expires: Date | null | undefined): Change {
  return (area) => area.set("keyLifetime", lifetime(key.created, expires), CRITICAL);
}

/** For the key and the subkeys in use that have an end, or for the subkey `id` alone. */
export function expiryTemplates(view: CertificateView, expires: Date | null, id?: string): SignatureTemplate[] {
  const renew = (subkey: KeyStanding): SignatureTemplate[] =>
    reissueSubkey(view, subkey, withExpiry(subkey.key, expires), true);
  if (id === undefined) {
    const subkeys = subkeysInUse(view).filter((subkey) => subkey.expires);
    return [...reissuePrimary(view, withExpiry(view.primaryKey.key, expires), true), ...subkeys.flatMap(renew)];
  }
  const subkey = requireSubkey(view, id);
  if (!subkey.binding || subkey.revocation) {
    throw new SealwaxError("bad-argument", `That subkey is not valid: ${subkey.reason}`);
  }
  return renew(subkey);
}

/** Marks `primary` and no other. Before version 6 it then speaks for the key, so it takes over the key's expiry. */
export function primaryUserIdTemplates(
  view: CertificateView,
  primary: UserIdStanding | undefined,
): SignatureTemplate[] {
  const { key, expires } = view.primaryKey;
  const isMarked = ({ binding }: UserIdStanding): boolean => binding?.signature.hashed.get("primaryUserId") ?? false;
  const mark: Change = (area) => (key.version < 6 ? withExpiry(key, expires)(area) : area).set("primaryUserId", true);
  return view.validUserIds
    .filter((userId) => (userId === primary ? !isMarked(userId) || userId !== view.primaryUserId : isMarked(userId)))
    .flatMap((userId) =>
      reissue(view, userId, userId, userId === primary ? mark : (area) => area.remove("primaryUserId")),
    );
}

/** For the whole key, or for one user ID. */
export function preferenceTemplates(
  view: CertificateView,
  preferences: Preferences,
  value?: string,
): SignatureTemplate[] {
  const templates = reissuePrimary(view, (area) => writePreferences(area, preferences));
  if (value === undefined) return templates;
  const target = requireValidUserId(view, value);
  // Without a mark on the primary user ID, the one that was signed last would take its place.
  const marks = primaryUserIdTemplates(view, view.primaryUserId).filter(({ on }) => on !== target);
  return [...marks, ...templates.filter(({ on }) => on === target)];
}

/** What a primary key says about itself. */
export function keyProperties(
  key: PublicKey,
  flags: number,
  expires: Date | null | undefined,
  preferences: Preferences,
): Subpackets {
  return writePreferences(withExpiry(key, expires)(new Subpackets().set("keyFlags", flags, CRITICAL)), preferences);
}

/** Before version 6, each user ID repeats the key's properties. */
export function userIdTemplate(
  key: PublicKey,
  userId: UserId,
  properties: Subpackets,
  primary: boolean,
): SignatureTemplate {
  const hashed = (key.version === 6 ? new Subpackets() : properties).set("primaryUserId", primary || undefined);
  return { on: userId, type: SignatureType.positiveCertification, hashed };
}

export function addUserIdTemplates(view: CertificateView, value: string, primary: boolean): SignatureTemplate[] {
  const { key, flags, expires } = view.primaryKey;
  const userId = ownOrNewUserId(view, value);
  const properties = keyProperties(key, flags || KeyFlag.certify | KeyFlag.sign, expires, view.preferences);
  const isPrimary = primary || !view.primaryUserId || view.primaryUserId === userId;
  const others = primaryUserIdTemplates(view, isPrimary ? undefined : view.primaryUserId).filter(
    ({ on }) => on !== userId,
  );
  return [...others, userIdTemplate(key, userId, properties, isPrimary)];
}

/** The subkey's consent to being bound, which a subkey that signs has to give. */
export async function withBackSignature(
  area: Subpackets,
  primaryKey: PublicKey,
  subkey: SigningKey,
  time: Date,
): Promise<Subpackets> {
  const template = { on: subkey.key, type: SignatureType.primaryKeyBinding, hashed: new Subpackets() };
  return area.set("embeddedSignature", (await signComponent(subkey, primaryKey, template, time)).body);
}
