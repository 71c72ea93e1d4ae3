import { schemeOf } from "../crypto/public-key/schemes.ts";
import { SealwaxError } from "../errors.ts";
import { ENCRYPT_FLAGS, KeyFlag, SignatureType } from "../ids.ts";
import type { PublicKey } from "../packet/public-key.ts";
import { Subpackets } from "../signature/subpackets.ts";
import { CRITICAL, type SignatureTemplate } from "./editor.ts";
import { createKey, type KeyType, type NewKey, type OutsideKey, profileOf } from "./key-profiles.ts";
import { withBackSignature, withExpiry } from "./self-signatures.ts";

export interface SubkeyOptions {
  /** By default `encrypt`. */
  readonly use?: "encrypt" | "sign" | "authenticate";
  /** By default the kind that goes with the primary key. */
  readonly key?: KeyType | OutsideKey;
  readonly expires?: Date | null;
}

const FLAGS = { encrypt: ENCRYPT_FLAGS, sign: KeyFlag.sign, authenticate: KeyFlag.authenticate };

/** Makes a subkey, and the template of its binding signature. */
export async function createSubkey(
  primaryKey: PublicKey,
  options: SubkeyOptions,
  time: Date,
): Promise<NewKey & { template: SignatureTemplate }> {
  const { use = "encrypt", expires } = options;
  const ability = use === "encrypt" ? "encryption" : "signing";
  const { key, part } = await createKey(options.key ?? profileOf(primaryKey)[ability], primaryKey.version, time);
  if (!Object.hasOwn(FLAGS, use) || !schemeOf(key.algorithm)[ability] || (use === "sign" && !part.signer)) {
    throw new SealwaxError("bad-argument", `This ${key.algorithmName} key cannot ${use}`);
  }
  let hashed = withExpiry(key, expires)(new Subpackets().set("keyFlags", FLAGS[use], CRITICAL));
  if (use === "sign" && part.signer)
    hashed = await withBackSignature(hashed, primaryKey, { key, signer: part.signer }, time);
  return { key, part, template: { on: key, type: SignatureType.subkeyBinding, hashed } };
}
