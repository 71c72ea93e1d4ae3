/** The statements by which a holder changes their own certificate. */
import { utf8 } from "../bytes.ts";
import { type Preferences, writePreferences } from "../certificate/preferences.ts";
import type { KeyStanding, Standing, UserIdStanding } from "../certificate/standing.ts";
import type { CertificateView } from "../certificate/view.ts";
import { SealwaxError } from "../errors.ts";
import { Aead, Cipher, Compression, Feature, Hash, KeyFlag, RevocationReason, SignatureType } from "../ids.ts";
import { readUserId, type UserId } from "../packet/identity.ts";
import type { PublicKey } from "../packet/public-key.ts";
import type { Component } from "../signature/hashing.ts";
import type { SigningKey } from "../signature/make.ts";
import { Subpackets } from "../signature/subpackets.ts";
import { type EditOptions, lifetime, type Statement, signComponent } from "./editor.ts";

export const CRITICAL = { critical: true };

export interface RevocationOptions extends EditOptions {
  /** `superseded` and `retired` leave earlier signatures valid. The others, and so the default, void them too. */
  readonly reason?: "none" | "superseded" | "compromised" | "retired";
  readonly text?: string;
}

/** A version 4 key announces only what GnuPG reads too, since its holder may take it there. */
export function defaultPreferences(version: number): Preferences {
  const common = {
    ciphers: [Cipher.aes256, Cipher.aes192, Cipher.aes128],
    hashes: [Hash.sha512, Hash.sha384, Hash.sha256],
    compression: [Compression.none, Compression.zlib, Compression.zip],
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

const isLive = ({ binding, revocation }: Standing): boolean => !!binding && !revocation;

/** A component's binding, to be signed anew. It does not lapse, as the old one may have. */
function restate(
  on: Component,
  { binding }: Pick<Standing, "binding">,
  change: (area: Subpackets) => Subpackets,
): Statement[] {
  if (!binding) return [];
  const { type, hashed, unhashed } = binding.signature;
  const backSignature = hashed.has("embeddedSignature") ? [] : unhashed.raw("embeddedSignature");
  return [{ on, type, hashed: change(new Subpackets([...hashed, ...backSignature]).remove("signatureLifetime")) }];
}

/** Restates every self-signature that speaks for the primary key, since programs differ in which one they read. */
export function restatePrimary(view: CertificateView, change: (area: Subpackets) => Subpackets): Statement[] {
  // A direct-key signature that only names a revoker stays as it is: that subpacket must not be generated.
  const direct =
    view.directBinding?.signature.hashed.has("revocationKey") && view.validUserIds.length > 0
      ? undefined
      : view.directBinding;
  // New signatures share one date, which no longer tells the primary user ID from the others.
  const keepPrimary = (userId: UserIdStanding) => (area: Subpackets) =>
    change(area.set("primaryUserId", userId === view.primaryUserId || undefined));
  const statements = [
    ...restate(view.primaryKey.key, { binding: direct }, change),
    ...view.userIds.filter(isLive).flatMap((userId) => restate(userId, userId, keepPrimary(userId))),
  ];
  if (statements.length === 0)
    throw new SealwaxError("cannot-certify", `The key ${view.fingerprint} has no valid self-signature`);
  return statements;
}

export function restateSubkey(subkey: KeyStanding, change: (area: Subpackets) => Subpackets): Statement[] {
  return restate(subkey.key, subkey, change);
}

export function withExpiry(key: PublicKey, expires: Date | null | undefined): (area: Subpackets) => Subpackets {
  return (area) => area.set("keyLifetime", lifetime(key.created, expires), CRITICAL);
}

/** The subkeys that a renewal is for. One that had ended before its primary key did was rotated out. */
export function subkeysInUse({ subkeys, time, expires: primaryEnd }: CertificateView): KeyStanding[] {
  return subkeys
    .filter(isLive)
    .filter(({ expires }) => !expires || expires > time || (primaryEnd && expires >= primaryEnd));
}

export function expiryStatements(view: CertificateView, expires: Date | null): Statement[] {
  const { primaryKey, directBinding } = view;
  const subkeys = subkeysInUse(view).filter((subkey) => subkey.expires);
  const statements = restatePrimary(view, withExpiry(primaryKey.key, expires));
  // An expiry in a signature that is not restated would go on counting, unless "never" is spelled out.
  const lingers =
    !expires &&
    directBinding?.signature.hashed.has("keyLifetime") &&
    !statements.some(({ on }) => on === primaryKey.key);
  return [
    ...statements.map((statement) =>
      lingers ? { ...statement, hashed: statement.hashed.set("keyLifetime", 0) } : statement,
    ),
    ...subkeys.flatMap((subkey) => restateSubkey(subkey, withExpiry(subkey.key, expires))),
  ];
}

export function primaryUserIdStatements(view: CertificateView, primary: UserIdStanding | undefined): Statement[] {
  const changing = view.userIds.filter(
    (userId) =>
      isLive(userId) && (userId === primary) !== (userId.binding?.signature.hashed.get("primaryUserId") ?? false),
  );
  return changing.flatMap((userId) =>
    restate(userId, userId, (area) => area.set("primaryUserId", userId === primary || undefined)),
  );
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
export function userIdStatement(key: PublicKey, userId: UserId, properties: Subpackets, primary: boolean): Statement {
  const hashed = (key.version === 6 ? new Subpackets() : properties).set("primaryUserId", primary || undefined);
  return { on: userId, type: SignatureType.positiveCertification, hashed };
}

export function addUserIdStatements(view: CertificateView, value: string, primary: boolean): Statement[] {
  const { key, flags, expires } = view.primaryKey;
  const userId = view.findUserId(value) ?? newUserId(value);
  const properties = keyProperties(key, flags || KeyFlag.certify | KeyFlag.sign, expires, view.preferences);
  const isPrimary = primary || !view.primaryUserId || view.primaryUserId === userId;
  const others = primaryUserIdStatements(view, isPrimary ? undefined : view.primaryUserId).filter(
    ({ on }) => on !== userId,
  );
  return [...others, userIdStatement(key, userId, properties, isPrimary)];
}

/** The subkey's consent to being bound, which a subkey that signs has to give. */
export async function withBackSignature(
  area: Subpackets,
  primaryKey: PublicKey,
  subkey: SigningKey,
  time: Date,
): Promise<Subpackets> {
  const statement = { on: subkey.key, type: SignatureType.primaryKeyBinding, hashed: new Subpackets() };
  return area.set("embeddedSignature", (await signComponent(subkey, primaryKey, statement, time)).body);
}

export function revocationStatement(on: Component, type: number, code: number, text = ""): Statement {
  return { on, type, hashed: new Subpackets().set("revocationReason", { code, text }) };
}

export function keyRevocationStatement(
  key: PublicKey,
  type: number,
  { reason = "none", text }: RevocationOptions,
): Statement {
  if (!["none", "superseded", "compromised", "retired"].includes(reason)) {
    throw new SealwaxError("bad-argument", `There is no reason "${reason}" for revoking a key`);
  }
  return revocationStatement(key, type, RevocationReason[reason], text);
}
