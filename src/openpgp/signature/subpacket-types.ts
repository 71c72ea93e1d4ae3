/** Every subpacket type, with its codec: RFC 9580 section 5.2.3.7, and LibrePGP's types 34, 37 and 38. */
import { concat, decodeText, fromHex, type Reader, toHex, uint, utf8 } from "../bytes.ts";
import { malformed, SealwaxError } from "../errors.ts";
import { fromSeconds, toSeconds } from "../time.ts";

export interface Notation {
  readonly name: string;
  /** A string is marked as human-readable, and bytes are not. */
  readonly value: string | Uint8Array;
}

interface VersionedFingerprint {
  readonly version: number;
  readonly fingerprint: string;
}

export interface AeadSuite {
  readonly cipher: number;
  readonly aead: number;
}

/** The value of each subpacket type. Durations are seconds, where 0 is for ever; ids are upper-case hex. */
export interface SubpacketValues {
  created: Date;
  signatureLifetime: number;
  exportable: boolean;
  trust: { readonly depth: number; readonly amount: number };
  regularExpression: string;
  revocable: boolean;
  keyLifetime: number;
  preferredCiphers: readonly number[];
  revocationKey: { readonly algorithm: number; readonly fingerprint: string; readonly sensitive: boolean };
  issuerKeyId: string;
  notation: Notation;
  preferredHashes: readonly number[];
  preferredCompression: readonly number[];
  keyServerPreferences: number;
  preferredKeyServer: string;
  primaryUserId: boolean;
  policyUri: string;
  /** The first octet is the lowest. */
  keyFlags: number;
  /** Bytes are written as they are. */
  signerUserId: string | Uint8Array;
  revocationReason: { readonly code: number; readonly text: string };
  features: number;
  signatureTarget: { readonly algorithm: number; readonly hash: number; readonly digest: Uint8Array };
  /** The body of a signature packet. */
  embeddedSignature: Uint8Array;
  issuerFingerprint: VersionedFingerprint;
  preferredLibreModes: readonly number[];
  intendedRecipient: VersionedFingerprint;
  attestedCertifications: Uint8Array;
  keyBlock: Uint8Array;
  preferredAeadSuites: readonly AeadSuite[];
}

export type SubpacketName = keyof SubpacketValues;

interface Codec<T> {
  read(reader: Reader): T;
  write(value: T): Uint8Array;
}

function hexOf(id: string, ...lengths: number[]): Uint8Array {
  if (/^[0-9a-f]*$/i.test(id) && lengths.includes(id.length / 2)) return fromHex(id);
  throw new SealwaxError("bad-argument", `${id} is not a fingerprint or key ID of the right length`);
}

const seconds: Codec<number> = { read: (r) => r.uint(4), write: (value) => uint(value, 4) };
const flag: Codec<boolean> = { read: (r) => r.uint() !== 0, write: (value) => uint(Number(value), 1) };
const bytes: Codec<Uint8Array> = { read: (r) => r.rest(), write: (value) => concat([value]) };
const text: Codec<string> = { read: (r) => decodeText(r.rest()), write: utf8 };
const ids: Codec<readonly number[]> = {
  read: (r) => [...r.rest()],
  write: (values) => concat(values.map((value) => uint(value, 1))),
};
const bits: Codec<number> = {
  read: (r) =>
    r
      .rest()
      .subarray(0, 3)
      .reduce((sum, octet, i) => sum | (octet << (8 * i)), 0),
  write: (value) => uint(value, value > 0xffff ? 3 : value > 0xff ? 2 : 1).reverse(),
};
const fingerprint: Codec<VersionedFingerprint> = {
  read(r) {
    const version = r.uint();
    return { version, fingerprint: toHex(r.take(version === 4 ? 20 : version <= 6 ? 32 : r.remaining)) };
  },
  write: (value) => concat([value.version, hexOf(value.fingerprint, value.version === 4 ? 20 : 32)]),
};
const notation: Codec<Notation> = {
  read(r) {
    const readable = r.uint(4) >= 0x80000000;
    const [name, value] = [r.uint(2), r.uint(2)].map((length) => r.take(length));
    return { name: decodeText(name), value: readable ? decodeText(value) : value };
  },
  write({ name, value }) {
    const parts = [utf8(name), typeof value === "string" ? utf8(value) : value];
    const flags = uint(typeof value === "string" ? 0x80000000 : 0, 4);
    return concat([flags, ...parts.map((part) => uint(part.length, 2)), ...parts]);
  },
};

