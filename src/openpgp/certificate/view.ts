import { ENCRYPT_FLAGS, KeyFlag } from "../ids.ts";
import type { Policy } from "../policy.ts";
import type { Component } from "../signature/hashing.ts";
import type { Signature } from "../signature/signature.ts";
import type { Certificate } from "./certificate.ts";
import type { SignatureChain } from "./chain.ts";
import type { Preferences } from "./preferences.ts";
import type { AttributeStanding, IdentityStanding, KeyStanding, Standing, Status, UserIdStanding } from "./standing.ts";
import { statementsBy } from "./third-party.ts";

type Validated = Pick<
  CertificateView,
  | "certificate"
  | "time"
  | "policy"
  | "keys"
  | "identities"
  | "primaryUserId"
  | "preferences"
  | "directBinding"
  | "designatedRevokers"
> & { readonly known: readonly Certificate[] };

const isValid = ({ status }: Standing): boolean => status === "valid";
/** Anyone can add a look-alike: a user ID in another encoding, or a key with the same key ID. It must not be found first. */
const mostGenuine = <T extends Standing>(matches: readonly T[]): T | undefined =>
  matches.find(isValid) ?? matches.find(({ chain }) => chain) ?? matches[0];
const newestFirst = (chains: readonly (SignatureChain | undefined)[]): SignatureChain[] =>
  chains.filter((chain) => !!chain).sort((a, b) => Number(b.signature.created) - Number(a.signature.created));

/** A certificate validated at one time under one policy. Get one from `Certificate.at`. */
export class CertificateView {
  readonly certificate: Certificate;
  readonly time: Date;
  readonly policy: Policy;
  /** The primary key and then every subkey, each with its own status. */
  readonly keys: readonly KeyStanding[];
  /** Every user ID and attribute, each with its own status. */
  readonly identities: readonly IdentityStanding[];
  /** Always a valid one. */
  readonly primaryUserId: UserIdStanding | undefined;
  /** Those of the key as a whole. Each user ID has its own as well. */
  readonly preferences: Preferences;
  /** The self-signature that is directly over the primary key, if there is one. */
  readonly directBinding: SignatureChain | undefined;
  /** Fingerprints of the keys that may revoke this one. */
  readonly designatedRevokers: readonly string[];

  readonly primaryKey: KeyStanding;
  readonly status: Status;
  /** Why the status is not `valid`. */
  readonly reason: string | undefined;
  /** The chain that decided the status. */
  readonly chain: SignatureChain | undefined;
  readonly expires: Date | undefined;
  readonly fingerprint: string;
  readonly #known: readonly Certificate[];

  /** @internal */
  constructor(validated: Validated) {
    this.certificate = validated.certificate;
    this.time = validated.time;
    this.policy = validated.policy;
    this.keys = Object.freeze(validated.keys);
    this.identities = Object.freeze(validated.identities);
    this.primaryUserId = validated.primaryUserId;
    this.preferences = validated.preferences;
    this.directBinding = validated.directBinding;
    this.designatedRevokers = Object.freeze(validated.designatedRevokers);
    this.primaryKey = validated.keys[0];
    ({ status: this.status, reason: this.reason, chain: this.chain, expires: this.expires } = this.primaryKey);
    this.fingerprint = validated.certificate.fingerprint;
    this.#known = validated.known;
    Object.freeze(this);
  }

  get groupedFingerprint(): string {
    return this.certificate.groupedFingerprint;
  }

  /** Whether the primary key or a valid subkey rests on an algorithm that the policy marks. */
  get weak(): boolean {
    return this.primaryKey.weak || this.validKeys.some(({ weak }) => weak);
  }

  /** Each with its own status and preferences. */
  get userIds(): UserIdStanding[] {
    return this.identities.filter((identity) => identity.kind === "user-id");
  }

  get validUserIds(): UserIdStanding[] {
    return this.userIds.filter(isValid);
  }

  /** Those without a valid self-signature. Anyone may have put them there. */
  get unverifiedUserIds(): UserIdStanding[] {
    return this.userIds.filter(({ status }) => status === "invalid");
  }

  findUserId(value: string): UserIdStanding | undefined {
    return mostGenuine(this.userIds.filter((userId) => userId.value === value));
  }

  get attributes(): AttributeStanding[] {
    return this.identities.filter((identity) => identity.kind === "attribute");
  }

