/** ECDH on a named curve: RFC 9580 sections 5.5.5.6, 11.4 and 11.5. */
import { aeskw } from "@noble/ciphers/aes.js";
import { concat, equal, fromHex, padStart, sized, uint, utf8 } from "../../bytes.ts";
import { malformed, unsupported } from "../../errors.ts";
import { Cipher, Hash, KeyAlgorithm } from "../../ids.ts";
import { cipherInfo, isAes } from "../cipher.ts";
import { hashInfo, isCurrentHash } from "../hash.ts";
import { NATIVE_PREFIX, nativePoint, sec1Point } from "./curve-signatures.ts";
import { type AgreementCurve, CURVE25519_OID, curveOf, ECDH_CURVES, X25519 } from "./curves.ts";
import { packPayload, unpackPayload } from "./payload.ts";
import { type KeyPair, orElse, type Recipient, type Scheme } from "./scheme.ts";

const SENDER = utf8("Anonymous Sender    ");
const KDF_128 = Uint8Array.of(1, Hash.sha256, Cipher.aes128);

/** Version 6 keys have no choice of parameters: section 11.5.1. */
function requiredKdf({ size }: AgreementCurve): Uint8Array {
  if (size === 32) return KDF_128;
  return size === 48 ? Uint8Array.of(1, Hash.sha384, Cipher.aes192) : Uint8Array.of(1, Hash.sha512, Cipher.aes256);
}

function decodePoint(curve: AgreementCurve, point: Uint8Array): Uint8Array {
  return (curve.montgomery ? nativePoint : sec1Point)(point, curve.size);
}

function keyWrap(
  { version, fields: [oid, , kdf], fingerprint }: Recipient,
  shared: Uint8Array,
): ReturnType<typeof aeskw> {
  const [, hash, cipher] = kdf;
  // Of a version 5 fingerprint, only the 20 leftmost octets go in.
  const name = fromHex(version === 5 ? fingerprint.slice(0, 40) : fingerprint);
  const parameters = [sized(oid), KeyAlgorithm.ecdh, sized(kdf), SENDER, name];
  const derived = hashInfo(hash).portable(concat([uint(1, 4), shared, ...parameters]));
  return aeskw(derived.subarray(0, cipherInfo(cipher).keySize));
}

export const ecdh: Scheme = {
  publicLayout: ["sized", "octets", "sized"],
  secretLayout: ["octets"],
  describe([oid, , kdf], version) {
    const curve = curveOf(ECDH_CURVES, oid);
    const [kind, hash, cipher] = kdf;
    const known = kdf.length === 3 && kind === 1 && isCurrentHash(hash) && isAes(cipher);
    if (!known || hashInfo(hash).portable.outputLen < cipherInfo(cipher).keySize) {
      throw unsupported("This key's ECDH key derivation");
    }
    if (version === 6 && (curve.montgomery || !equal(kdf, requiredKdf(curve)))) {
      throw malformed("A version 6 ECDH key has a curve or parameters that are not allowed");
    }
    return { name: curve === X25519 ? "Curve25519" : curve.name };
  },
  load: ({ publicFields: [oid, point], secretFields }) =>
    orElse(async () => {
      const curve = curveOf(ECDH_CURVES, oid);
      const stored = padStart(secretFields[0], curve.size);
      // Curve25519 alone is stored backwards.
      const secret = curve === X25519 ? stored.toReversed() : stored;
      if (!equal(await curve.publicKey(secret), decodePoint(curve, point))) return undefined;
      const agree = curve.agreement(secret);
      return { decryptor: { decrypt: (ephemeral: Uint8Array) => orElse(() => agree(ephemeral), null) } };
    }, undefined),
  encryption: {
    layout: ["octets", "sized"],
    async wrap(recipient, payload) {
      const [oid, point] = recipient.fields;
      const curve = curveOf(ECDH_CURVES, oid);
      const secret = curve.randomSecret();
      const shared = await curve.agreement(secret)(decodePoint(curve, point));
      const ephemeral = await curve.publicKey(secret);
      const packed = packPayload(payload);
      const padding = 8 - (packed.length % 8);
      return [
        curve === X25519 ? concat([NATIVE_PREFIX, ephemeral]) : ephemeral,
        keyWrap(recipient, shared).encrypt(concat([packed, new Uint8Array(padding).fill(padding)])),
      ];
    },
    async unwrap(recipient, by, [point, wrapped], withCipher) {
      const ephemeral = await orElse(() => decodePoint(curveOf(ECDH_CURVES, recipient.fields[0]), point), undefined);
      const shared = ephemeral && (await by.decrypt(ephemeral));
      const padded = shared && (await orElse(() => keyWrap(recipient, shared).decrypt(wrapped), undefined));
      if (!padded) return undefined;
      const padding = padded[padded.length - 1];
      const sound = padding > 0 && padded.subarray(-padding).every((octet) => octet === padding);
      return sound ? unpackPayload(padded.subarray(0, -padding), withCipher) : undefined;
    },
  },
};

export async function generateCurve25519Legacy(): Promise<KeyPair> {
  const secret = X25519.randomSecret();
  secret[0] &= 248;
  secret[31] = (secret[31] & 127) | 64;
  const point = concat([NATIVE_PREFIX, await X25519.publicKey(secret)]);
  return { publicFields: [fromHex(CURVE25519_OID), point, KDF_128], secretFields: [secret.toReversed()] };
}
