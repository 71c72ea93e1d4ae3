/** Locking and unlocking one secret key packet: RFC 9580 sections 3.7.2.1 and 5.5.3. */
import { checksum, concat, EMPTY, equal, Reader, randomBytes } from "../bytes.ts";
import { aeadInfo, createAead } from "../crypto/aead.ts";
import { type AeadMode, TAG_LENGTH } from "../crypto/aead-mode.ts";
import { cfbDecrypt, cfbEncrypt } from "../crypto/cfb.ts";
import { type BulkCipher, cipherInfo, createCipher } from "../crypto/cipher.ts";
import { type Derive, deriver } from "../crypto/deriver.ts";
import { deriveHkdf, digest } from "../crypto/hash.ts";
import type { KeyOperations } from "../crypto/public-key/scheme.ts";
import { schemeOf } from "../crypto/public-key/schemes.ts";
import { type Derivation, newS2k, type S2kChoice } from "../crypto/s2k.ts";
import { attempt, malformed, SealwaxError } from "../errors.ts";
import { Aead, Cipher, Hash } from "../ids.ts";
import { defaultLimits } from "../limits.ts";
import { readLastFields, writeFields } from "../packet/fields.ts";
import type { PublicKey } from "../packet/public-key.ts";
import { createSecretKey, type LockedSecret, type SecretKeyPacket } from "../packet/secret-key.ts";

function aeadFor(
  tag: number,
  key: PublicKey,
  { cipher, aead }: Pick<LockedSecret, "cipher" | "aead">,
  derived: Uint8Array,
): [AeadMode, Uint8Array] {
  if (key.version === 5) return [createAead(cipher, aead, derived), concat([0xc0 | tag, cipher, aead, key.body])];
  const wrappingKey = deriveHkdf(Hash.sha256, derived, concat([0xc0 | tag, key.version, cipher, aead]), derived.length);
  return [createAead(cipher, aead, wrappingKey), concat([0xc0 | tag, key.body])];
}

/** Version 3 leaves the lengths and the sum in the clear, and starts a new block at each number. */
async function cryptVersion3(
  direction: "encrypt" | "decrypt",
  cipher: BulkCipher,
  iv: Uint8Array,
  data: Uint8Array,
): Promise<Uint8Array> {
  const reader = new Reader(data);
  const parts: Uint8Array[] = [];
  let register = iv;
  while (reader.remaining > 2) {
    const bits = reader.take(2);
    const given = reader.take((new Reader(bits).uint(2) + 7) >> 3);
    const result = await (direction === "encrypt" ? cfbEncrypt : cfbDecrypt)(cipher, register, given);
    parts.push(bits, result);
    register = concat([register, direction === "encrypt" ? result : given]).subarray(-cipher.blockSize);
  }
  return concat([...parts, reader.rest()]);
}

function withoutSum(data: Uint8Array): Uint8Array | undefined {
  return equal(checksum(data.subarray(0, -2)), data.subarray(-2)) ? data.subarray(0, -2) : undefined;
}

/** What `openSecret` will derive for a packet: nothing, unless it is locked with a known cipher. */
export function derivationsFor({ secret }: SecretKeyPacket): Derivation[] {
  if (secret.state !== "locked") return [];
  const cipher = attempt(() => cipherInfo(secret.cipher));
  return cipher instanceof SealwaxError ? [] : [{ s2k: secret.s2k, length: cipher.keySize }];
}

async function decryptSecret(
  { tag, key }: SecretKeyPacket,
  secret: LockedSecret,
  derive: Derive,
): Promise<Uint8Array | undefined> {
  const derived = await derive(secret.s2k, cipherInfo(secret.cipher).keySize);
  if (secret.check === "aead") {
    const [mode, associated] = aeadFor(tag, key, secret, derived);
    return secret.data.length < TAG_LENGTH ? undefined : mode.decrypt(secret.iv, secret.data, associated);
  }
  const cipher = createCipher(secret.cipher, derived);
  const plain =
    key.version < 4
      ? await cryptVersion3("decrypt", cipher, secret.iv, secret.data)
      : cfbDecrypt(cipher, secret.iv, secret.data);
  if (secret.check === "sum") return withoutSum(plain);
  const values = plain.subarray(0, -20);
  return equal(await digest(Hash.sha1, [values]), plain.subarray(-20)) ? values : undefined;
}

const damaged = ({ fingerprint }: PublicKey): SealwaxError =>
  malformed(`The secret of the key ${fingerprint} is damaged, or does not fit its public part`);

