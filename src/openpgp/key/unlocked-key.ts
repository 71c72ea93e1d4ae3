import { toBytes } from "../bytes.ts";
import type { Certificate } from "../certificate/certificate.ts";
import type { Preferences } from "../certificate/preferences.ts";
import type { CertificateView } from "../certificate/view.ts";
import type { Decryptor, KeyOperations } from "../crypto/public-key/scheme.ts";
import type { Passphrase, S2kChoice } from "../crypto/s2k.ts";
import { SealwaxError } from "../errors.ts";
import { KeyFlag, RevocationReason, SignatureType } from "../ids.ts";
import type { PublicKey } from "../packet/public-key.ts";
import type { Policy } from "../policy.ts";
import type { SigningKey } from "../signature/make.ts";
import type { ComponentSignature } from "../signature/signature.ts";
import * as others from "./certify.ts";
import { apply, beginEdit, type EditOptions, type SignatureTemplate, signComponent, without } from "./editor.ts";
import {
  armorRevocationCertificate,
  keyRevocationTemplate,
  type RevocationOptions,
  revocationTemplate,
} from "./revoke.ts";
import { SecretKey } from "./secret-key.ts";
import * as own from "./self-signatures.ts";
import { createSubkey, type SubkeyOptions } from "./subkeys.ts";
import {
  type HeldSecrets,
  heldSecretsOf,
  isLocked,
  lockSecrets,
  mergeSecrets,
  withoutSecret,
} from "./unlocked-secrets.ts";
import { missingUses, updateTemplates, withFreshConsent } from "./update.ts";

/**
 * A certificate with a signer or a decryptor for each key that is at hand. Every edit returns a new value. Old
 * signatures stay. Since dates are whole seconds, a second edit within one second waits for the next.
 */
export class UnlockedKey {
  readonly certificate: Certificate;
  readonly #secrets: HeldSecrets;

  private constructor(certificate: Certificate, secrets: HeldSecrets) {
    this.certificate = certificate;
    this.#secrets = secrets;
    Object.freeze(this);
  }

  /** @internal */
  static of(certificate: Certificate, secrets: HeldSecrets): UnlockedKey {
    return new UnlockedKey(certificate, secrets);
  }

  /** Stands outside keys, such as a smart card's, behind a certificate. They are given by fingerprint or key ID. */
  static from(certificate: Certificate, keys: Readonly<Record<string, KeyOperations>>): UnlockedKey {
    const parts = Object.entries(keys).map(([id, { signer, decryptor }]) => {
      const key = certificate.findKey(id);
      if (!key) throw new SealwaxError("bad-argument", `The certificate ${certificate.fingerprint} has no key ${id}`);
      return [key.fingerprint, { signer, decryptor }] as const;
    });
    return new UnlockedKey(certificate, heldSecretsOf(parts));
  }

  get fingerprint(): string {
    return this.certificate.fingerprint;
  }

