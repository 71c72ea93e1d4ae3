/** The agent names a key by its keygrip: Libgcrypt's SHA-1 hash of the public values, with a curve's own among them. */
import type { ECDSA } from "@noble/curves/abstract/weierstrass.js";
import { ed25519 } from "@noble/curves/ed25519.js";
import { brainpoolP256r1, brainpoolP384r1, brainpoolP512r1 } from "@noble/curves/misc.js";
import { p256, p384, p521 } from "@noble/curves/nist.js";
import { secp256k1 } from "@noble/curves/secp256k1.js";
import { sha1 } from "@noble/hashes/legacy.js";
import { concat, stripZeros, toHex } from "../../openpgp/bytes.ts";
import { nativePoint } from "../../openpgp/crypto/public-key/curve-signatures.ts";
import { byteLength, fromInteger } from "../../openpgp/crypto/public-key/integers.ts";
import { KeyAlgorithm } from "../../openpgp/ids.ts";
import type { PublicKey } from "../../openpgp/packet/public-key.ts";
import { signed, writeExpression } from "./s-expression.ts";

type Domain = Readonly<Record<"p" | "a" | "b" | "Gx" | "Gy" | "n", bigint>>;

const WEIERSTRASS: Readonly<Record<string, ECDSA>> = {
  "P-256": p256,
  "P-384": p384,
  "P-521": p521,
  brainpoolP256r1,
  brainpoolP384r1,
  brainpoolP512r1,
  secp256k1,
};

/** Libgcrypt hashes Ed25519's negative coefficients without their signs, and has (A - 2) / 4 for Curve25519's A. */
function domain25519(name: string): Domain | undefined {
  const edwards = ed25519.Point.CURVE();
  if (name === "Ed25519") return { ...edwards, a: 1n, b: edwards.p - edwards.d };
  // RFC 7748 section 4.1.
  const Gy = 14781619447589544791020593568409986887264606134616475288964881837755586237401n;
  return name === "Curve25519" ? { ...edwards, a: 121665n, b: 1n, Gx: 9n, Gy } : undefined;
}

export interface AgentKey {
  readonly grip: string;
  /** The length of the modulus, or of one coordinate. */
  readonly size: number;
  readonly isRsa: boolean;
  /** Set for the curves whose points have two coordinates. */
  readonly weierstrass?: ECDSA;
}

/** Gives nothing for a key of an algorithm that this client does not use. */
export function agentKeyOf({ algorithm, algorithmName, fields, bits = 0, unusable }: PublicKey): AgentKey | undefined {
  if (unusable) return undefined;
  if (algorithm <= KeyAlgorithm.rsaSignOnly)
    return { grip: toHex(sha1(signed(fields[0]))), size: Math.ceil(bits / 8), isRsa: true };
  const weierstrass: ECDSA | undefined = WEIERSTRASS[algorithmName];
  const domain = weierstrass?.Point.CURVE() ?? domain25519(algorithmName);
  if (!domain || algorithm === KeyAlgorithm.ed25519) return undefined;
  const size = byteLength(domain.p);
  const values = {
    p: fromInteger(domain.p),
    a: stripZeros(fromInteger(domain.a)),
    b: fromInteger(domain.b),
    g: concat([4, fromInteger(domain.Gx, size), fromInteger(domain.Gy, size)]),
    n: fromInteger(domain.n),
    q: weierstrass ? fields[1] : nativePoint(fields[1], size),
  };
  return { grip: toHex(sha1(concat(Object.entries(values).map(writeExpression)))), size, isRsa: false, weierstrass };
}
