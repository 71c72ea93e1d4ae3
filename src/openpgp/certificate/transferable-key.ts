/** Sorts the packets of one key into what is public and what is secret: RFC 9580 sections 10.1 and 10.2. */
import { equal } from "../bytes.ts";
import { attempt, malformed, SealwaxError } from "../errors.ts";
import { SignatureType, Tag } from "../ids.ts";
import { isIgnorable, type Packet } from "../packet/framing.ts";
import { readUserAttribute, readUserId } from "../packet/identity.ts";
import { type PublicKey, readPublicKey } from "../packet/public-key.ts";
import { readSecretKey, type SecretKeyPacket } from "../packet/secret-key.ts";
import { type ComponentSignature, Signature } from "../signature/signature.ts";
import { type Attachment, type Bundle, type Bundles, normalize } from "./bundle.ts";
import { endsInSecret, hasOverlongPublicPart, isMistaggedSecret, isSecret } from "./files/secret-leak-check.ts";
import { prefixFits, reorderSignatures } from "./reorder-signatures.ts";

export interface TransferableKey {
  readonly bundles: Bundles;
  readonly secrets: readonly SecretKeyPacket[];
  /** Packets whose public part cannot be told from the secret one, a subkey with its signatures. */
  readonly opaqueSecrets: readonly (readonly Packet[])[];
}

/** Something in a file that could not be read. Its neighbours are not affected. */
export interface ReadProblem {
  readonly error: SealwaxError;
  /** The certificate that it belongs to. Absent if a whole certificate was skipped. */
  readonly fingerprint?: string;
  readonly part: "certificate" | "subkey" | "signature" | "secret";
}

export interface KeyFile {
  readonly entries: TransferableKey[];
  /** Key revocations that do not stand directly after the key that they revoke. */
  readonly revocations: ComponentSignature[];
  readonly problems: ReadProblem[];
}

export function readComponentSignature(body: Uint8Array): ComponentSignature | SealwaxError {
  const signature = attempt(() => Signature.fromBody(body));
  if (signature instanceof SealwaxError || signature.kind === "component") return signature;
  return malformed("A signature is not over a part of a key");
}

function readKey(packet: Packet, publicTag: number): { packet: Packet; key: PublicKey; secret?: SecretKeyPacket } {
  if (!isSecret(packet.tag)) return { packet, key: readPublicKey(packet.body) };
  const secret = { ...packet, ...readSecretKey(packet.tag, packet.body) };
  const { key } = secret;
  if (hasOverlongPublicPart(key)) throw malformed("A secret key's public part is too long");
  return { packet: { tag: publicTag, body: key.body }, key, secret };
}

class TransferableKeyReader {
  readonly secrets: SecretKeyPacket[] = [];
  readonly opaqueSecrets: Packet[][] = [];
  readonly bundles: Bundle[] = [];
  readonly #file: KeyFile;
  readonly #primaryKey: PublicKey;
  readonly #onPrimary: Attachment[] = [];
  /** Those of the component that was read last. */
  #attachments = this.#onPrimary;

