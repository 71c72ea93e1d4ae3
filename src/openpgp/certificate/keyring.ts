/** Splits a file into the packet sequences of its keys: RFC 9580 sections 10.1 and 10.2. */
import { attempt, malformed, SealwaxError } from "../errors.ts";
import { SignatureType, Tag } from "../ids.ts";
import { isDataPacket, isIgnorable, type Packet, splitPackets } from "../packet/framing.ts";
import { readUserAttribute, readUserId } from "../packet/identity.ts";
import { readBlocks } from "../packet/input.ts";
import { type PublicKey, readPublicKey } from "../packet/public-key.ts";
import { readSecretKey, type SecretKeyPacket } from "../packet/secret-key.ts";
import { type ComponentSignature, Signature } from "../signature/signature.ts";
import { type Attachment, type Bundle, type Bundles, normalize } from "./bundle.ts";

/** Something in a file that could not be read. Its neighbours are not affected. */
export interface ReadProblem {
  readonly error: SealwaxError;
  /** The certificate that it belongs to, if that much could be read. */
  readonly fingerprint?: string;
  readonly part: "certificate" | "subkey" | "signature" | "secret";
}

export interface KeyEntry {
  readonly bundles: Bundles;
  readonly secrets: readonly SecretKeyPacket[];
  /** Secret subkeys whose public part cannot be told from the secret one, each followed by its signatures. */
  readonly opaqueSecrets: readonly (readonly Packet[])[];
}

export interface KeyFile {
  readonly entries: KeyEntry[];
  /** Key revocations that do not stand directly after a primary key. */
  readonly revocations: ComponentSignature[];
  readonly problems: ReadProblem[];
}

const isPrimary = (tag: number): boolean => tag === Tag.publicKey || tag === Tag.secretKey;
const isSecret = (tag: number): boolean => tag === Tag.secretKey || tag === Tag.secretSubkey;
/** They say nothing about a key, and are dropped. */
const isNoise = (tag: number): boolean => tag === Tag.trust || tag === Tag.marker || tag === Tag.padding;

function readComponentSignature(body: Uint8Array): ComponentSignature | SealwaxError {
  const signature = attempt(() => Signature.fromBody(body));
  if (signature instanceof SealwaxError || signature.kind === "component") return signature;
  return malformed("A signature is not over a part of a key");
}

function readEntry([first, ...packets]: readonly Packet[], file: KeyFile): KeyEntry {
  const secrets: SecretKeyPacket[] = [];
  const opaqueSecrets: Packet[][] = [];
  const readKey = (packet: Packet, publicTag: number): Bundle & { component: PublicKey; attachments: Attachment[] } => {
    if (!isSecret(packet.tag)) return { packet, component: readPublicKey(packet.body), attachments: [] };
    const secret = readSecretKey(packet.tag, packet.body);
    secrets.push(secret);
    return { packet: { tag: publicTag, body: secret.key.body }, component: secret.key, attachments: [] };
  };
  const primary = readKey(first, Tag.publicKey);
  const { fingerprint, unusable } = primary.component;
  const report = (part: ReadProblem["part"], error: SealwaxError): unknown =>
    file.problems.push({ part, fingerprint, error });
  if (unusable) report("certificate", new SealwaxError("unsupported", unusable));

  const bundles: Bundle[] = [primary];
  let attachments = primary.attachments;
  for (const packet of packets) {
    const { tag, body } = packet;
    if (tag === Tag.signature) {
      const signature = readComponentSignature(body);
      if (signature instanceof SealwaxError) {
        report("signature", signature);
        attachments.push(packet);
      } else if (signature.type === SignatureType.keyRevocation && attachments !== primary.attachments) {
        file.revocations.push(signature);
      } else {
        (signature.type === SignatureType.directKey ? primary.attachments : attachments).push({ ...packet, signature });
      }
    } else if (tag === Tag.userId || tag === Tag.userAttribute) {
      attachments = [];
      bundles.push({ packet, component: (tag === Tag.userId ? readUserId : readUserAttribute)(body), attachments });
    } else if (tag === Tag.publicSubkey || tag === Tag.secretSubkey) {
      const subkey = attempt(() => readKey(packet, Tag.publicSubkey));
      if (subkey instanceof SealwaxError) {
        report("subkey", subkey);
        attachments = isSecret(tag) ? [packet] : [];
        if (isSecret(tag)) opaqueSecrets.push(attachments);
        else bundles.push({ packet, attachments });
      } else {
        if (subkey.component.unusable) report("subkey", new SealwaxError("unsupported", subkey.component.unusable));
        attachments = subkey.attachments;
        bundles.push(subkey);
      }
    } else if (isIgnorable(tag)) attachments.push(packet);
    else throw malformed(`The key ${fingerprint} holds a critical packet of type ${tag}, which does not belong there`);
  }
  for (const { secret } of secrets) if (secret.state === "unreadable") report("secret", secret.reason);
  return { bundles: normalize(bundles), secrets, opaqueSecrets };
}

function readBlock(data: Uint8Array, file: KeyFile): void {
  const report = (error: SealwaxError): unknown => file.problems.push({ part: "certificate", error });
  const loose: Packet[] = [];
  const sequences: Packet[][] = [];
  const outcome = attempt(() => {
    for (const { tag, body, header } of splitPackets(data)) {
      if (isNoise(tag)) continue;
      if (isPrimary(tag)) sequences.push([]);
      // Copies, so that a certificate shares no memory with the caller, nor with a secret beside it.
      (sequences.at(-1) ?? loose).push({ tag, body: body.slice(), header: header?.slice() });
    }
  });
  if (outcome instanceof SealwaxError) {
    // What was cut off may have been a revocation, so the last key cannot be trusted to be whole.
    sequences.pop();
    report(outcome);
  }
  if (loose.some(({ tag }) => isDataPacket(tag))) {
    report(new SealwaxError("wrong-data", "The input holds a message, not a key"));
  } else {
    for (const { tag, body } of loose.filter(({ tag }) => !isIgnorable(tag))) {
      const signature = tag === Tag.signature ? readComponentSignature(body) : undefined;
      if (signature instanceof Signature && signature.type === SignatureType.keyRevocation)
        file.revocations.push(signature);
      else
        report(
          new SealwaxError("wrong-data", `The input holds ${signature ? "a signature" : "a packet"} without a key`),
        );
    }
  }
  for (const sequence of sequences) {
    const entry = attempt(() => readEntry(sequence, file));
    if (entry instanceof SealwaxError) report(entry);
    else file.entries.push(entry);
  }
}

export function readKeyFile(input: string | Uint8Array): KeyFile {
  const file: KeyFile = { entries: [], revocations: [], problems: [] };
  for (const block of readBlocks(input)) {
    if (block instanceof SealwaxError) file.problems.push({ part: "certificate", error: block });
    else readBlock(block.data, file);
  }
  return file;
}
