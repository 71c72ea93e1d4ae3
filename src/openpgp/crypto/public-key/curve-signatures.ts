/** ECDSA and the legacy form of EdDSA, which name their curve in the key: RFC 9580 sections 5.2.3.2 and 5.2.3.3. */
import { concat, equal, fromHex, padStart, randomBytes } from "../../bytes.ts";
import { malformed, type SealwaxError } from "../../errors.ts";
import { curveOf, ECDSA_CURVES, ED25519, ED25519_OID, EDDSA_CURVES, type SigningCurve } from "./curves.ts";
import { type Fields, type KeyPair, orElse, type Scheme } from "./scheme.ts";

export const NATIVE_PREFIX = 0x40;
const SEC1_PREFIX = 0x04;

const wrongFormat = (): SealwaxError => malformed("A point is not in the format of its curve");

/** A point in a curve's own octets. GnuPG writes the 448-bit curves without the prefix. */
export function nativePoint(point: Uint8Array, size: number): Uint8Array {
  if (point.length === size + 1 && point[0] === NATIVE_PREFIX) return point.subarray(1);
  if (size === ED25519.size) throw wrongFormat();
  return padStart(point, size);
}

/** The libraries would take compressed points too, which section 11.2.3 rules out. */
export function sec1Point(point: Uint8Array, size: number): Uint8Array {
  if (point.length !== 2 * size + 1 || point[0] !== SEC1_PREFIX) throw wrongFormat();
  return point;
}

const joinHalves = (halves: Fields, size: number): Uint8Array => concat(halves.map((half) => padStart(half, size)));

function namedCurveScheme(
  curves: Readonly<Record<string, SigningCurve>>,
  decodePoint: (point: Uint8Array, size: number) => Uint8Array,
): Scheme {
  return {
    publicLayout: ["sized", "octets"],
    secretLayout: ["octets"],
    describe: ([oid]) => ({ name: curveOf(curves, oid).name }),
    load: ({ publicFields: [oid, point], secretFields }) =>
      orElse(async () => {
        const curve = curveOf(curves, oid);
        const secret = padStart(secretFields[0], curve.size);
        const matches = equal(await curve.publicKey(secret), decodePoint(point, curve.size));
        return matches ? { signer: curve.signer(secret) } : undefined;
      }, undefined),
    signing: {
      layout: ["octets", "octets"],
      minDigestLength: ([oid]) => Math.min(curveOf(curves, oid).size, 64),
      verify: ([oid, point], digest, signature) =>
        orElse(() => {
          const { size, verify } = curveOf(curves, oid);
          return verify(decodePoint(point, size), digest, joinHalves(signature, size));
        }, false),
      confirm: ([oid, point], message, signature, hash) =>
        orElse(async () => {
          const { size, confirm } = curveOf(curves, oid);
          return !!(await confirm?.(decodePoint(point, size), message, joinHalves(signature, size), hash));
        }, false),
    },
  };
}

export const ecdsa = namedCurveScheme(ECDSA_CURVES, sec1Point);
export const eddsaLegacy: Scheme = { ...namedCurveScheme(EDDSA_CURVES, nativePoint), versions: [4, 5] };

export async function generateEd25519Legacy(): Promise<KeyPair> {
  const secret = randomBytes(ED25519.size);
  const point = concat([NATIVE_PREFIX, await ED25519.publicKey(secret)]);
  return { publicFields: [fromHex(ED25519_OID), point], secretFields: [secret] };
}
