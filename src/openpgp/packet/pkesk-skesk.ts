/** The packets that carry a session key: RFC 9580 sections 5.1 and 5.3, and LibrePGP's version 5 for passwords. */
import { concat, EMPTY, fromHex, Reader, sized, toHex } from "../bytes.ts";
import { aeadInfo } from "../crypto/aead.ts";
import type { Fields } from "../crypto/public-key/scheme.ts";
import { schemeOf } from "../crypto/public-key/schemes.ts";
import { checkVersion6S2k, readS2k, type S2k, writeS2k } from "../crypto/s2k.ts";
import { unsupported } from "../errors.ts";
import { readLastFields, writeFields } from "./fields.ts";

export interface Pkesk {
  readonly kind: "key";
  readonly version: number;
  /** The key ID in version 3, the fingerprint in version 6, and nothing for a hidden recipient. */
  readonly recipient?: string;
  readonly algorithm: number;
  readonly fields: Fields;
}

export interface Skesk {
  readonly kind: "password";
  readonly version: number;
  readonly cipher: number;
  /** Zero in version 4, whose IV is empty too. */
  readonly aead: number;
  readonly s2k: S2k;
  readonly iv: Uint8Array;
  readonly wrapped: Uint8Array;
}

export type Esk = Pkesk | Skesk;

function layoutOf(algorithm: number) {
  const { encryption } = schemeOf(algorithm);
  if (!encryption) throw unsupported(`Encrypting with algorithm ${algorithm}`);
  return encryption.layout;
}

export function readPkesk(body: Uint8Array): Pkesk {
  const reader = new Reader(body);
  const version = reader.uint();
  if (![2, 3, 6].includes(version)) throw unsupported(`A version ${version} session-key packet`);
  const id = version === 6 ? reader.sized().subarray(1) : reader.take(8);
  const algorithm = reader.uint();
  const recipient = id.some(Boolean) ? toHex(id) : undefined;
  return { kind: "key", version, recipient, algorithm, fields: readLastFields(reader, layoutOf(algorithm), version) };
}

export function writePkesk({ version, recipient, algorithm, fields }: Pkesk, keyVersion: number): Uint8Array {
  const id =
    version === 6
      ? sized(recipient ? concat([keyVersion, fromHex(recipient)]) : EMPTY)
      : fromHex(recipient ?? "0".repeat(16));
  return concat([version, id, algorithm, writeFields(fields, layoutOf(algorithm))]);
}

export function readSkesk(body: Uint8Array): Skesk {
  const reader = new Reader(body);
  const version = reader.uint();
  if (version < 4 || version > 6) throw unsupported(`A version ${version} password packet`);
  const head = version === 6 ? new Reader(reader.sized()) : reader;
  const cipher = head.uint();
  const aead = version === 4 ? 0 : head.uint();
  const s2k = readS2k(version === 6 ? new Reader(head.sized()) : head);
  if (version === 6) checkVersion6S2k(s2k);
  const iv = version === 4 ? EMPTY : head.take(aeadInfo(aead).nonceLength);
  return { kind: "password", version, cipher, aead, s2k, iv, wrapped: reader.rest() };
}

export function writeSkesk({ version, cipher, aead, s2k, iv, wrapped }: Skesk): Uint8Array {
  const specifier = writeS2k(s2k);
  const head = version === 6 ? sized(concat([cipher, aead, sized(specifier), iv])) : concat([cipher, specifier]);
  return concat([version, head, wrapped]);
}