export const SUBPACKETS: {
  readonly [Name in SubpacketName]: Codec<SubpacketValues[Name]> & { readonly type: number };
} = {
  created: { type: 2, read: (r) => fromSeconds(r.uint(4)), write: (time) => uint(toSeconds(time), 4) },
  signatureLifetime: { type: 3, ...seconds },
  exportable: { type: 4, ...flag },
  trust: {
    type: 5,
    read: (r) => ({ depth: r.uint(), amount: r.uint() }),
    write: ({ depth, amount }) => ids.write([depth, amount]),
  },
  regularExpression: {
    type: 6,
    read(r) {
      const expression = r.rest();
      if (expression.at(-1) !== 0) throw malformed("A regular expression lacks its closing zero");
      return decodeText(expression.subarray(0, -1));
    },
    write: (expression) => utf8(`${expression}\0`),
  },
  revocable: { type: 7, ...flag },
  keyLifetime: { type: 9, ...seconds },
  preferredCiphers: { type: 11, ...ids },
  revocationKey: {
    type: 12,
    read(r) {
      const [kind, algorithm] = r.take(2);
      if (kind < 0x80) throw malformed("A revocation key has an unknown class");
      return { algorithm, fingerprint: toHex(r.rest()), sensitive: (kind & 0x40) !== 0 };
    },
    write: (value) => concat([value.sensitive ? 0xc0 : 0x80, value.algorithm, hexOf(value.fingerprint, 20, 32)]),
  },
  issuerKeyId: { type: 16, read: (r) => toHex(r.take(8)), write: (id) => hexOf(id, 8) },
  notation: { type: 20, ...notation },
  preferredHashes: { type: 21, ...ids },
  preferredCompression: { type: 22, ...ids },
  keyServerPreferences: { type: 23, ...bits },
  preferredKeyServer: { type: 24, ...text },
  primaryUserId: { type: 25, ...flag },
  policyUri: { type: 26, ...text },
  keyFlags: { type: 27, ...bits },
  signerUserId: { type: 28, read: text.read, write: (id) => (typeof id === "string" ? utf8(id) : bytes.write(id)) },
  revocationReason: {
    type: 29,
    read: (r) => ({ code: r.uint(), text: text.read(r) }),
    write: (reason) => concat([uint(reason.code, 1), utf8(reason.text)]),
  },
  features: { type: 30, ...bits },
  signatureTarget: {
    type: 31,
    read: (r) => ({ algorithm: r.uint(), hash: r.uint(), digest: r.rest() }),
    write: ({ algorithm, hash, digest }) => concat([algorithm, hash, digest]),
  },
  embeddedSignature: { type: 32, ...bytes },
  issuerFingerprint: { type: 33, ...fingerprint },
  preferredLibreModes: { type: 34, ...ids },
  intendedRecipient: { type: 35, ...fingerprint },
  attestedCertifications: { type: 37, ...bytes },
  keyBlock: { type: 38, ...bytes },
  preferredAeadSuites: {
    type: 39,
    read: (r) => Array.from({ length: r.remaining >> 1 }, () => ({ cipher: r.uint(), aead: r.uint() })),
    write: (suites) => ids.write(suites.flatMap(({ cipher, aead }) => [cipher, aead])),
  },
};
