import { type ArmorOptions, armor } from "../armor/write.ts";
import {
  assemble,
  type Certificate,
  type ExportOptions,
  nothingIn,
  type ParseOptions,
} from "../certificate/certificate.ts";
import { readKeyFile } from "../certificate/read-key-file.ts";
import type { DerivedKeys } from "../crypto/deriver.ts";
import type { Passphrase, S2k, S2kChoice } from "../crypto/s2k.ts";
import { SealwaxError } from "../errors.ts";
import { groupBy } from "../group-by.ts";
import { type Limits, withDefaultLimits } from "../limits.ts";
import { writePackets } from "../packet/framing.ts";
import { identityOf, type PublicKey } from "../packet/public-key.ts";
import type { Secret } from "../packet/secret-key.ts";
import type { ComponentSignature } from "../signature/signature.ts";
import { type StoredSecrets, secretPackets, uniteSecrets } from "./stored-secrets.ts";
import { UnlockedKey } from "./unlocked-key.ts";
import { isLocked, unlockSecrets } from "./unlocked-secrets.ts";

export interface SecretInfo {
  readonly fingerprint: string;
  /** `stub` and `card` mean that the secret is elsewhere: offline, or on a smart card. */
  readonly state: Secret["state"];
  readonly s2k?: S2k["type"];
}

export interface SecretExportOptions extends ExportOptions, ArmorOptions {
  /** Puts a stub in the place of the primary key's secret, so that the copy can be used but not changed. */
  readonly withoutPrimary?: boolean;
}

/** A certificate with its secrets as they are stored. It can do nothing with them until it is unlocked. */
export class SecretKey {
  readonly certificate: Certificate;
  readonly #stored: StoredSecrets;

  private constructor(certificate: Certificate, sources: readonly StoredSecrets[]) {
    this.certificate = certificate;
    this.#stored = uniteSecrets(certificate, sources);
    Object.freeze(this);
  }

  /** @internal */
  static of(certificate: Certificate, sources: readonly StoredSecrets[]): SecretKey {
    return new SecretKey(certificate, sources);
  }

  /** Every secret key in a file, armored or not, merged with its copies there. It throws only if there is none. */
  static async parseAll(input: string | Uint8Array, options: ParseOptions = {}): Promise<SecretKey[]> {
    const { secretKeys, certificates } = await readKeys(input, options);
    if (secretKeys.length > 0) return secretKeys;
    const found = certificates.length > 0 ? "only public keys" : "only a revocation";
    throw new SealwaxError("wrong-data", `The input holds ${found}, and no secret key`);
  }

  get fingerprint(): string {
    return this.certificate.fingerprint;
  }

