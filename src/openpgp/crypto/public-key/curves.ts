/** The curves, as operations on raw octets, and their identifiers: RFC 9580 section 9.2, with LibrePGP's additions. */
import type { ECDSA } from "@noble/curves/abstract/weierstrass.js";
import { ed448, x448 } from "@noble/curves/ed448.js";
import { ed25519, x25519 } from "@noble/curves/ed25519.js";
import { brainpoolP256r1, brainpoolP384r1, brainpoolP512r1 } from "@noble/curves/misc.js";
import { p256, p384, p521 } from "@noble/curves/nist.js";
import { secp256k1 } from "@noble/curves/secp256k1.js";
import { concat, equal, fromHex, randomBytes, toHex } from "../../bytes.ts";
import { unsupported } from "../../errors.ts";
import { borrowed, fromBase64Url, lazyKey, preferNative, result, source } from "../../platform.ts";
import { hashInfo } from "../hash.ts";
import { der } from "./der.ts";
import { orElse, type Signer } from "./scheme.ts";

interface Curve {
  readonly name: string;
  /** The length of a secret key. */
  readonly size: number;
  publicKey(secret: Uint8Array): Promise<Uint8Array>;
}

export interface SigningCurve extends Curve {
  signer(secret: Uint8Array): Signer;
  verify(publicKey: Uint8Array, digest: Uint8Array, signature: Uint8Array): Promise<boolean>;
  /** As `confirm` of a scheme. */
  confirm?(
    publicKey: Uint8Array,
    message: readonly Uint8Array[],
    signature: Uint8Array,
    hash: number,
  ): Promise<boolean>;
}

export interface AgreementCurve extends Curve {
  /** Points are the curve's own octets, rather than SEC1. */
  readonly montgomery: boolean;
  randomSecret(): Uint8Array;
  /** The function throws if the peer's key is not on the curve, or has small order. */
  agreement(secret: Uint8Array): (peer: Uint8Array) => Promise<Uint8Array>;
}

function importSecret(
  algorithm: Algorithm,
  identifier: Uint8Array,
  key: Uint8Array,
  usage: KeyUsage,
  extractable = false,
) {
  const pkcs8 = der(0x30, der(0x02, Uint8Array.of(0)), identifier, der(0x04, key));
  return lazyKey((subtle) => subtle.importKey("pkcs8", source(pkcs8), algorithm, extractable, [usage]));
}

/** RFC 8410: the four modern curves differ in the last octet of their identifier. */
const modernIdentifier = (arc: number): Uint8Array => der(0x30, der(0x06, Uint8Array.of(0x2b, 0x65, arc)));

function nativeAgreement(algorithm: Algorithm, key: ReturnType<typeof lazyKey>, peer: Uint8Array, size: number) {
  return async (subtle: SubtleCrypto): Promise<Uint8Array> => {
    const theirs = await subtle.importKey("raw", source(peer), algorithm, false, []);
    return result(subtle.deriveBits({ name: algorithm.name, public: theirs }, await key(subtle), size * 8));
  };
}

/** Browsers lack the 448-bit curves, and Node prints a warning when they are used, so these stay with @noble. */
function pathFor(size: number): typeof preferNative {
  return size === 32 ? preferNative : async (_, portable) => portable();
}

function edwards(name: string, arc: number, size: number, curve: typeof ed25519): SigningCurve {
  const run = pathFor(size);
  // One key often checks several signatures in a row, and importing it takes as long as a check.
  let latest: { publicKey: Uint8Array; key: Promise<CryptoKey> } | undefined;
  return {
    name,
    size,
    // @noble first builds a table, which a worker that has just woken would wait for.
    publicKey: (secret) =>
      run(
        async (subtle) => {
          const key = importSecret({ name }, modernIdentifier(arc), der(0x04, secret), "sign", true);
          return fromBase64Url((await subtle.exportKey("jwk", await key(subtle))).x);
        },
        () => curve.getPublicKey(secret),
      ),
    signer(secret) {
      const key = importSecret({ name }, modernIdentifier(arc), der(0x04, secret), "sign");
      return {
        sign: (digest) =>
          run(
            async (subtle) => result(subtle.sign(name, await key(subtle), source(digest))),
            () => curve.sign(digest, secret),
          ),
      };
    },
    verify: (publicKey, digest, signature) =>
      run(
        async (subtle) => {
          if (!latest || !equal(latest.publicKey, publicKey)) {
            const copy = new Uint8Array(publicKey);
            latest = { publicKey: copy, key: subtle.importKey("raw", copy, name, false, ["verify"]) };
          }
          return subtle.verify(name, await latest.key, source(signature), source(digest));
        },
        () => orElse(() => curve.verify(signature, digest, publicKey, { zip215: false }), false),
      ),
  };
}

