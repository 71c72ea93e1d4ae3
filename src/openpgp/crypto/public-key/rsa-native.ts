/** RSA signatures through WebCrypto, which checks one many times as fast as BigInt does, but needs the whole message. */
import { EMPTY, fromHex, padStart, stripZeros } from "../../bytes.ts";
import { borrowed, preferNative, source } from "../../platform.ts";
import { hashInfo } from "../hash.ts";
import { derParts } from "./der.ts";
import type { Fields } from "./scheme.ts";

const ZERO = Uint8Array.of(0);
const NAME = "RSASSA-PKCS1-v1_5";

/** By key and by hash, since WebCrypto ties the two together. A key checks all of its certificate's signatures. */
const imported = new WeakMap<Fields, Map<string, Promise<CryptoKey>>>();

/** The identifier rsaEncryption, without parameters. */
const ALGORITHM = fromHex("300d06092a864886f70d0101010500");

/** RFC 3279 section 2.3.1. */
function subjectPublicKeyInfo(fields: Fields): Uint8Array[] {
  const [n, e] = fields.map(stripZeros).map((number) => derParts(0x02, number[0] < 0x80 ? EMPTY : ZERO, number));
  return derParts(0x30, ALGORITHM, ...derParts(0x03, ZERO, ...derParts(0x30, ...n, ...e)));
}

function importKey(subtle: SubtleCrypto, fields: Fields, hash: string): Promise<CryptoKey> {
  const keys = imported.get(fields) ?? new Map<string, Promise<CryptoKey>>();
  const key =
    keys.get(hash) ??
    subtle.importKey("spki", borrowed(subjectPublicKeyInfo(fields)), { name: NAME, hash }, false, ["verify"]);
  imported.set(fields, keys.set(hash, key));
  return key;
}

export async function confirmRsa(
  fields: Fields,
  message: readonly Uint8Array[],
  [signature]: Fields,
  hash: number,
): Promise<boolean> {
  const { webName } = hashInfo(hash);
  if (!webName) return false;
  return preferNative(
    async (subtle) => {
      const padded = padStart(signature, stripZeros(fields[0]).length);
      return subtle.verify(NAME, await importKey(subtle, fields, webName), source(padded), borrowed(message));
    },
    () => false,
  );
}
