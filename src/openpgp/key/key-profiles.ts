/** The kinds of key that Sealwax makes. */
import { generateEd25519Legacy } from "../crypto/public-key/curve-signatures.ts";
import { generateCurve25519Legacy } from "../crypto/public-key/ecdh.ts";
import { mlKem768X25519, x448, x25519 } from "../crypto/public-key/raw-key-encryption.ts";
import { ed448, ed25519, mlDsa65Ed25519 } from "../crypto/public-key/raw-key-signatures.ts";
import { generateRsa } from "../crypto/public-key/rsa.ts";
import type { Fields, KeyOperations, KeyPair } from "../crypto/public-key/scheme.ts";
import { schemeOf } from "../crypto/public-key/schemes.ts";
import { SealwaxError } from "../errors.ts";
import { KeyAlgorithm } from "../ids.ts";
import { writeFields } from "../packet/fields.ts";
import { createPublicKey, type PublicKey } from "../packet/public-key.ts";
import type { KeyPart } from "./unlocked-secrets.ts";

const KEY_TYPES = {
  "ed25519-legacy": [KeyAlgorithm.eddsaLegacy, generateEd25519Legacy],
  "curve25519-legacy": [KeyAlgorithm.ecdh, generateCurve25519Legacy],
  rsa3072: [KeyAlgorithm.rsa, () => generateRsa(3072)],
  rsa4096: [KeyAlgorithm.rsa, () => generateRsa(4096)],
  ed25519: [KeyAlgorithm.ed25519, ed25519.generate],
  x25519: [KeyAlgorithm.x25519, x25519.generate],
  ed448: [KeyAlgorithm.ed448, ed448.generate],
  x448: [KeyAlgorithm.x448, x448.generate],
  "mldsa65-ed25519": [KeyAlgorithm.mlDsa65Ed25519, mlDsa65Ed25519.generate],
  "mlkem768-x25519": [KeyAlgorithm.mlKem768X25519, mlKem768X25519.generate],
} satisfies Record<string, [number, () => Promise<KeyPair>]>;

export type KeyType = keyof typeof KEY_TYPES;

/**
 * A key whose secret lives outside the engine. `fields` are its public values, in the order of the specification.
 * `generateKey` and `addSubkey` take one, and the engine checks each signature that it gives.
 */
export interface OutsideKey extends KeyOperations {
  readonly algorithm: number;
  readonly fields: Fields;
}

interface Profile {
  readonly version: 4 | 6;
  readonly signing: KeyType;
  readonly encryption: KeyType;
}

/**
 * `compatible` is version 4 with Ed25519 and Curve25519, as GnuPG makes them, and the RSA profiles are version 4 too.
 * The others are version 6: `rfc9580` with Ed25519 and X25519, `rfc9580-448` with Ed448 and X448, and `post-quantum`
 * with ML-DSA-65+Ed25519 and ML-KEM-768+X25519.
 */
export type KeyProfile = "compatible" | "rsa3072" | "rsa4096" | "rfc9580" | "rfc9580-448" | "post-quantum";

export const DEFAULT_PROFILE: KeyProfile = "compatible";

export const PROFILES: Readonly<Record<KeyProfile, Profile>> = {
  compatible: { version: 4, signing: "ed25519-legacy", encryption: "curve25519-legacy" },
  rsa3072: { version: 4, signing: "rsa3072", encryption: "rsa3072" },
  rsa4096: { version: 4, signing: "rsa4096", encryption: "rsa4096" },
  rfc9580: { version: 6, signing: "ed25519", encryption: "x25519" },
  "rfc9580-448": { version: 6, signing: "ed448", encryption: "x448" },
  "post-quantum": { version: 6, signing: "mldsa65-ed25519", encryption: "mlkem768-x25519" },
};

/** The profile for new subkeys of a key: its own if it has one, so that they are no weaker and no less readable. */
export function profileOf({ version, algorithm, bits = 0 }: PublicKey): Profile {
  if (algorithm === KeyAlgorithm.rsa && version < 6) return bits > 3072 ? PROFILES.rsa4096 : PROFILES.rsa3072;
  if (version < 6) return PROFILES.compatible;
  if (algorithm >= KeyAlgorithm.mlDsa65Ed25519) return PROFILES["post-quantum"];
  return algorithm === KeyAlgorithm.ed448 ? PROFILES["rfc9580-448"] : PROFILES.rfc9580;
}

export interface NewKey {
  readonly key: PublicKey;
  readonly part: KeyPart;
}

export async function createKey(type: KeyType | OutsideKey, version: number, created: Date): Promise<NewKey> {
  if (typeof type !== "string") {
    const { algorithm, fields, signer, decryptor } = type;
    return { key: createPublicKey({ version, created, algorithm, fields }), part: { signer, decryptor } };
  }
  if (!Object.hasOwn(KEY_TYPES, type)) throw new SealwaxError("bad-argument", `There is no key type "${type}"`);
  const [algorithm, generate] = KEY_TYPES[type];
  const pair = await generate();
  const key = createPublicKey({ version, created, algorithm, fields: pair.publicFields });
  const scheme = schemeOf(algorithm);
  return { key, part: { ...(await scheme.load(pair)), values: writeFields(pair.secretFields, scheme.secretLayout) } };
}