  constructor(first: Packet, file: KeyFile) {
    if (isMistaggedSecret(first)) throw malformed("A public key packet goes on after the key, as a secret one does");
    const { packet, key, secret } = readKey(first, Tag.publicKey);
    this.#file = file;
    this.#primaryKey = key;
    this.bundles.push({ packet, component: key, attachments: this.#onPrimary });
    if (secret) this.#addSecret(secret);
    if (key.unusable) this.#report("certificate", new SealwaxError("unsupported", key.unusable));
  }

  #report(part: ReadProblem["part"], error: SealwaxError): void {
    this.#file.problems.push({ part, fingerprint: this.#primaryKey.fingerprint, error });
  }

  #begin(packet: Packet, component?: Bundle["component"]): void {
    this.#attachments = [];
    this.bundles.push({ packet, component, attachments: this.#attachments });
  }

  #addSecret(packet: SecretKeyPacket): void {
    this.secrets.push(packet);
    if (packet.secret.state === "unreadable") this.#report("secret", packet.secret.reason);
  }

  #addSignature(packet: Packet, signature: ComponentSignature | SealwaxError): void {
    if (signature instanceof SealwaxError) {
      this.#report("signature", signature);
      this.#attachments.push(packet);
    } else if (signature.type === SignatureType.keyRevocation) {
      const isOwn = signature.mayBeFrom(this.#primaryKey) && this.#attachments === this.#onPrimary;
      if (isOwn || prefixFits(signature, this.#primaryKey)) this.#onPrimary.push({ ...packet, signature });
      else this.#file.revocations.push(signature);
    } else {
      const place = signature.type === SignatureType.directKey ? this.#onPrimary : this.#attachments;
      place.push({ tag: packet.tag, body: packet.body, header: packet.header, signature });
    }
  }

  #addSubkey(given: Packet): void {
    const subkey = attempt(() => readKey(given, Tag.publicSubkey));
    if (subkey instanceof SealwaxError) {
      this.#report("subkey", subkey);
      if (isSecret(given.tag)) {
        this.#attachments = [given];
        this.opaqueSecrets.push(this.#attachments);
      } else this.#begin(given);
      return;
    }
    const { packet, key, secret } = subkey;
    if (equal(key.body, this.#primaryKey.body)) {
      // As a subkey, the primary key's secret would be written into an export that is meant to lack it.
      this.#report("subkey", malformed("The primary key is repeated as a subkey"));
      this.#attachments = [];
      if (secret) this.#addSecret(readSecretKey(Tag.secretKey, secret.body));
      return;
    }
    if (key.unusable) this.#report("subkey", new SealwaxError("unsupported", key.unusable));
    if (secret) this.#addSecret(secret);
    this.#begin(packet, key);
  }

  add(packet: Packet, isSecretKey: boolean): void {
    const { tag, body } = packet;
    const signature = tag === Tag.signature ? readComponentSignature(body) : undefined;
    // Of a signature only the value is searched, or a copy with a doctored unhashed area could get it set aside.
    const tail = signature instanceof Signature ? signature.value : body;
    if (isSecretKey && !isSecret(tag) && endsInSecret(tail)) {
      this.#report("secret", malformed(`A packet of type ${tag} reaches over a secret key`));
      this.opaqueSecrets.push([packet]);
    } else if (!(signature instanceof Signature) && isMistaggedSecret(packet)) {
      this.#report("secret", malformed(`A packet of type ${tag} holds a secret key`));
      this.#addSubkey({ tag: Tag.secretSubkey, body });
    } else if (signature) this.#addSignature(packet, signature);
    else if (tag === Tag.userId) this.#begin(packet, readUserId(body));
    else if (tag === Tag.userAttribute) this.#begin(packet, readUserAttribute(body));
    else if (tag === Tag.publicSubkey || tag === Tag.secretSubkey) this.#addSubkey(packet);
    else if (isIgnorable(tag)) this.#attachments.push(packet);
    else {
      const { fingerprint } = this.#primaryKey;
      throw malformed(`The key ${fingerprint} holds a critical packet of type ${tag}, which does not belong there`);
    }
  }
}

/** Reports what it cannot read to `file`, and throws if the key as a whole cannot be read. */
export function readTransferableKey(packets: readonly Packet[], file: KeyFile): TransferableKey {
  const isSecretKey = packets.some(({ tag }) => isSecret(tag));
  const reader = new TransferableKeyReader(packets[0], file);
  for (const packet of packets.slice(1)) reader.add(packet, isSecretKey);
  const bundles = normalize(reorderSignatures(reader.bundles));
  // A secret under another tag, which anyone can add to a certificate, does not make a secret key of it.
  if (!isSecretKey) return { bundles, secrets: [], opaqueSecrets: [] };
  return { bundles, secrets: reader.secrets, opaqueSecrets: reader.opaqueSecrets };
}