  /** Fingerprints of the keys whose secrets are there, but under another passphrase. */
  get stillLocked(): string[] {
    return [...new Set(this.#secrets.rest.packets.filter(isLocked).map(({ key }) => key.fingerprint))];
  }

  /** What the key with this fingerprint can do here. */
  operationsOf(fingerprint: string): KeyOperations {
    const { signer, decryptor } = this.#secrets.parts.get(fingerprint) ?? {};
    return { signer, decryptor };
  }

  /** @internal */
  get decryptors(): { key: PublicKey; decryptor: Decryptor }[] {
    return this.certificate.keys.flatMap((key) => {
      const { decryptor } = this.operationsOf(key.fingerprint);
      return decryptor ? { key, decryptor } : [];
    });
  }

  #signerAmong(keys: readonly PublicKey[], code: "cannot-sign" | "cannot-certify", whyNone: string): SigningKey {
    for (const key of keys) {
      const { signer } = this.operationsOf(key.fingerprint);
      if (signer) return { key, signer };
    }
    if (keys.some(({ fingerprint }) => this.stillLocked.includes(fingerprint))) {
      throw new SealwaxError(
        "wrong-passphrase",
        `The part of the key ${this.fingerprint} that is needed is still locked`,
      );
    }
    const why = keys.length > 0 ? "its secret for that is offline or on a smart card" : whyNone;
    throw new SealwaxError(code, `The key ${this.fingerprint} ${code.replace("-", " ")}: ${why}`);
  }

  /** The newest key that may sign documents, or certify, at `time`. Throws if there is none, and says why. */
  async signingKey(time?: Date, policy?: Policy, use: "sign" | "certify" = "sign"): Promise<SigningKey> {
    const view = await this.certificate.at(time, policy);
    // A view allows for a clock that is behind, but no reader takes a signature that is older than its key.
    const keys = view.usableKeys(KeyFlag[use]).flatMap(({ key }) => (key.created <= view.time ? key : []));
    const tooWeak = view.keysWithFlags(KeyFlag[use]).some(({ rating }) => rating === "archive");
    const whyNone = view.reason ?? (tooWeak ? "it is too weak for anything new" : "none of its keys is valid for that");
    // Other programs look for certifications from the primary key alone.
    return this.#signerAmong(use === "sign" ? keys : keys.reverse(), `cannot-${use}`, whyNone);
  }

  /**
   * Protects the secrets with a passphrase, or with none for `null`. Version 6 keys get Argon2 by default, and older
   * ones the iterated S2K that GnuPG reads. Outside keys become stubs. Those in `stillLocked` pass through unchanged,
   * and so does a subkey of an unknown algorithm: if that has no passphrase, this throws `unsupported` rather than
   * leave it open. A version 3 key under `iterated` gets the old form that GnuPG 1.4 reads.
   */
  async lock(passphrase: Passphrase | null, { s2k }: { s2k?: S2kChoice } = {}): Promise<SecretKey> {
    const { certificate } = this;
    if (passphrase?.length === 0 || passphrase === undefined) {
      throw new SealwaxError("bad-argument", "The passphrase is empty: pass null for a key without one");
    }
    const choice = s2k ?? (certificate.primaryKey.version === 6 ? "argon2" : "iterated");
    const bytes = passphrase === null ? null : toBytes(passphrase);
    return SecretKey.of(certificate, [await lockSecrets(certificate, this.#secrets, bytes, choice)]);
  }

  /** This key with all that another copy adds, be that unlocked or public. */
  merge(other: UnlockedKey | Parameters<Certificate["merge"]>[0]): UnlockedKey {
    if (!(other instanceof UnlockedKey)) return new UnlockedKey(this.certificate.merge(other), this.#secrets);
    return new UnlockedKey(this.certificate.merge(other.certificate), mergeSecrets(this.#secrets, other.#secrets));
  }

  get #primary(): SigningKey {
    return this.#signerAmong([this.certificate.primaryKey], "cannot-certify", "");
  }

  async #edit(
    options: EditOptions,
    templates: (view: CertificateView) => SignatureTemplate[] | Promise<SignatureTemplate[]>,
  ): Promise<UnlockedKey> {
    const editor = await beginEdit(this.certificate, this.#primary, options);
    return new UnlockedKey(await apply(editor, await templates(editor.view)), this.#secrets);
  }

  /** Adds a user ID, or binds a revoked one again. */
  addUserId(userId: string, options: EditOptions & { primary?: boolean } = {}): Promise<UnlockedKey> {
    return this.#edit(options, (view) => own.addUserIdTemplates(view, userId, options.primary ?? false));
  }

  /** A version 4 key keeps its last one. */
  revokeUserId(userId: string, options: EditOptions & { text?: string } = {}): Promise<UnlockedKey> {
    const type = SignatureType.certificationRevocation;
    return this.#edit(options, (view) => [
      revocationTemplate(own.requireSpareUserId(view, userId), type, RevocationReason.userIdInvalid, options.text),
    ]);
  }

  /** Drops a user ID from this copy. Those who have the certificate keep it: to reach them, revoke it. */
  async removeUserId(userId: string): Promise<UnlockedKey> {
    const target = own.requireSpareUserId(await this.certificate.at(), userId);
    return new UnlockedKey(without(this.certificate, target), this.#secrets);
  }

  setPrimaryUserId(userId: string, options: EditOptions = {}): Promise<UnlockedKey> {
    return this.#edit(options, (view) => own.primaryUserIdTemplates(view, own.requireValidUserId(view, userId)));
  }

  async addSubkey(options: SubkeyOptions & EditOptions = {}): Promise<UnlockedKey> {
    const editor = await beginEdit(this.certificate, this.#primary, options);
    const { key, part, template } = await createSubkey(this.certificate.primaryKey, options, editor.time);
    const secrets = mergeSecrets(this.#secrets, heldSecretsOf([[key.fingerprint, part]]));
    return new UnlockedKey(await apply(editor, [template]), secrets);
  }

  revokeSubkey(id: string, options: RevocationOptions = {}): Promise<UnlockedKey> {
    const type = SignatureType.subkeyRevocation;
    return this.#edit(options, (view) => [keyRevocationTemplate(own.requireSubkey(view, id).key, type, options)]);
  }

  /** Drops a subkey and its secret from this copy. Mail that was encrypted to it no longer opens with the result. */
  async removeSubkey(id: string): Promise<UnlockedKey> {
    const { key } = own.requireSubkey(await this.certificate.at(), id);
    return new UnlockedKey(without(this.certificate, key), withoutSecret(this.#secrets, key.fingerprint));
  }

  /** Sets the end of the key and of the subkeys in use that have one, or of `subkey` alone. `null` is never. */
  setExpiry(expires: Date | null, options: EditOptions & { subkey?: string } = {}): Promise<UnlockedKey> {
    return this.#edit(options, (view) => own.expiryTemplates(view, expires, options.subkey));
  }

  /** Changes the preferences that are named, for the whole key or for one user ID. */
  setPreferences(preferences: Preferences, options: EditOptions & { userId?: string } = {}): Promise<UnlockedKey> {
    return this.#edit(options, (view) => own.preferenceTemplates(view, preferences, options.userId));
  }

  /**
   * Renews, re-signs and adds what a key needs to sign and decrypt today. A key in good shape comes back as it is. It
   * is renewed if it ends within a month, and self-signatures are made again if their hash is weak.
   */
  async update(options: EditOptions & { signingOnly?: boolean; addCapabilities?: boolean } = {}): Promise<UnlockedKey> {
    const templates = (view: CertificateView): SignatureTemplate[] =>
      updateTemplates(view, options.addCapabilities ?? true);
    const refreshed = (view: CertificateView): Promise<SignatureTemplate[]> =>
      Promise.all(templates(view).map((template) => withFreshConsent(view, template, this.#secrets)));
    const isStale = templates(await this.certificate.at(options.time)).length > 0;
    let key: UnlockedKey = isStale ? await this.#edit(options, refreshed) : this;
    for (const use of await missingUses(key.certificate, options))
      key = await key.addSubkey({ use, time: options.time });
    return key;
  }

  async #revocation(options: RevocationOptions): Promise<ComponentSignature> {
    const { primaryKey } = this.certificate;
    const template = keyRevocationTemplate(primaryKey, SignatureType.keyRevocation, options);
    return signComponent(this.#primary, primaryKey, template, options.time ?? new Date());
  }

  async revoke(options: RevocationOptions = {}): Promise<UnlockedKey> {
    return this.merge(await this.#revocation(options));
  }

  /** Armor that revokes the key once it is merged or imported. The key itself stays as it is. */
  async revocationCertificate(options: RevocationOptions = {}): Promise<string> {
    return armorRevocationCertificate(this.certificate.primaryKey, await this.#revocation(options));
  }

  async #certifier({ time }: EditOptions): Promise<others.Certifier> {
    return { certificate: this.certificate, by: await this.signingKey(time, undefined, "certify") };
  }

  /** Vouches that a user ID belongs to a certificate. With `unclaimed`, the certificate need not say so itself. */
  async certify(
    subject: Certificate,
    userId: string,
    options: others.CertifyOptions & { unclaimed?: boolean } = {},
  ): Promise<Certificate> {
    return others.certify(await this.#certifier(options), subject, userId, options);
  }

  /** Makes a certificate's holder an introducer. That also certifies the certificate's valid user IDs. */
  async delegate(subject: Certificate, options: others.DelegateOptions = {}): Promise<Certificate> {
    return others.delegate(await this.#certifier(options), subject, options);
  }

  async withdrawCertification(
    subject: Certificate,
    userId: string,
    options: EditOptions & { text?: string } = {},
  ): Promise<Certificate> {
    return others.withdrawCertification(await this.#certifier(options), subject, userId, options);
  }

  /** Withdraws a delegation, and with it the certifications that carried it. */
  async withdrawDelegation(subject: Certificate, options: EditOptions & { text?: string } = {}): Promise<Certificate> {
    return others.withdrawDelegation(await this.#certifier(options), subject, options);
  }
}
