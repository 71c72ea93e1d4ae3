/** What a file is that holds no OpenPGP data, so that whoever chose it can be told. */
import { normalizeEncoding } from "../armor/encoding.ts";
import { decodeOctets } from "../bytes.ts";
import { SealwaxError } from "../errors.ts";

/** Each pattern is for the start of a file, with its octets as characters. The first that fits counts. */
const FORMATS = {
  empty: [/^\s*$/, "empty"],
  keybox: [/^.{8}KBXf/s, "a GnuPG keybox"],
  keyboxd: [
    /^SQLite format 3\0/,
    "a database, such as GnuPG's pubring.db; export the keys from it with gpg --armor --export",
  ],
  "agent-key": [
    /^(?:Key: \(|\(\d\d:)(?:protected-|shadowed-)?private-key/m,
    "a file from GnuPG's private-keys-v1.d, which is only a part of a key; export the whole with gpg --armor --export-secret-keys",
  ],
  trustdb: [/^.gpg[^!-~]/s, "GnuPG's trust database, which has no keys; they are in pubring.kbx or pubring.gpg"],
  "stored-revocation": [
    /^:-----BEGIN PGP/m,
    "a stored GnuPG revocation; to use it, remove the colon before its BEGIN line",
  ],
  ssh: [/-----BEGIN OPENSSH|---- BEGIN SSH2|^PuTTY-User-Key|^(?:sk-)?(?:ssh-|ecdsa-sha2-)\S{1,40} AAAA/m, "an SSH key"],
  age: [/^AGE-SECRET-KEY-1|^age1\w{50}|^age-encryption\.org|-----BEGIN AGE/m, "a key or a file of the program age"],
  pkcs12: [/^0(?:\x82..|\x83...|\x80)\cB\cA\cC/s, "a PKCS #12 file, which holds an X.509 key for S/MIME"],
  x509: [
    /-----BEGIN [A-Z0-9 ]{0,20}(?:CERTIFICATE|REQUEST|PRIVATE KEY|PUBLIC KEY|PKCS7|CMS)-----|^0(?:\x82..|\x80)[0\cB\cF]/s,
    "an X.509 or S/MIME file",
  ],
  pdf: [/^%PDF/, "a PDF document"],
  zip: [/^PK[^!-~]{2}/, "a ZIP archive or an office document; unpack it, or copy the text out of it"],
  archive: [/^.\x8b\cH|^BZh\d1AY|^\xfd7zXZ|^7z\xbc\xaf|^Rar![^!-~]|^.{257}ustar/s, "an archive; unpack it first"],
  office: [/^\xd0\xcf\cQ\xe0/, "an office document or an Outlook mail; copy the text out of it"],
  picture: [
    /^\x89PNG|^\xff\xd8\xff|^GIF8[79]a|^RIFF....WEBP|^....ftyp(?:hei|avif)|^II\*\0|^MM\0\*|<svg\s/s,
    "a picture",
  ],
  "web-page": [/<!doctype html|<html[\s>]/i, "a web page"],
} as const satisfies Record<string, readonly [RegExp, string]>;

export type SniffedFormat = keyof typeof FORMATS;

const KINDS = Object.keys(FORMATS) as SniffedFormat[];
const SAMPLE = 4096;

/** A guess, which is worth asking for only once the file has turned out to hold nothing that can be read. */
export function sniffFormat(bytes: Uint8Array): SniffedFormat | undefined {
  const start = bytes.subarray(0, SAMPLE);
  const readings = [String.fromCharCode(...start), decodeOctets(normalizeEncoding(start))];
  return KINDS.find((kind) => readings.some((text) => FORMATS[kind][0].test(text)));
}

/** Whether a file that could begin with a packet is one of the formats that begin with such an octet too. */
export function hasOtherMagic(bytes: Uint8Array): boolean {
  const start = String.fromCharCode(...bytes.subarray(0, 6));
  return [FORMATS.archive, FORMATS.office, FORMATS.picture].some(([pattern]) => pattern.test(start));
}

export function notOpenPgp(bytes: Uint8Array): SealwaxError {
  const kind = sniffFormat(bytes);
  const guess = kind ? `: it seems to be ${FORMATS[kind][1]}` : "";
  return new SealwaxError("wrong-data", `The input holds no OpenPGP data${guess}`);
}
