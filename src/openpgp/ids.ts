/** The numbers that OpenPGP gives to things: RFC 9580 sections 5 and 9, RFC 9980 section 2. */

export const Tag = {
  publicKeySessionKey: 1,
  signature: 2,
  passwordSessionKey: 3,
  onePassSignature: 4,
  secretKey: 5,
  publicKey: 6,
  secretSubkey: 7,
  compressed: 8,
  unprotectedData: 9,
  marker: 10,
  literal: 11,
  trust: 12,
  userId: 13,
  publicSubkey: 14,
  userAttribute: 17,
  protectedData: 18,
  libreOcbData: 20,
  padding: 21,
} as const;

export const KeyAlgorithm = {
  rsa: 1,
  rsaEncryptOnly: 2,
  rsaSignOnly: 3,
  elgamal: 16,
  dsa: 17,
  ecdh: 18,
  ecdsa: 19,
  eddsaLegacy: 22,
  x25519: 25,
  x448: 26,
  ed25519: 27,
  ed448: 28,
  mlDsa65Ed25519: 30,
  mlDsa87Ed448: 31,
  slhDsa128s: 32,
  slhDsa128f: 33,
  slhDsa256s: 34,
  mlKem768X25519: 35,
  mlKem1024X448: 36,
} as const;

export const Cipher = {
  idea: 1,
  tripleDes: 2,
  cast5: 3,
  blowfish: 4,
  aes128: 7,
  aes192: 8,
  aes256: 9,
  twofish: 10,
  camellia128: 11,
  camellia192: 12,
  camellia256: 13,
} as const;

export const Aead = { eax: 1, ocb: 2, gcm: 3 } as const;

export const Hash = {
  md5: 1,
  sha1: 2,
  ripemd160: 3,
  sha256: 8,
  sha384: 9,
  sha512: 10,
  sha224: 11,
  sha3_256: 12,
  sha3_512: 14,
} as const;

export const Compression = { none: 0, zip: 1, zlib: 2, bzip2: 3 } as const;

export const SignatureType = {
  binary: 0x00,
  text: 0x01,
  standalone: 0x02,
  genericCertification: 0x10,
  personaCertification: 0x11,
  casualCertification: 0x12,
  positiveCertification: 0x13,
  attestation: 0x16,
  subkeyBinding: 0x18,
  primaryKeyBinding: 0x19,
  directKey: 0x1f,
  keyRevocation: 0x20,
  subkeyRevocation: 0x28,
  certificationRevocation: 0x30,
  timestamp: 0x40,
  confirmation: 0x50,
} as const;

export const KeyFlag = {
  certify: 0x01,
  sign: 0x02,
  encryptCommunications: 0x04,
  encryptStorage: 0x08,
  split: 0x10,
  authenticate: 0x20,
  shared: 0x80,
} as const;

export const ENCRYPT_FLAGS = KeyFlag.encryptCommunications | KeyFlag.encryptStorage;

export const Feature = { seipd1: 0x01, seipd2: 0x08 } as const;

export const RevocationReason = { none: 0, superseded: 1, compromised: 2, retired: 3, userIdInvalid: 32 } as const;

/** The name under which `table` lists `id`, or the number itself. */
export function nameOf(table: Readonly<Record<string, number>>, id: number): string {
  return Object.keys(table).find((name) => table[name] === id) ?? String(id);
}
