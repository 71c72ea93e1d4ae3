import { type ArmorOptions, armor } from "../armor/write.ts";
import { equal } from "../bytes.ts";
import { SealwaxError } from "../errors.ts";
import { groupBy } from "../group-by.ts";
import { type Packet, type PacketFormat, writePackets } from "../packet/framing.ts";
import type { UserAttribute, UserId } from "../packet/identity.ts";
import { hasId, identityOf, type PublicKey } from "../packet/public-key.ts";
import { defaultPolicy, type Policy } from "../policy.ts";
import type { Component } from "../signature/hashing.ts";
import { type ComponentSignature, Signature } from "../signature/signature.ts";
import { attach, type Bundle, type Bundles, mergeBundles, packetsOf, signaturesOf, withoutLocal } from "./bundle.ts";
import { readKeyFile } from "./read-key-file.ts";
import { targetsOf } from "./revocations.ts";
import type { KeyFile, ReadProblem } from "./transferable-key.ts";
import { validate } from "./validate.ts";
import type { CertificateView } from "./view.ts";

export interface ParseOptions {
  /** Called for each certificate, subkey or signature that cannot be read. */
  onProblem?(problem: ReadProblem): void;
}

export interface ExportOptions {
  readonly format?: PacketFormat;
  /**
   * Keeps local signatures, a name that only those bind, and sensitive revokers. It is for the holder's own storage,
   * never for sending.
   */
  readonly keepLocal?: boolean;
}

/** The public packets of one OpenPGP key: immutable, and not validated until `at` is called. */
export class Certificate {
  readonly #bundles: Bundles;
  readonly primaryKey: PublicKey;
  #byBody?: Map<Uint8Array | undefined, Bundle>;

  private constructor(bundles: Bundles) {
    this.#bundles = bundles;
    this.primaryKey = bundles[0].component as PublicKey;
    Object.freeze(this);
  }

  /** @internal */
  static of(bundles: Bundles): Certificate {
    return new Certificate(bundles);
  }

  /** @internal */
  get bundles(): Bundles {
    return this.#bundles;
  }

  /**
   * Every certificate in a file, armored or not; of a secret key, the public part. Copies and revocation certificates
   * in the file are merged. What is unreadable is skipped, and it throws only if nothing is left. An unreadable subkey
   * or signature spoils nothing else, but a certificate that is cut short or has an unknown critical packet is skipped
   * whole. A self-signature that follows the wrong component counts for the right one. A secret key packet whose header
   * was changed to pass for something public is reported and kept out, provided that its algorithm is known.
   */
  static async parseAll(input: string | Uint8Array, { onProblem }: ParseOptions = {}): Promise<Certificate[]> {
    const file = readKeyFile(input);
    const { certificates, revocations } = assemble(file);
    for (const problem of file.problems) onProblem?.(problem);
    if (certificates.length === 0) throw nothingIn(file);
    for (const revocation of revocations) {
      const error = new SealwaxError("wrong-data", `The input lacks the key that this is for: ${revocation}`);
      onProblem?.({ part: "signature", error });
    }
    return certificates;
  }

  /** Upper-case hex. */
  get fingerprint(): string {
    return this.primaryKey.fingerprint;
  }

  /** The fingerprint in groups of four, for people to compare. */
  get groupedFingerprint(): string {
    return this.fingerprint.replace(/.{4}(?!$)/g, "$& ");
  }

  get keyId(): string {
    return this.primaryKey.keyId;
  }

  /** The primary key, and every user ID, attribute and subkey, bound or not. */
  get components(): Component[] {
    return this.#bundles.flatMap(({ component }) => component ?? []);
  }

  /** The primary key and every subkey, bound or not. */
  get keys(): PublicKey[] {
    return this.components.filter((component) => component.kind === "key");
  }

  get subkeys(): PublicKey[] {
    return this.keys.slice(1);
  }

  /** Every user ID, including those that anyone may have added. Show those of a view instead. */
  get userIds(): UserId[] {
    return this.components.filter((component) => component.kind === "user-id");
  }

  get attributes(): UserAttribute[] {
    return this.components.filter((component) => component.kind === "attribute");
  }

  /** The key with this fingerprint or key ID, in hex of either case. Blanks and "0x" are ignored. */
  findKey(id: string): PublicKey | undefined {
    return this.keysNamed(id)[0];
  }

  /** @internal A version 3 key comes last, since anyone can make one with a given key ID. */
  keysNamed(id: string): PublicKey[] {
    const wanted = id.replace(/^0x|\s/gi, "").toUpperCase();
    return this.keys.filter((key) => hasId(key, wanted)).sort((a, b) => Number(a.version < 4) - Number(b.version < 4));
  }

  /** The signatures that follow a component, unchecked. */
  signaturesOn(component: Component): ComponentSignature[] {
    const bundle = this.bundleOf(component);
    return bundle ? signaturesOf(bundle) : [];
  }

  /** @internal */
  bundleOf({ kind, body }: Component): Bundle | undefined {
    // Nearly always the component is this certificate's own, and a search for each would take quadratic time.
    this.#byBody ??= new Map(this.#bundles.map((bundle) => [bundle.component?.body, bundle]));
    return (
      this.#byBody.get(body) ??
      this.#bundles.find(({ component }) => component?.kind === kind && equal(component.body, body))
    );
  }