/** The values of an unprotected packet, without a look at their sum. */
export function clearValues({ key, secret }: SecretKeyPacket): Uint8Array | undefined {
  if (secret.state !== "unprotected") return undefined;
  return key.version === 6 ? secret.data : secret.data.subarray(0, -2);
}

/** For a packet whose layout is unknown: whether it ends as an unprotected one does, in a zero, values and their sum. */
export function mayBeUnprotected(body: Uint8Array): boolean {
  const stated = body[body.length - 2] * 256 + body[body.length - 1];
  for (let i = body.length - 3, sum = 0; i >= 0; sum += body[i--]) {
    if (body[i] === 0 && sum > 0 && (sum & 0xffff) === stated) return true;
  }
  return false;
}

/** The encoded secret values, or `undefined` if the packet has none or the passphrase is wrong. */
export async function openSecret(packet: SecretKeyPacket, derive?: Derive): Promise<Uint8Array | undefined> {
  const { key, secret } = packet;
  if (secret.state === "locked") return derive && decryptSecret(packet, secret, derive);
  if (secret.state === "unprotected" && key.version !== 6 && !withoutSum(secret.data)) throw damaged(key);
  return clearValues(packet);
}

/** Checks the secret against its public key, which the passphrase does not protect in most files. */
export async function loadSecret(key: PublicKey, values: Uint8Array): Promise<KeyOperations> {
  if (key.unusable) throw new SealwaxError("unsupported", key.unusable);
  const scheme = schemeOf(key.algorithm);
  const secretFields = attempt(() => readLastFields(new Reader(values), scheme.secretLayout, key.version));
  const operations =
    !(secretFields instanceof SealwaxError) && (await scheme.load({ publicFields: key.fields, secretFields }));
  if (!operations) throw damaged(key);
  return operations;
}

export function unprotected(tag: number, key: PublicKey, values: Uint8Array): SecretKeyPacket {
  const data = concat([values, key.version === 6 ? EMPTY : checksum(values)]);
  return createSecretKey(tag, key, { state: "unprotected", data });
}

/** GnuPG 2.4 protects a 255-bit value as one of 256 bits, and then fails its own sum on reading that unprotected. */
function withTrueBitCounts({ algorithm, unusable }: PublicKey, values: Uint8Array): Uint8Array {
  const layout = unusable ? undefined : schemeOf(algorithm).secretLayout;
  const rewritten = layout && attempt(() => writeFields(readLastFields(new Reader(values), layout), layout));
  return rewritten instanceof Uint8Array && rewritten.length === values.length ? rewritten : values;
}

type LockSecret = (tag: number, key: PublicKey, values: Uint8Array) => Promise<SecretKeyPacket>;

/** Makes packets: locked under one S2K run, or unprotected if there is no passphrase. */
export function secretLocker(passphrase: Uint8Array | null, choice: S2kChoice): LockSecret {
  const s2k = newS2k(choice);
  const derive = passphrase && deriver(passphrase, defaultLimits);
  return async (tag, key, values) => {
    if (!derive) return unprotected(tag, key, withTrueBitCounts(key, values));
    // LibrePGP has no Argon2, so its keys keep the one protection that their other readers know.
    const used = key.version === 5 && s2k.type === "argon2" ? newS2k("iterated") : s2k;
    const locked = { state: "locked", cipher: Cipher.aes256, aead: Aead.ocb, s2k: used } as const;
    const derived = await derive(used, 32);
    if (used.type === "argon2" || key.version === 6) {
      const iv = randomBytes(aeadInfo(locked.aead).nonceLength);
      const [mode, associated] = aeadFor(tag, key, locked, derived);
      return createSecretKey(tag, key, {
        ...locked,
        check: "aead",
        iv,
        data: await mode.encrypt(iv, values, associated),
      });
    }
    const iv = randomBytes(16);
    const cipher = createCipher(locked.cipher, derived);
    if (key.version < 4) {
      // The programs that still read such a key know no better check for it than the sum.
      const data = await cryptVersion3("encrypt", cipher, iv, concat([values, checksum(values)]));
      return createSecretKey(tag, key, { ...locked, check: "sum", iv, data });
    }
    const plain = concat([values, await digest(Hash.sha1, [values])]);
    const data = await cfbEncrypt(cipher, iv, plain);
    return createSecretKey(tag, key, { ...locked, check: "sha1", iv, data });
  };
}
