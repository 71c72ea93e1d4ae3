/**
 * Single signatures, armor, and the layers of a message as streams. Nothing here validates a signature: `verify` does.
 * @module sealwax/packets
 */
export type { ArmorBlock } from "./openpgp/armor/read.ts";
export type { ArmorLabel } from "./openpgp/armor/write.ts";
export { SignatureType } from "./openpgp/ids.ts";
export {
  armorPackets as armor,
  armorStream,
  compressStream,
  decompressStream,
  encryptStream,
  literalStream,
} from "./openpgp/message/transform-streams.ts";
export { detach } from "./openpgp/message/verify.ts";
export { dearmor } from "./openpgp/packet/input.ts";
export { isCorrect, isCorrectDigest } from "./openpgp/signature/check.ts";
export { SignatureHasher, type Subject, signatureTrailer } from "./openpgp/signature/hashing.ts";
export { createSignature, type SignatureOptions } from "./openpgp/signature/make.ts";
export {
  type AnySignature,
  type ComponentSignature,
  type DocumentSignature,
  Signature,
} from "./openpgp/signature/signature.ts";
export type { Notation, SubpacketName, SubpacketValues } from "./openpgp/signature/subpacket-types.ts";
export { type Subpacket, Subpackets } from "./openpgp/signature/subpackets.ts";