  /**
   * Validates the certificate as it stood at `time`. A designated revoker's revocation counts if that revoker's
   * certificate is among `known`. Copies of this certificate that are among them are merged in first.
   */
  at(time = new Date(), policy: Policy = defaultPolicy, known: readonly Certificate[] = []): Promise<CertificateView> {
    const copies = known.filter(({ primaryKey }) => primaryKey.fingerprint === this.fingerprint);
    return validate(mergeCopies([this, ...copies])[0], time, policy, known);
  }

  /** Whether a revocation certificate is meant for this key. It is checked only when the result is validated. */
  isTargetOf(revocation: Signature): boolean {
    return targetsOf([this.#bundles], [revocation])[0].length > 0;
  }

  /**
   * This certificate with all that another copy adds. Takes a certificate, a revocation, or a file, in which other
   * certificates are ignored. The order of the two copies makes no difference, and nothing is ever lost. Merging is
   * commutative and idempotent to the byte. From a file it takes only the public packets.
   */
  merge(other: Certificate | ComponentSignature | string | Uint8Array): Certificate {
    if (other === this) return this;
    if (typeof other === "string" || ArrayBuffer.isView(other)) return this.#mergeFile(readKeyFile(other));
    if (!(other instanceof Certificate || other instanceof Signature)) {
      throw new SealwaxError("bad-argument", "Expected a Certificate, a revocation or a file");
    }
    const fits =
      other instanceof Certificate ? equal(other.primaryKey.body, this.primaryKey.body) : this.isTargetOf(other);
    if (!fits)
      throw new SealwaxError("bad-argument", `This is not a copy or a revocation of the key ${this.fingerprint}`);
    return this.mergeAll([other]);
  }

  /** @internal All in one pass: one by one, many copies would take quadratic time. The caller vouches that they fit. */
  mergeAll(others: readonly (Certificate | ComponentSignature)[]): Certificate {
    const added = others.flatMap((other): Bundles[] => {
      if (other instanceof Certificate) return other === this ? [] : [other.#bundles];
      return [[{ ...this.#bundles[0], attachments: [attach(other)] }]];
    });
    const merged = added.length > 0 ? mergeBundles([this.#bundles, ...added]) : this.#bundles;
    return merged === this.#bundles ? this : new Certificate(merged);
  }

  #mergeFile({ entries, revocations }: KeyFile): Certificate {
    const copies = entries.filter(({ bundles }) => equal(bundles[0].packet.body, this.primaryKey.body));
    const merged = this.mergeAll(copies.map(({ bundles }) => new Certificate(bundles)));
    return applyRevocations([merged], revocations).certificates[0];
  }

  /** @internal */
  packets(keepLocal = false): Packet[] {
    return packetsOf(keepLocal ? this.#bundles : withoutLocal(this.#bundles));
  }

  /**
   * The binary form. It never holds a secret or a trust packet. All else is written as it was read, unknown packets
   * included.
   */
  toBytes({ format, keepLocal }: ExportOptions = {}): Uint8Array {
    return writePackets(this.packets(keepLocal), format);
  }

  armor(options: ExportOptions & ArmorOptions = {}): string {
    const { headers, checksum = this.primaryKey.version !== 6 } = options;
    return armor("PUBLIC KEY BLOCK", this.toBytes(options), { headers, checksum });
  }
}

/** One certificate for each key, in the order of their first copies. */
export function mergeCopies(certificates: readonly Certificate[]): Certificate[] {
  const groups = groupBy(certificates, (certificate) => {
    if (!(certificate instanceof Certificate)) throw new SealwaxError("bad-argument", "Expected a Certificate");
    return identityOf(certificate.primaryKey);
  });
  return [...groups.values()].map(([first, ...others]) => first.mergeAll(others));
}

interface Assembled {
  readonly certificates: Certificate[];
  /** Those that belong to none of the certificates. */
  readonly revocations: ComponentSignature[];
}

export function applyRevocations(
  certificates: readonly Certificate[],
  revocations: readonly ComponentSignature[],
): Assembled {
  const targets = targetsOf(
    certificates.map(({ bundles }) => bundles),
    revocations,
  );
  const added = certificates.map((): ComponentSignature[] => []);
  for (const [i, revocation] of revocations.entries()) for (const target of targets[i]) added[target].push(revocation);
  return {
    certificates: certificates.map((certificate, i) => certificate.mergeAll(added[i])),
    revocations: revocations.filter((_, i) => targets[i].length === 0),
  };
}

export function assemble({ entries, revocations }: KeyFile): Assembled {
  return applyRevocations(mergeCopies(entries.map(({ bundles }) => Certificate.of(bundles))), revocations);
}

export function nothingIn({ problems, revocations }: KeyFile): SealwaxError {
  const found = revocations.length > 0 ? "a revocation, but not the key that it revokes" : "no key";
  return problems[0]?.error ?? new SealwaxError("wrong-data", `The input holds ${found}`);
}