function montgomery(name: string, arc: number, size: number, base: number, curve: typeof x25519): AgreementCurve {
  const agreement: AgreementCurve["agreement"] = (secret) => {
    const key = importSecret({ name }, modernIdentifier(arc), der(0x04, secret), "deriveBits");
    return (peer) =>
      pathFor(size)(nativeAgreement({ name }, key, peer, size), () => curve.getSharedSecret(secret, peer));
  };
  return {
    name,
    size,
    montgomery: true,
    agreement,
    randomSecret: () => randomBytes(size),
    publicKey: (secret) => agreement(secret)(concat([base, new Uint8Array(size - 1)])),
  };
}

function confirmEcdsa(namedCurve: string): SigningCurve["confirm"] {
  return async (publicKey, message, signature, id) => {
    const hash = hashInfo(id).webName;
    const native = async (subtle: SubtleCrypto): Promise<boolean> => {
      const key = await subtle.importKey("raw", source(publicKey), { name: "ECDSA", namedCurve }, false, ["verify"]);
      return subtle.verify({ name: "ECDSA", hash } as EcdsaParams, key, source(signature), borrowed(message));
    };
    return !!hash && preferNative(native, () => false);
  };
}

/** ECDSA over a finished digest is @noble's, because WebCrypto can neither sign nor check one. */
function weierstrass(name: string, size: number, curve: ECDSA, nativeOid?: string): SigningCurve & AgreementCurve {
  const overDigest = { prehash: false, lowS: false };
  return {
    name,
    size,
    montgomery: false,
    randomSecret: () => curve.utils.randomSecretKey(),
    publicKey: async (secret) => curve.getPublicKey(secret, false),
    signer: (secret) => ({
      sign: async (digest) => curve.sign(digest, secret, { prehash: false, extraEntropy: true }),
    }),
    verify: (publicKey, digest, signature) =>
      orElse(() => curve.verify(signature, digest, publicKey, overDigest), false),
    confirm: nativeOid ? confirmEcdsa(name) : undefined,
    agreement(secret) {
      const portable = (peer: Uint8Array): Uint8Array => curve.getSharedSecret(secret, peer, true).subarray(1);
      if (!nativeOid) return async (peer) => portable(peer);
      const algorithm = { name: "ECDH", namedCurve: name };
      const identifier = der(0x30, der(0x06, fromHex("2A8648CE3D0201")), der(0x06, fromHex(nativeOid)));
      const sec1 = der(0x30, der(0x02, Uint8Array.of(1)), der(0x04, secret));
      const key = importSecret(algorithm, identifier, sec1, "deriveBits");
      return (peer) => preferNative(nativeAgreement(algorithm, key, peer, size), () => portable(peer));
    },
  };
}

export const ED25519 = edwards("Ed25519", 112, 32, ed25519);
export const ED448 = edwards("Ed448", 113, 57, ed448);
export const X25519 = montgomery("X25519", 110, 32, 9, x25519);
export const X448 = montgomery("X448", 111, 56, 5, x448);

export const ED25519_OID = "2B06010401DA470F01";
export const CURVE25519_OID = "2B060104019755010501";

export const ECDSA_CURVES: Readonly<Record<string, SigningCurve & AgreementCurve>> = {
  "2A8648CE3D030107": weierstrass("P-256", 32, p256, "2A8648CE3D030107"),
  "2B81040022": weierstrass("P-384", 48, p384, "2B81040022"),
  "2B81040023": weierstrass("P-521", 66, p521, "2B81040023"),
  "2B2403030208010107": weierstrass("brainpoolP256r1", 32, brainpoolP256r1),
  "2B240303020801010B": weierstrass("brainpoolP384r1", 48, brainpoolP384r1),
  "2B240303020801010D": weierstrass("brainpoolP512r1", 64, brainpoolP512r1),
  "2B8104000A": weierstrass("secp256k1", 32, secp256k1),
};
export const EDDSA_CURVES: Readonly<Record<string, SigningCurve>> = { [ED25519_OID]: ED25519, "2B6571": ED448 };
export const ECDH_CURVES: Readonly<Record<string, AgreementCurve>> = {
  ...ECDSA_CURVES,
  [CURVE25519_OID]: X25519,
  "2B656F": X448,
};

export function curveOf<T>(curves: Readonly<Record<string, T>>, oid: Uint8Array): T {
  const curve: T | undefined = curves[toHex(oid)];
  if (!curve) throw unsupported(`The curve with identifier ${toHex(oid)}`);
  return curve;
}
