import { type ArmorOptions, armor } from "../armor/write.ts";
import { compare, equal, toHex } from "../bytes.ts";
import {
  assemble,
  type Certificate,
  type ExportOptions,
  nothingIn,
  type ParseOptions,
} from "../certificate/certificate.ts";
import { readKeyFile } from "../certificate/keyring.ts";
import { schemeOf } from "../crypto/public-key/schemes.ts";
import { type Passphrase, type S2k, type S2kChoice, spellings } from "../crypto/s2k.ts";
import { malformed, SealwaxError } from "../errors.ts";
import { Tag } from "../ids.ts";
import { type Limits, withDefaultLimits } from "../limits.ts";
import { type Packet, writePackets } from "../packet/framing.ts";
import { createSecretKey, type Secret, type SecretKeyPacket } from "../packet/secret-key.ts";
import type { ComponentSignature } from "../signature/signature.ts";
import { type Derive, deriver, openSecret } from "./protection.ts";
import { type KeyPart, UnlockedKey } from "./unlocked-key.ts";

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

/** Packets that hold secrets but cannot be read. They are kept, since another program may know them. */
export type OpaqueSecrets = readonly (readonly Packet[])[];

const PRESENCE: Record<Secret["state"], number> = { locked: 2, unprotected: 2, unreadable: 2, card: 1, stub: 0 };

function distinct<T>(items: readonly T[], bytesOf: (item: T) => Uint8Array): T[] {
  const byContent = new Map(items.map((item) => [toHex(bytesOf(item)), item]));
  return [...byContent.values()].sort((a, b) => compare(bytesOf(a), bytesOf(b)));
}

/** A certificate with its secrets as they are stored. It can do nothing with them until it is unlocked. */
export class SecretKey {
  readonly certificate: Certificate;
  /**
   * Locked copies of one secret cannot be compared, and one of them may be damaged or under a forgotten passphrase.
   * So all are kept, until the key is unlocked and locked again.
   */
  readonly #packets: readonly SecretKeyPacket[];
  readonly #opaque: OpaqueSecrets;

  private constructor(certificate: Certificate, packets: readonly SecretKeyPacket[], opaque: OpaqueSecrets) {
    const isBest = ({ key, secret }: SecretKeyPacket): boolean =>
      !packets.some(
        (other) => equal(other.key.body, key.body) && PRESENCE[other.secret.state] > PRESENCE[secret.state],
      );
    const unique = distinct(packets.filter(isBest), ({ body }) => body);
    this.certificate = certificate;
    this.#packets = certificate.keys.flatMap(({ body }) => unique.filter(({ key }) => equal(key.body, body)));
    this.#opaque = distinct(opaque, (packets) => writePackets(packets));
    Object.freeze(this);
  }

