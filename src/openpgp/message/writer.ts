/** The inside of a message that is being written: literal data between its signatures, perhaps compressed. */
import { type ArmorLabel, type ArmorOptions, armorChunks } from "../armor/write.ts";
import {
  type ByteStream,
  type Chunks,
  collect,
  collectText,
  isStream,
  type Source,
  toChunks,
  toStream,
} from "../chunks.ts";
import { SealwaxError } from "../errors.ts";
import { SignatureType, Tag } from "../ids.ts";
import { UnlockedKey } from "../key/unlocked-key.ts";
import { writePackets } from "../packet/framing.ts";
import { frameLiteral, writeLiteralHead } from "../packet/literal.ts";
import { writeOnePass } from "../packet/one-pass.ts";
import type { Policy } from "../policy.ts";
import { requireText, toCrlf } from "../signature/line-ends.ts";
import { PendingSignature } from "../signature/make.ts";
import { Subpackets } from "../signature/subpackets.ts";
import { type CompressionName, type CompressionOptions, compress } from "./compression.ts";
import { chooseCompression, chooseHash, type RecipientKeys } from "./negotiate.ts";

export type Input = string | Uint8Array | ByteStream;

export interface WritingOptions {
  readonly signWith?: readonly UnlockedKey[];
  /** Treats the data as UTF-8 text, whose line ends the reader may change. By default it is binary, even a string. */
  readonly text?: boolean;
  readonly armor?: boolean | ArmorOptions;
  /** The date of the signatures, and the time at which keys are validated. By default now. */
  readonly time?: Date;
  readonly policy?: Policy;
  /** The signatures' hash, in place of the one that Sealwax would choose. */
  readonly hash?: number;
  /** Further hashed subpackets for each signature, such as a notation or a lifetime. */
  readonly subpackets?: Subpackets;
  /**
   * By default none: the length of compressed data says something about its content. One that a recipient does not
   * announce gives way to one that all do, or to none.
   */
  readonly compression?: CompressionName | CompressionOptions;
  readonly filename?: string;
}

/** One signature for each key. `intended` are the recipients to name in them. */
export async function startSignatures(
  options: WritingOptions,
  recipients: readonly RecipientKeys[] = [],
  intended: readonly RecipientKeys[] = [],
): Promise<PendingSignature[]> {
  const { signWith = [], time = new Date(), policy, subpackets = new Subpackets() } = options;
  if (signWith.some((key) => !(key instanceof UnlockedKey))) {
    throw new SealwaxError("bad-argument", "Signing takes unlocked keys: call unlock first");
  }
  const keys = signWith.filter(
    (key, i) => signWith.findIndex(({ fingerprint }) => fingerprint === key.fingerprint) === i,
  );
  // RFC 9580 would have these critical in version 6, but OpenPGP.js 6 then refuses the signature.
  const hashed = intended
    .map(({ certificate }) => certificate.primaryKey)
    .reduce((area, { version, fingerprint }) => area.add("intendedRecipient", { version, fingerprint }), subpackets);
  return Promise.all(
    keys.map(async (first) => {
      const copies = signWith.filter(({ fingerprint }) => fingerprint === first.fingerprint);
      const by = await copies.reduce((merged, copy) => merged.merge(copy)).signingKey(time, policy);
      const type = options.text ? SignatureType.text : SignatureType.binary;
      return new PendingSignature(by, { type, time, hashed, hash: options.hash ?? chooseHash(by.key, recipients) });
    }),
  );
}

export function checkedChunks(data: Chunks, { text }: WritingOptions): Chunks {
  return text ? requireText(data) : data;
}

export async function finishSignatures(
  pending: readonly PendingSignature[],
  literalHead?: Uint8Array,
): Promise<Uint8Array> {
  const signatures = await Promise.all(pending.map((signature) => signature.finish(literalHead)));
  return writePackets(signatures.map(({ body }) => ({ tag: Tag.signature, body })));
}

export function writeMessage(
  data: Source,
  pending: readonly PendingSignature[],
  options: WritingOptions,
  recipients: readonly RecipientKeys[] = [],
): Chunks {
  const { text, compression = "none" } = options;
  const head = writeLiteralHead(options);
  async function* hashed(): Chunks {
    const source = checkedChunks(data, options);
    for await (const chunk of text ? toCrlf(source) : source) {
      for (const signature of pending) signature.update(chunk);
      yield chunk;
    }
  }
  async function* packets(): Chunks {
    const onePass = pending.map(({ plan, key }, i) => writeOnePass(plan, key, i === pending.length - 1));
    yield writePackets(onePass.map((body) => ({ tag: Tag.onePassSignature, body })));
    yield* frameLiteral(head, hashed(), text ? undefined : data.length);
    yield await finishSignatures(pending.toReversed(), head);
  }
  const choice = typeof compression === "string" ? { algorithm: compression } : compression;
  const algorithm = chooseCompression(choice.algorithm, recipients);
  return algorithm === "none" ? packets() : compress(packets(), { ...choice, algorithm });
}

/** The caller's armor options, with the checksum that suits the packets unless the caller chose. */
export function armorOptions({ armor }: WritingOptions, checksum: boolean): ArmorOptions {
  const given = typeof armor === "object" ? armor : {};
  return { ...given, checksum: given.checksum ?? checksum };
}

export function armorIfAsked(packets: Chunks, options: WritingOptions, label: ArmorLabel, checksum: boolean): Chunks {
  return options.armor ? armorChunks(label, packets, armorOptions(options, checksum)) : packets;
}

/** A stream for a stream; otherwise a string if the output is text, and bytes if not. */
export async function deliver(input: Input, isText: boolean, write: (data: Source) => Chunks): Promise<Input> {
  const source = toChunks(input);
  if (isStream(input)) return toStream(write(source), source);
  return (isText ? collectText : collect)(write(source));
}

/** The options of a call that gives armor. */
export type Armored = { readonly armor: true | ArmorOptions };
export type Binary = { readonly armor?: false };
