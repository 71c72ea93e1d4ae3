/** Public-key algorithms by id: RFC 9580 section 9.1, RFC 9980 section 2. */
import { unsupported } from "../../errors.ts";
import { KeyAlgorithm } from "../../ids.ts";
import { ecdsa, eddsaLegacy } from "./curve-signatures.ts";
import { dsa } from "./dsa.ts";
import { ecdh } from "./ecdh.ts";
import { elgamal } from "./elgamal.ts";
import { mlKem768X25519, mlKem1024X448, x448, x25519 } from "./raw-key-encryption.ts";
import {
  ed448,
  ed25519,
  mlDsa65Ed25519,
  mlDsa87Ed448,
  slhDsa128f,
  slhDsa128s,
  slhDsa256s,
} from "./raw-key-signatures.ts";
import { rsa } from "./rsa.ts";
import type { Scheme } from "./scheme.ts";

const SCHEMES: Readonly<Record<keyof typeof KeyAlgorithm, Scheme>> = {
  rsa,
  rsaEncryptOnly: { ...rsa, signing: undefined },
  rsaSignOnly: { ...rsa, encryption: undefined },
  elgamal,
  dsa,
  ecdh,
  ecdsa,
  eddsaLegacy,
  x25519,
  x448,
  ed25519,
  ed448,
  mlDsa65Ed25519,
  mlDsa87Ed448,
  slhDsa128s,
  slhDsa128f,
  slhDsa256s,
  mlKem768X25519,
  mlKem1024X448,
};

const BY_ID = new Map<number, Scheme>(
  Object.entries(KeyAlgorithm).map(([name, id]) => [id, SCHEMES[name as keyof typeof KeyAlgorithm]]),
);

export function findScheme(algorithm: number): Scheme | undefined {
  return BY_ID.get(algorithm);
}

export function schemeOf(algorithm: number): Scheme {
  const scheme = findScheme(algorithm);
  if (!scheme) throw unsupported(`Public-key algorithm ${algorithm}`);
  return scheme;
}

/** RSA has three ids, and a packet need not use the same one as its key. */
export function sameAlgorithm(a: number, b: number): boolean {
  return a === b || (a <= KeyAlgorithm.rsaSignOnly && b <= KeyAlgorithm.rsaSignOnly);
}