  /** The state of each secret, in the order of the certificate's keys. */
  get secrets(): SecretInfo[] {
    return this.#stored.packets.map(({ key: { fingerprint }, secret }) => ({
      fingerprint,
      state: secret.state,
      s2k: secret.state === "locked" ? secret.s2k.type : undefined,
    }));
  }

  /**
   * The key once for each stored copy of a secret, with that copy alone.
   * @internal
   */
  copies(): SecretKey[] {
    return this.#stored.packets.map((packet) => new SecretKey(this.certificate, [{ packets: [packet], opaque: [] }]));
  }

  /** Whether any secret is under a passphrase. Others may lie open beside it: `secrets` tells. */
  get isProtected(): boolean {
    return this.#stored.packets.some(isLocked);
  }

  /**
   * Opens every secret that one of the passphrases opens, and checks it against its public key. Text is tried as
   * typed, then in the other Unicode normal forms. Secrets that stay locked are listed in the result's `stillLocked`.
   * Throws `wrong-passphrase` if the passphrases open nothing.
   */
  async unlock(
    passphrase: Passphrase | readonly Passphrase[] = [],
    options: { limits?: Partial<Limits> } = {},
  ): Promise<UnlockedKey> {
    const passphrases: readonly Passphrase[] = Array.isArray(passphrase) ? passphrase : [passphrase];
    return this.unlockKnowing(passphrases, [], options.limits);
  }

  /**
   * As `unlock`. `derived` has what these same passphrases have given before, and gets what they give now.
   * @internal
   */
  async unlockKnowing(
    passphrases: readonly Passphrase[],
    derived: DerivedKeys,
    limits?: Partial<Limits>,
  ): Promise<UnlockedKey> {
    const secrets = await unlockSecrets(
      this.fingerprint,
      this.#stored,
      passphrases,
      withDefaultLimits(limits),
      derived,
    );
    return UnlockedKey.of(this.certificate, secrets);
  }

  /** The same key under a new passphrase, or under none for `null`. Every secret has to open with `current`. */
  async withPassphrase(
    current: Passphrase | readonly Passphrase[],
    next: Passphrase | null,
    options: { s2k?: S2kChoice; limits?: Partial<Limits> } = {},
  ): Promise<SecretKey> {
    const unlocked = await this.unlock(current, options);
    const [stillLocked] = unlocked.stillLocked;
    if (stillLocked) throw new SealwaxError("wrong-passphrase", `The passphrase is wrong for the key ${stillLocked}`);
    return unlocked.lock(next, options);
  }

  /**
   * This key with all that another copy adds, public or secret. No secret is ever lost or replaced. Of one that is
   * locked in two ways, both copies stay.
   */
  merge(other: SecretKey | Certificate | ComponentSignature): SecretKey {
    if (!(other instanceof SecretKey)) return new SecretKey(this.certificate.merge(other), [this.#stored]);
    return new SecretKey(this.certificate.merge(other.certificate), [this.#stored, other.#stored]);
  }

  /** The secret key, protected as it is. The only way to the secret bytes. */
  exportSecret(options: SecretExportOptions & { readonly armor: true }): string;
  exportSecret(options?: SecretExportOptions & { readonly armor?: false }): Uint8Array;
  exportSecret(options?: SecretExportOptions & { readonly armor?: boolean }): string | Uint8Array;
  exportSecret(options: SecretExportOptions & { readonly armor?: boolean } = {}): string | Uint8Array {
    const bytes = writePackets(secretPackets(this.certificate, this.#stored, options), options.format);
    const { headers, checksum = this.certificate.primaryKey.version !== 6 } = options;
    return options.armor ? armor("PRIVATE KEY BLOCK", bytes, { headers, checksum }) : bytes;
  }
}

export interface KeyFileContents {
  /** Every key in the file, the public parts of the secret ones included. */
  readonly certificates: Certificate[];
  readonly secretKeys: SecretKey[];
  /** Revocation certificates for keys that are not in the file. */
  readonly revocations: ComponentSignature[];
}

/** Sorts out a file that may hold any mix of keys. It throws only if nothing in it can be read. */
export async function readKeys(input: string | Uint8Array, { onProblem }: ParseOptions = {}): Promise<KeyFileContents> {
  const file = readKeyFile(input);
  const { certificates, revocations } = assemble(file);
  for (const problem of file.problems) onProblem?.(problem);
  if (certificates.length + revocations.length === 0) throw nothingIn(file);
  const withSecrets = file.entries.filter(({ secrets, opaqueSecrets }) => secrets.length + opaqueSecrets.length > 0);
  const copiesOf = groupBy(withSecrets, ({ bundles }) => identityOf(bundles[0].component as PublicKey));
  const secretKeys = certificates.flatMap((certificate) => {
    const copies = copiesOf.get(identityOf(certificate.primaryKey)) ?? [];
    const sources = copies.map(({ secrets, opaqueSecrets }) => ({ packets: secrets, opaque: opaqueSecrets }));
    return sources.length > 0 ? SecretKey.of(certificate, sources) : [];
  });
  return { certificates, secretKeys, revocations };
}
