/** Secret key packets: RFC 9580 section 5.5.3, LibrePGP's version 5, and GnuPG's stubs from its doc/DETAILS. */
import { concat, EMPTY, equal, Reader, sized, uint, utf8 } from "../bytes.ts";
import { aeadInfo } from "../crypto/aead.ts";
import { cipherInfo } from "../crypto/cipher.ts";
import { checkVersion6S2k, readS2k, type S2k, writeS2k } from "../crypto/s2k.ts";
import { attempt, malformed, SealwaxError } from "../errors.ts";
import { Hash } from "../ids.ts";
import { type PublicKey, publicLength, readPublicKey } from "./public-key.ts";

const AEAD = 253;
const CFB_WITH_SHA1 = 254;
const CFB_WITH_SUM = 255;
const GNU_S2K = 101;
const GNU_MARK = utf8("GNU");

export interface LockedSecret {
  readonly state: "locked";
  /** How a wrong passphrase shows: by an AEAD tag, a SHA-1 hash, or a two-octet sum. */
  readonly check: "aead" | "sha1" | "sum";
  readonly cipher: number;
  readonly aead: number;
  readonly s2k: S2k;
  readonly iv: Uint8Array;
  readonly data: Uint8Array;
}

export type Secret =
  | LockedSecret
  /** `data` is the values, followed before version 6 by their sum. */
  | { readonly state: "unprotected"; readonly data: Uint8Array }
  /** The secret is elsewhere: offline, or on a smart card. */
  | { readonly state: "stub" }
  | { readonly state: "card" }
  | { readonly state: "unreadable"; readonly reason: SealwaxError };

export interface SecretKeyPacket {
  readonly tag: number;
  readonly body: Uint8Array;
  readonly key: PublicKey;
  readonly secret: Secret;
}

function readSecret(reader: Reader, version: number): Secret {
  const usage = reader.uint();
  const readEnd = (): number => reader.uint() + reader.offset;
  const parametersEnd = version === 5 || (version === 6 && usage !== 0) ? readEnd() : undefined;
  const readData = (): Uint8Array => {
    if (version === 5) reader.uint(4);
    return reader.rest();
  };
  if (usage === 0) return { state: "unprotected", data: readData() };

  const hasSpecifier = usage >= AEAD;
  const cipher = hasSpecifier ? reader.uint() : usage;
  const aead = usage === AEAD ? reader.uint() : 0;
  const s2kEnd = version === 6 && (usage === AEAD || usage === CFB_WITH_SHA1) ? readEnd() : undefined;
  if (hasSpecifier && reader.uint() === GNU_S2K && equal(reader.take(4).subarray(1), GNU_MARK)) {
    return { state: reader.uint() === 2 ? "card" : "stub" };
  }
  if (hasSpecifier) reader.offset--;
  const s2k: S2k = hasSpecifier ? readS2k(reader) : { type: "simple", hash: Hash.md5, salt: EMPTY };
  const isS2kAsCounted = reader.offset === s2kEnd;
  const check = usage === AEAD ? "aead" : usage === CFB_WITH_SHA1 ? "sha1" : "sum";
  if (s2k.type === "argon2" && check !== "aead") throw malformed("A secret key uses Argon2 without AEAD");
  if (version === 6 && check === "sum") throw malformed("A version 6 secret key has no integrity check");
  if (version === 6) checkVersion6S2k(s2k);
  const { blockSize } = cipherInfo(cipher);
  const ivLength = check === "aead" ? aeadInfo(aead).nonceLength : blockSize;
  const iv = reader.take(version === 5 ? blockSize : ivLength).subarray(0, ivLength);
  if (version === 6 && !(isS2kAsCounted && reader.offset === parametersEnd)) {
    throw malformed("A version 6 secret key miscounts its parameters");
  }
  return { state: "locked", check, cipher, aead, s2k, iv, data: readData() };
}

export function readSecretKey(tag: number, body: Uint8Array): SecretKeyPacket {
  const length = publicLength(body);
  // A copy, so that the public key's buffer holds no secret.
  const key = readPublicKey(body.slice(0, length));
  const secret = attempt(() => readSecret(new Reader(body.subarray(length)), key.version));
  return { tag, body, key, secret: secret instanceof SealwaxError ? { state: "unreadable", reason: secret } : secret };
}

type WritableSecret = Extract<Secret, { state: "locked" | "unprotected" | "stub" }>;

function writeParameters(secret: WritableSecret, version: number): { usage: number; parameters: Uint8Array } {
  if (secret.state === "unprotected") return { usage: 0, parameters: EMPTY };
  const specifier = secret.state === "stub" ? concat([GNU_S2K, 0, GNU_MARK, 1]) : writeS2k(secret.s2k);
  const s2k = version === 6 ? sized(specifier) : specifier;
  if (secret.state === "stub")
    return { usage: version > 4 ? CFB_WITH_SHA1 : CFB_WITH_SUM, parameters: concat([0, s2k]) };
  return secret.check === "aead"
    ? { usage: AEAD, parameters: concat([secret.cipher, secret.aead, s2k, secret.iv]) }
    : {
        usage: secret.check === "sum" ? CFB_WITH_SUM : CFB_WITH_SHA1,
        parameters: concat([secret.cipher, s2k, secret.iv]),
      };
}

export function createSecretKey(tag: number, key: PublicKey, secret: WritableSecret): SecretKeyPacket {
  const { version } = key;
  const { usage, parameters } = writeParameters(secret, version);
  const counted = version === 5 || (version === 6 && usage !== 0);
  const data = secret.state === "stub" ? EMPTY : secret.data;
  // Version 5 counts the secret values, but not the sum that follows unprotected ones.
  const dataLength = version === 5 ? uint(data.length - (usage === 0 ? 2 : 0), 4) : EMPTY;
  return {
    tag,
    key,
    secret,
    body: concat([key.body, usage, counted ? sized(parameters) : parameters, dataLength, data]),
  };
}