  /** @internal */
  static of(certificate: Certificate, packets: readonly SecretKeyPacket[], opaque: OpaqueSecrets): SecretKey {
    return new SecretKey(certificate, packets, opaque);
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
    return this.#packets.map(({ key: { fingerprint }, secret }) => ({
      fingerprint,
      state: secret.state,
      s2k: secret.state === "locked" ? secret.s2k.type : undefined,
    }));
  }

  /** Whether unlocking it takes a passphrase. */
  get isProtected(): boolean {
    return this.#packets.some(({ secret }) => secret.state === "locked");
  }

  /**
   * Opens every secret that one of the passphrases opens, and checks it against its public key. Text is tried as
   * typed, then in the other Unicode normal forms. Secrets that stay shut are listed in the result's `stillLocked`.
   * Throws `wrong-passphrase` if the passphrases open nothing.
   */
  async unlock(
    passphrase: Passphrase | readonly Passphrase[] = [],
    options: { limits?: Partial<Limits> } = {},
  ): Promise<UnlockedKey> {
    const passphrases: readonly Passphrase[] = Array.isArray(passphrase) ? passphrase : [passphrase];
    const limits = withDefaultLimits(options.limits);
    const opened = new Map<string, KeyPart>();
    const faults: SealwaxError[] = [];
    const tryAll = async (derive?: Derive): Promise<void> => {
      const shut = this.#packets.filter(
        ({ key, secret }) => !key.unusable && !opened.has(key.fingerprint) && (secret.state === "locked") === !!derive,
      );
      for (const packet of shut) {
        try {
          const secretFields = await openSecret(packet, derive);
          if (secretFields) opened.set(packet.key.fingerprint, await load(packet, secretFields));
        } catch (error) {
          if (!(error instanceof SealwaxError)) throw error;
          faults.push(error);
        }
      }
    };
    await tryAll();
    const free = opened.size;
    for (const spelling of passphrases.flatMap(spellings)) await tryAll(deriver(spelling, limits));

    const shut = this.#packets.filter(({ key }) => !opened.has(key.fingerprint));
    const needsPassphrase = shut.some(({ secret }) => secret.state === "locked");
    if (opened.size === 0 || (opened.size === free && needsPassphrase && passphrases.length > 0)) {
      const [unreadable] = shut.flatMap(({ secret }) => (secret.state === "unreadable" ? secret.reason : []));
      const wrong = passphrases.length > 0 ? "The passphrase is wrong for" : "A passphrase is needed for";
      const error =
        faults[0] ??
        (needsPassphrase ? new SealwaxError("wrong-passphrase", `${wrong} the key ${this.fingerprint}`) : unreadable);
      if (error) throw error;
    }
    return UnlockedKey.of(this.certificate, { parts: opened, shut, opaque: this.#opaque });
  }

  /** The same key under a new passphrase, or under none for `null`. Every secret has to open with `current`. */
  async withPassphrase(
    current: Passphrase | readonly Passphrase[],
    next: Passphrase | null,
    options: { s2k?: S2kChoice } = {},
  ): Promise<SecretKey> {
    const unlocked = await this.unlock(current);
    const [stillLocked] = unlocked.stillLocked;
    if (stillLocked)
      throw new SealwaxError("wrong-passphrase", `The passphrase is wrong for the subkey ${stillLocked}`);
    return unlocked.lock(next, options);
  }

  /** This key with all that another copy adds, public or secret. No secret is ever lost or replaced. */
  merge(other: SecretKey | Certificate | ComponentSignature): SecretKey {
    if (!(other instanceof SecretKey)) return new SecretKey(this.certificate.merge(other), this.#packets, this.#opaque);
    const certificate = this.certificate.merge(other.certificate);
    return new SecretKey(certificate, [...this.#packets, ...other.#packets], [...this.#opaque, ...other.#opaque]);
  }

  /** The secret key, protected as it is. The only way to the secret bytes. */
  exportSecret(options: SecretExportOptions & { readonly armor: true }): string;
  exportSecret(options?: SecretExportOptions & { readonly armor?: false }): Uint8Array;
  exportSecret(options?: SecretExportOptions & { readonly armor?: boolean }): string | Uint8Array;
  exportSecret(options: SecretExportOptions & { readonly armor?: boolean } = {}): string | Uint8Array {
    const { primaryKey } = this.certificate;
    const variants = this.certificate.packets(options.keepLocal).map((packet): readonly Packet[] => {
      if (packet.tag !== Tag.publicKey && packet.tag !== Tag.publicSubkey) return [packet];
      const isPrimary = packet.tag === Tag.publicKey;
      if (isPrimary && options.withoutPrimary) return [createSecretKey(Tag.secretKey, primaryKey, { state: "stub" })];
      const tag = isPrimary ? Tag.secretKey : Tag.secretSubkey;
      const secrets = this.#packets.filter((secret) => secret.tag === tag && equal(secret.key.body, packet.body));
      return secrets.length > 0 ? secrets : [packet];
    });
    // One key holds each secret once, so further copies of a secret make further copies of the key.
    const copies = Array.from({ length: variants.reduce((most, { length }) => Math.max(most, length), 1) }, (_, i) => [
      ...variants.map((packets) => packets[i] ?? packets[0]),
      ...this.#opaque.flat(),
    ]);
    const bytes = writePackets(copies.flat(), options.format);
    const { headers, checksum = primaryKey.version !== 6 } = options;
    return options.armor ? armor("PRIVATE KEY BLOCK", bytes, { headers, checksum }) : bytes;
  }
}

async function load({ key }: SecretKeyPacket, secretFields: readonly Uint8Array[]): Promise<KeyPart> {
  const operations = await schemeOf(key.algorithm).load({ publicFields: key.fields, secretFields });
  if (!operations) throw malformed(`The secret of the key ${key.fingerprint} does not fit its public part`);
  return { ...operations, secretFields };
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
  const secretKeys = certificates.flatMap((certificate) => {
    const copies = withSecrets.filter(({ bundles }) => equal(bundles[0].packet.body, certificate.primaryKey.body));
    if (copies.length === 0) return [];
    return SecretKey.of(
      certificate,
      copies.flatMap(({ secrets }) => secrets),
      copies.flatMap(({ opaqueSecrets }) => opaqueSecrets),
    );
  });
  return { certificates, secretKeys, revocations };
}
