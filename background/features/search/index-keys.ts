/** The index has keys of its own, encrypted to each of the user's. So it takes one use of a card, and outlasts a subkey. */

import { t } from "../../../src/i18n/i18n.ts";
import { Certificate } from "../../../src/openpgp/certificate/certificate.ts";
import { generateKey } from "../../../src/openpgp/key/generate.ts";
import { SecretKey } from "../../../src/openpgp/key/secret-key.ts";
import { decrypt } from "../../../src/openpgp/message/decrypt.ts";
import { encrypt } from "../../../src/openpgp/message/encrypt.ts";
import { type Base64, fromBase64, toBase64 } from "../../../src/protocol/rpc/base64.ts";
import { ExtensionError, toProblemData } from "../../../src/protocol/rpc/errors.ts";
import { ownKeys } from "../../keyring/store.ts";
import { decryptWith, keyringKeys, messageId } from "../../mail/decrypt.ts";
import { availableKeys } from "../../vault/available-keys.ts";
import { cacheMessageKeys } from "../../vault/unlocked.ts";
import { padded, unpadded } from "./cipher.ts";
import { type IndexKeys, storeKeys, type Wrap } from "./store.ts";

export interface Secrets {
  /** For `cipherOf`. */
  readonly secret: Base64;
  /** The OpenPGP key of `IndexKeys.certificate`, without protection. */
  readonly key: Base64;
}

/** The index's OpenPGP key is made and used at this time, so that no clock matters. */
const time = new Date(Date.UTC(2020, 0, 1));

/** For each key of the user's that can be encrypted to, unless its present subkeys have one. */
async function missingWraps(secrets: Secrets, present: readonly Wrap[]): Promise<Wrap[]> {
  const wraps: Wrap[] = [];
  for (const { certificate } of await ownKeys()) {
    const subkeys = (await certificate.at())
      .usableKeys()
      .map(({ key }) => key.fingerprint)
      .join();
    if (!subkeys || present.some((wrap) => wrap.subkeys === subkeys)) continue;
    const message = await encrypt(JSON.stringify(secrets), { to: [certificate] });
    wraps.push({ fingerprint: certificate.fingerprint, subkeys, message });
  }
  return wraps;
}

/** It takes only public keys. */
export async function makeKeys(): Promise<IndexKeys> {
  const key = await generateKey({ userIds: ["Sealwax search"], time, expires: null });
  const secret = toBase64(crypto.getRandomValues(new Uint8Array(64)));
  const wraps = await missingWraps({ secret, key: toBase64((await key.lock(null)).exportSecret()) }, []);
  if (wraps.length === 0)
    throw new ExtensionError("bad-argument", t("Remembered mail is encrypted to your key. Create or renew one first."));
  return { certificate: key.certificate.toBytes(), wraps };
}

/**
 * Lets new keys and subkeys open the index. An old subkey goes on doing so, since the new one's secret may be elsewhere.
 * A deleted key does not, unless no other would.
 */
export async function followKeyring(keys: IndexKeys, secrets: Secrets): Promise<void> {
  const own = (await ownKeys()).map(({ certificate }) => certificate.fingerprint);
  const kept = keys.wraps.filter(({ fingerprint }) => own.includes(fingerprint));
  const added = await missingWraps(secrets, kept);
  const isChanged = added.length > 0 || (kept.length > 0 && kept.length < keys.wraps.length);
  if (isChanged) await storeKeys({ ...keys, wraps: [...kept, ...added] });
}

export type Closed = "locked" | "card" | "lost";

async function tryWrap({ message }: Wrap): Promise<Secrets | Closed> {
  try {
    return unpadded<Secrets>((await keyringKeys.decrypt(message)).data);
  } catch (error) {
    const { code } = toProblemData(error);
    if (code === "storage" || code === "internal") throw error;
    return code === "locked" ? code : code === "card-click" ? "card" : "lost";
  }
}

/** Asks the user for nothing. */
export async function unwrap({ wraps }: IndexKeys): Promise<Secrets | Closed> {
  const reasons: Closed[] = [];
  for (const wrap of wraps) {
    const result = await tryWrap(wrap);
    if (typeof result !== "string") return result;
    reasons.push(result);
  }
  return (["card", "locked"] as const).find((reason) => reasons.includes(reason)) ?? "lost";
}

/** Only after a click. What GnuPG answers is kept until Sealwax locks, and `unwrap` then succeeds. */
export async function unwrapWithGnupg({ wraps }: IndexKeys): Promise<void> {
  let failure: unknown;
  for (const wrap of wraps.toReversed()) {
    if ((await tryWrap(wrap)) !== "card") continue;
    try {
      const { sessionKey } = await decryptWith(wrap.message, await availableKeys({ interactive: true }));
      const known = { cipher: sessionKey.cipher, key: toBase64(sessionKey.key) };
      return await cacheMessageKeys({ [await messageId(wrap.message)]: known });
    } catch (error) {
      // Another key may be on the card that is there.
      if (!["no-card", "not-in-agent"].includes(toProblemData(error).code)) throw error;
      failure ??= error;
    }
  }
  if (failure) throw failure;
}

/** For what has to be stored while the index is closed. */
export async function encryptToIndex({ certificate }: IndexKeys, value: unknown): Promise<Uint8Array> {
  return encrypt(padded(value), { to: await Certificate.parseAll(certificate), time });
}

/** The function gives nothing for a damaged message. */
export async function decryptorOf({ key }: Secrets): Promise<<T>(message: Uint8Array) => Promise<T | undefined>> {
  const keys = [await (await SecretKey.parseAll(fromBase64(key)))[0].unlock()];
  return <T>(message: Uint8Array) =>
    decrypt(message, { keys }).then(
      ({ data }) => unpadded<T>(data),
      () => undefined,
    );
}