  /** The JPEG files of the valid attributes. */
  get photos(): Uint8Array[] {
    return this.attributes.filter(isValid).flatMap(({ photos }) => photos);
  }

  get subkeys(): KeyStanding[] {
    return this.keys.slice(1);
  }

  get validKeys(): KeyStanding[] {
    return this.keys.filter(isValid);
  }

  /** The valid keys that have all the bits of at least one of the arguments, the newest first. */
  keysWithFlags(...alternatives: number[]): KeyStanding[] {
    const fitting = this.validKeys.filter(({ flags }) => alternatives.some((wanted) => (flags & wanted) === wanted));
    return fitting.reverse().sort((a, b) => Number(b.key.created) - Number(a.key.created));
  }

  /** The valid ones, the newest first. */
  get signingKeys(): KeyStanding[] {
    return this.keysWithFlags(KeyFlag.sign);
  }

  /** The valid ones, the newest first. */
  get encryptionKeys(): KeyStanding[] {
    return this.keysWithFlags(KeyFlag.encryptCommunications, KeyFlag.encryptStorage);
  }

  /** The valid ones, the newest first. */
  get certificationKeys(): KeyStanding[] {
    return this.keysWithFlags(KeyFlag.certify);
  }

  /** The keys with one of the bits of `flags` that new work may use: the policy keeps the others for old mail. */
  usableKeys(flags: number = ENCRYPT_FLAGS): KeyStanding[] {
    return this.keysWithFlags(0).filter((key) => key.flags & flags && key.rating !== "archive");
  }

  /** The key with this fingerprint or key ID, whatever its status. */
  findKey(id: string): KeyStanding | undefined {
    const wanted = this.certificate.keysNamed(id);
    return mostGenuine(this.keys.filter(({ key }) => wanted.includes(key)));
  }

  /** The key that a signature names as its issuer. */
  keyFor(signature: Signature): KeyStanding | undefined {
    return mostGenuine(signature.issuers.all.flatMap((id) => this.findKey(id) ?? []));
  }

  /** The newest self-signature on the primary key or a user ID. */
  get certification(): SignatureChain | undefined {
    return newestFirst([this.directBinding, ...this.userIds.map(({ binding }) => binding)])[0];
  }

  /** The revocation of the primary key, or else the newest of a user ID. */
  get revocation(): SignatureChain | undefined {
    return this.primaryKey.revocation ?? newestFirst(this.userIds.map(({ revocation }) => revocation))[0];
  }

  /** When the holder last changed the certificate, up to the view's time. */
  get lastChange(): Date {
    const chains = [...this.keys, ...this.identities].flatMap(({ binding, revocation }) => [binding, revocation]);
    const made = newestFirst([this.directBinding, ...chains]).map(({ signature }) => signature.created);
    return made.find((created) => created <= this.time) ?? this.certificate.primaryKey.created;
  }

  /**
   * What `issuer` says about one component at the view's time. Only here are third parties' signatures checked. A
   * signature counts if the issuer's key could certify when it was made. Only those that name the issuer are checked,
   * so a flooded certificate costs little more than reading it. Beyond the limit `certificateChecks`, none is found.
   */
  async statementBy(issuer: Certificate, component: Component): Promise<SignatureChain | undefined> {
    return (await this.#statements(issuer, [component]))[0];
  }

  async #statements(
    issuer: Certificate,
    components: readonly Component[] = [this.certificate.primaryKey, ...this.userIds],
  ): Promise<SignatureChain[]> {
    const statements = await statementsBy(this, issuer, components, this.#known);
    return newestFirst(statements.map((chains) => newestFirst(chains)[0]));
  }

  /** The latest word of `issuer` on a user ID: a certification, or a revocation if that was withdrawn. */
  async certificationBy(issuer: Certificate, userId: string): Promise<SignatureChain | undefined> {
    const target = this.findUserId(userId);
    return target && this.statementBy(issuer, target);
  }

  /** The delegation in force by which `issuer` makes this key an introducer, on the key or on one of its user IDs. */
  async delegationBy(issuer: Certificate): Promise<SignatureChain | undefined> {
    return (await this.#statements(issuer)).find((chain) => chain.isDelegation);
  }

  /** The newest revocation in force by which `issuer` withdrew a certification or a delegation. */
  async revocationBy(issuer: Certificate): Promise<SignatureChain | undefined> {
    return (await this.#statements(issuer)).find((chain) => chain.isRevocation);
  }
}
