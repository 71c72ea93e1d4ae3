/** Encrypted session keys (ESKs), to a public key or a password: RFC 9580 sections 5.1, 5.3 and 10.3.2.1. */
import { concat, EMPTY, randomBytes, toBytes } from "../bytes.ts";
import { aeadInfo, createAead } from "../crypto/aead.ts";
import { type AeadMode, TAG_LENGTH } from "../crypto/aead-mode.ts";
import { cfbDecrypt, cfbEncrypt } from "../crypto/cfb.ts";
import { cipherInfo, createCipher, fitsCipher } from "../crypto/cipher.ts";
import { type Derive, deriver } from "../crypto/deriver.ts";
import { deriveHkdf } from "../crypto/hash.ts";
import { sameAlgorithm, schemeOf } from "../crypto/public-key/schemes.ts";
import { newS2k, type Passphrase, type S2kChoice, spellings } from "../crypto/s2k.ts";
import { SealwaxError } from "../errors.ts";
import { Hash, Tag } from "../ids.ts";
import type { UnlockedKey } from "../key/unlocked-key.ts";
import { checkLimit, defaultLimits, type Limits, type Meter, meter } from "../limits.ts";
import type { Packet } from "../packet/framing.ts";
import { type Esk, type Pkesk, type Skesk, writePkesk, writeSkesk } from "../packet/pkesk-skesk.ts";
import { hasId, type PublicKey } from "../packet/public-key.ts";
import type { Candidate, Secrets, SessionKey } from "./session-key.ts";

/** `aead` is set for SEIPD version 2, which takes version 6 ESKs. */
export interface NewSessionKey extends SessionKey {
  readonly aead?: number;
}

export async function makePkesk(
  { cipher, key, aead }: NewSessionKey,
  recipient: PublicKey,
  hidden: boolean,
): Promise<Packet> {
  const { algorithm, fingerprint, keyId } = recipient;
  const fields = await schemeOf(algorithm)
    .encryption?.wrap(recipient, { key, cipher: aead ? undefined : cipher })
    .catch(() => undefined);
  if (!fields) throw new SealwaxError("cannot-encrypt", `The key ${fingerprint} is not a sound key to encrypt to`);
  const name = hidden ? undefined : aead ? fingerprint : keyId;
  const body = writePkesk(
    { kind: "key", version: aead ? 6 : 3, recipient: name, algorithm, fields },
    recipient.version,
  );
  return { tag: Tag.publicKeySessionKey, body };
}

function passwordAead({ version, cipher, aead }: Omit<Skesk, "wrapped">, derived: Uint8Array): [AeadMode, Uint8Array] {
  const associated = Uint8Array.of(0xc0 | Tag.passwordSessionKey, version, cipher, aead);
  const key = version === 6 ? deriveHkdf(Hash.sha256, derived, associated, derived.length) : derived;
  return [createAead(cipher, aead, key), associated];
}

export async function makeSkesk(
  { cipher, key, aead = 0 }: NewSessionKey,
  password: Passphrase,
  choice?: S2kChoice,
): Promise<Packet> {
  if (password.length === 0) throw new SealwaxError("bad-argument", "The password is empty");
  const s2k = newS2k(choice ?? (aead ? "argon2" : "iterated"));
  const derived = await deriver(toBytes(password), defaultLimits)(s2k, key.length);
  const iv = aead ? randomBytes(aeadInfo(aead).nonceLength) : EMPTY;
  const esk = { kind: "password", version: aead ? 6 : 4, cipher, aead, s2k, iv } as const;
  const [mode, associated] = aead ? passwordAead(esk, derived) : [];
  const wrapped =
    mode && associated
      ? await mode.encrypt(iv, key, associated)
      : await cfbEncrypt(createCipher(cipher, derived), new Uint8Array(16), concat([cipher, key]));
  return { tag: Tag.passwordSessionKey, body: writeSkesk({ ...esk, wrapped }) };
}

async function openWithPassword(esk: Skesk, derive: Derive): Promise<Candidate | undefined> {
  const { cipher, s2k, iv, wrapped } = esk;
  const { keySize, blockSize } = cipherInfo(cipher);
  const derived = await derive(s2k, keySize);
  if (esk.version > 4) {
    const [mode, associated] = passwordAead(esk, derived);
    const key = wrapped.length > TAG_LENGTH ? await mode.decrypt(iv, wrapped, associated) : undefined;
    return key && { key, origin: "password", checked: true };
  }
  if (wrapped.length === 0) return { cipher, key: derived, origin: "password", checked: false };
  const plain = cfbDecrypt(createCipher(cipher, derived), new Uint8Array(blockSize), wrapped);
  return { cipher: plain[0], key: plain.slice(1), origin: "password", checked: false };
}

async function* openWithKeys(esk: Pkesk, keys: readonly UnlockedKey[], countTry: Meter): AsyncGenerator<Candidate> {
  for (const origin of keys) {
    for (const { key, decryptor } of origin.decryptors) {
      if (!sameAlgorithm(key.algorithm, esk.algorithm) || (esk.recipient && !hasId(key, esk.recipient))) continue;
      countTry();
      const payload = await schemeOf(key.algorithm).encryption?.unwrap(key, decryptor, esk.fields, esk.version < 6);
      const sound = payload && (payload.cipher === undefined || fitsCipher(payload.cipher, payload.key));
      if (sound) yield { ...payload, origin, subkey: key, checked: true };
    }
  }
}

/** The session keys that the secrets yield, the cheapest first. An ESK that cannot be tried ends in its error. */
export async function* candidates(esks: readonly Esk[], secrets: Secrets, limits: Limits): AsyncGenerator<Candidate> {
  const { keys = [], passwords = [], sessionKeys = [] } = secrets;
  for (const { cipher, key } of sessionKeys) yield { cipher, key: toBytes(key), origin: "caller", checked: false };
  const forKeys = esks.filter((esk) => esk.kind === "key");
  const countTry = meter("keyTries", limits);
  for (const esk of forKeys.sort((a, b) => Number(!a.recipient) - Number(!b.recipient)))
    yield* openWithKeys(esk, keys, countTry);

  const forPasswords = esks.filter((esk) => esk.kind === "password");
  let failure: SealwaxError | undefined;
  for (const password of passwords.flatMap(spellings)) {
    checkLimit(limits, "passwordPackets", forPasswords.length);
    const derive = deriver(password, limits);
    for (const esk of forPasswords) {
      const candidate = await openWithPassword(esk, derive).catch((error) => {
        if (!(error instanceof SealwaxError)) throw error;
        failure ??= error;
      });
      if (candidate) yield candidate;
    }
  }
  if (failure) throw failure;
}
