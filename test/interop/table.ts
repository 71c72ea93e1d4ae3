/**
 * What is exchanged with whom. A row names a scenario, what Sealwax is told (`ours`, absent if it only reads), what
 * the messages must show (`shows`), and in one cell for each peer that takes part, what that peer is told.
 */
import { Aead, Cipher, Compression, Hash } from "../../src/index.ts";
import { cipherInfo } from "../../src/openpgp/crypto/cipher.ts";
import { noise, QUICK } from "./support/helpers.ts";

export const PEERS = { gpg: "GnuPG 2.2", gpg1: "GnuPG 1.4", rnp: "RNP", sq: "Sequoia", js: "OpenPGP.js" };

/** The peer reads this, but cannot be told to write it. */
const TO = { only: "to" };
/** The peer uses such keys, but does not make them, so GnuPG 2.2 does. */
const BORROWED = { borrowed: true };
const ALL = { gpg: {}, gpg1: {}, rnp: {}, sq: {}, js: {} };
const SMALL_ARGON2 = { passes: 1, parallelism: 2, memoryExponent: 10 };
const JS_ARGON2 = { s2kType: 4, s2kArgon2Params: SMALL_ARGON2 };

const told = (...args) => ({ args });
const bothGnupgs = (...args) => ({ gpg: { args }, gpg1: { args } });
const configured = (config) => ({ config });

const RSA = { primary: ["RSA", 2048], subkey: ["RSA", 2048] };
const DSA = { primary: ["DSA", 2048], subkey: ["ELG-E", 2048] };
const CURVE_25519 = { primary: ["EDDSA", "ed25519"], subkey: ["ECDH", "cv25519"] };
const theirKey = (name, algorithms, cells) => ({ name, scenario: "theirKey", ours: {}, algorithms, cells });

const CURVES = [
  ["P-256", "nistp256", "nistP256"],
  ["P-384", "nistp384", "nistP384"],
  ["P-521", "nistp521", "nistP521"],
  ["brainpoolP256r1"],
  ["brainpoolP384r1"],
  ["brainpoolP512r1"],
  ["secp256k1"],
].map(([name, gnupgName = name, curve = name], i) =>
  theirKey(`ECDSA and ECDH on ${name}`, [name, name], {
    gpg: { primary: ["ECDSA", gnupgName], subkey: ["ECDH", gnupgName] },
    rnp: { answers: [19, i + 1] },
    ...(name.startsWith("P-") ? { sq: BORROWED } : {}),
    js: { keyType: { type: "ecc", curve } },
  }),
);

const jsKey = (name, algorithms, keyType, config) => theirKey(name, algorithms, { js: { keyType, config } });
const V6 = { v6Keys: true, aeadProtect: true };

const THEIR_KEYS = [
  theirKey("RSA", ["RSA", "RSA"], {
    gpg: RSA,
    gpg1: RSA,
    rnp: { answers: [1, 2048] },
    sq: { suite: "rsa3k" },
    js: { keyType: { type: "rsa", rsaBits: 2048 } },
  }),
  theirKey("DSA and ElGamal", ["DSA", "ElGamal"], { gpg: DSA, gpg1: DSA, rnp: BORROWED, js: BORROWED }),
  theirKey("DSA and RSA", ["DSA", "RSA"], {
    gpg: { ...DSA, subkey: RSA.subkey },
    rnp: { answers: [17, 2048] },
    sq: BORROWED,
  }),
  theirKey("Ed25519 and Curve25519, legacy form", ["Ed25519", "Curve25519"], {
    gpg: CURVE_25519,
    rnp: { answers: [22], protect: true },
    sq: {},
    js: { keyType: { type: "ecc", curve: "curve25519Legacy" } },
  }),
  ...CURVES,
  jsKey("v4 Ed25519 and X25519", ["Ed25519", "X25519"], { type: "curve25519" }),
  jsKey("v4 Ed448 and X448", ["Ed448", "X448"], { type: "curve448" }),
  jsKey("v6 Ed25519 and X25519, under Argon2", ["Ed25519", "X25519"], { type: "curve25519" }, { ...V6, ...JS_ARGON2 }),
  jsKey("v6 Ed448 and X448", ["Ed448", "X448"], { type: "curve448" }, V6),
  jsKey("v6 RSA", ["RSA", "RSA"], { type: "rsa", rsaBits: 2048 }, V6),
  jsKey("v6 P-384", ["P-384", "P-384"], { type: "ecc", curve: "nistP384" }, V6),
  theirKey("RSA under a simple S2K, 3DES and a two-octet sum", ["RSA", "RSA"], {
    gpg1: { ...RSA, ...told("--s2k-mode", "0", "--s2k-cipher-algo", "3DES", "--simple-sk-checksum") },
  }),
];

const ourKey = (name, profile, s2k, cells) => ({ name, scenario: "ourKey", ours: { profile, s2k }, cells });
const ARGON2 = { type: "argon2", ...SMALL_ARGON2 };
const OUR_KEYS = [
  ourKey("`compatible`", "compatible", QUICK, { gpg: {}, rnp: {}, sq: {}, js: {} }),
  ourKey("`compatible`, under Argon2", "compatible", ARGON2, { js: {} }),
  ourKey("`rsa3072`", "rsa3072", QUICK, ALL),
  ourKey("`rfc9580`", "rfc9580", ARGON2, { js: {} }),
  ourKey("`rfc9580-448`", "rfc9580-448", QUICK, { js: {} }),
  {
    name: "A stub in place of the primary secret",
    scenario: "stub",
    ours: {},
    cells: { gpg: CURVE_25519, gpg1: RSA, rnp: TO, sq: TO, js: TO },
  },
];

const CIPHERS = [
  ["AES-128", Cipher.aes128, "AES", "AES128"],
  ["AES-192", Cipher.aes192, "AES192"],
  ["AES-256", Cipher.aes256, "AES256"],
  ["IDEA", Cipher.idea, "IDEA"],
  ["3DES", Cipher.tripleDes, "3DES", "TRIPLEDES"],
  ["CAST5", Cipher.cast5, "CAST5"],
  ["Blowfish", Cipher.blowfish, "BLOWFISH"],
  ["Twofish", Cipher.twofish, "TWOFISH"],
  ["Camellia-128", Cipher.camellia128, "CAMELLIA128"],
  ["Camellia-192", Cipher.camellia192, "CAMELLIA192"],
  ["Camellia-256", Cipher.camellia256, "CAMELLIA256"],
].map(([name, cipher, gnupgName, rnpName = gnupgName]) => {
  const isAes = name.startsWith("AES");
  const sessionKey = { data: noise(cipherInfo(cipher).keySize), algorithm: rnpName.toLowerCase() };
  const js = isAes ? configured({ preferredSymmetricAlgorithm: cipher }) : { options: { sessionKey } };
  return {
    name,
    scenario: "encrypted",
    preferences: isAes ? { ciphers: [cipher] } : undefined,
    ours: isAes ? {} : undefined,
    shows: { cipher, format: "seipd1" },
    cells: {
      ...bothGnupgs("--force-mdc", "--cipher-algo", gnupgName),
      rnp: told("--cipher", rnpName),
      ...(isAes ? { sq: cipher === Cipher.aes256 ? {} : TO } : {}),
      ...(/IDEA|Camellia/.test(name) ? {} : { js }),
    },
  };
});

const MODES = ["ocb", "gcm", "eax"].flatMap((mode) =>
  [128, 192, 256].map((bits) => {
    const suite = { cipher: Cipher[`aes${bits}`], aead: Aead[mode] };
    return {
      name: `SEIPD v2, AES-${bits} in ${mode.toUpperCase()}`,
      scenario: "encrypted",
      profile: "rfc9580",
      preferences: { aeadSuites: [suite], ciphers: [suite.cipher] },
      ours: {},
      shows: { ...suite, format: "seipd2" },
      cells: {
        js: configured({
          aeadChunkSizeByte: 0,
          preferredSymmetricAlgorithm: suite.cipher,
          preferredAEADAlgorithm: suite.aead,
        }),
      },
    };
  }),
);

const PACKET_20 = ["ocb", "eax"].flatMap((mode) =>
  [
    ["AES-256", Cipher.aes256, "AES256"],
    ["Twofish", Cipher.twofish, "TWOFISH"],
    ["Camellia-128", Cipher.camellia128, "CAMELLIA128"],
  ].map(([name, cipher, rnpName]) => ({
    name: `Packet 20, ${name} in ${mode.toUpperCase()}`,
    scenario: "encrypted",
    shows: { cipher, aead: Aead[mode], format: "packet20" },
    cells: { rnp: told(`--aead=${mode}`, "--aead-chunk-bits", "2", "--cipher", rnpName) },
  })),
);

const password = (name, ours, shows, cells) => ({ name, scenario: "password", ours, shows, cells });
const RECIPIENTS = [
  password("Password, iterated S2K", { s2k: QUICK }, { s2k: "iterated" }, ALL),
  password("Password, salted S2K", undefined, { s2k: "salted" }, bothGnupgs("--s2k-mode", "1")),
  password("Password, simple S2K", undefined, { s2k: "simple" }, bothGnupgs("--s2k-mode", "0")),
  password("Password, Argon2", { s2k: ARGON2 }, { s2k: "argon2", format: "seipd1" }, { js: configured(JS_ARGON2) }),
  password(
    "Password, SEIPD v2",
    { s2k: ARGON2, format: "seipd2" },
    { s2k: "argon2", format: "seipd2" },
    { js: configured({ ...JS_ARGON2, aeadProtect: true }) },
  ),
  password("Password, packet 20", undefined, { format: "packet20" }, { rnp: told("--aead=ocb") }),
  {
    name: "A key and a password in one message",
    scenario: "mixed",
    ours: { s2k: QUICK },
    shows: { s2k: "iterated" },
    cells: ALL,
  },
  {
    name: "Hidden recipient",
    scenario: "encrypted",
    ours: { hide: true },
    // GnuPG reports a failure for each key that it tries in vain.
    alone: true,
    shows: { hidden: true },
    cells: { ...bothGnupgs("--throw-keyids"), sq: TO, js: { options: { wildcard: true } } },
  },
  {
    name: "No integrity protection: refused",
    scenario: "unprotected",
    cells: { gpg: told("--rfc2440", "--cipher-algo", "CAST5"), gpg1: told("--disable-mdc", "--cipher-algo", "CAST5") },
  },
];

const COMPRESSION = [
  ["No compression", "none", "uncompressed", ["-z", "0"]],
  ["ZIP", "zip", "zip", ["--zip"]],
  ["ZLIB", "zlib", "zlib", ["--zlib"]],
  ["BZip2", "bzip2", "bzip2", ["--bzip"]],
].map(([name, compression, gnupgName, rnpArgs]) => ({
  name,
  scenario: "encrypted",
  large: true,
  preferences: { compression: [Compression[compression]] },
  ours: { compression },
  shows: { compression: Compression[compression] },
  cells: {
    ...bothGnupgs("--compress-algo", gnupgName),
    rnp: told(...rnpArgs),
    sq: { sqArgs: ["--compression", compression] },
    js: compression === "bzip2" ? TO : configured({ preferredCompressionAlgorithm: Compression[compression] }),
  },
}));
const PADDED = {
  name: "ZIP with padding after it",
  scenario: "encrypted",
  large: true,
  shows: { compression: Compression.zip },
  cells: { sq: { sqArgs: ["--compression", "pad"] } },
};

const signed = (name, mode, ours, shows, cells, status) => ({
  name,
  scenario: "signed",
  profile: "rsa3072",
  mode,
  ours,
  shows,
  cells,
  status,
});
const TEXT = { ...bothGnupgs("--textmode"), rnp: TO, sq: told("--as=text"), js: { text: true } };
const jsHash = (hash) => ({ config: { preferredHashAlgorithm: hash }, preferences: { hashes: [hash] } });
const SIGNATURES = [
  signed("Detached", "detached", {}, { type: 0 }, ALL),
  signed("Detached, text", "detached", { text: true }, { type: 1 }, TEXT),
  signed("Inline", "inline", {}, { type: 0 }, ALL),
  signed("Inline, text", "inline", { text: true }, { type: 1 }, TEXT),
  signed("Cleartext", "cleartext", {}, { type: 1 }, ALL),
  { ...signed("Cleartext, v6", "cleartext", {}, { version: 6 }, { js: {} }), profile: "rfc9580" },
  signed(
    "Version 3, inline",
    "inline",
    undefined,
    { version: 3 },
    { gpg1: told("--force-v3-sigs", "--digest-algo", "SHA256") },
  ),
  ...[224, 256, 384, 512].map((bits) => {
    const hash = Hash[`sha${bits}`];
    return signed(
      `SHA-${bits}`,
      "detached",
      { hash },
      { hash },
      {
        ...bothGnupgs("--digest-algo", `SHA${bits}`),
        rnp: told("--hash", `SHA${bits}`),
        sq: bits === 512 ? {} : TO,
        js: jsHash(hash),
      },
    );
  }),
  ...[256, 512].map((bits) => {
    const hash = Hash[`sha3_${bits}`];
    return signed(
      `SHA3-${bits}`,
      "detached",
      { hash },
      { hash },
      { rnp: told("--hash", `SHA3-${bits}`), js: jsHash(hash) },
    );
  }),
  ...[
    ["SHA-1", Hash.sha1, "SHA1"],
    ["RIPEMD-160", Hash.ripemd160, "RIPEMD160"],
  ].map(([name, hash, id]) =>
    signed(
      `${name}: correct, and refused`,
      "detached",
      undefined,
      { hash },
      { ...bothGnupgs("--digest-algo", id), rnp: told("--hash", id) },
      "refused",
    ),
  ),
  signed(
    "MD5: correct, and refused",
    "detached",
    undefined,
    { hash: Hash.md5 },
    { gpg1: told("--digest-algo", "MD5") },
    "refused",
  ),
];

export const TABLE = {
  "Keys that the peer makes": THEIR_KEYS,
  "Keys that Sealwax makes": OUR_KEYS,
  "Ciphers and modes": [...CIPHERS, ...MODES, ...PACKET_20],
  Recipients: RECIPIENTS,
  Compression: [...COMPRESSION, PADDED],
  Signatures: SIGNATURES,
};

/** `from` the peer to Sealwax, and `to` the peer from Sealwax. */
export function directions(row, cell) {
  if (!cell) return [];
  return cell.only ? [cell.only] : row.ours ? ["from", "to"] : ["from"];
}

export function renderTable() {
  const line = (cells) => `| ${cells.join(" | ")} |\n`;
  const word = (row, cell) => {
    const ways = directions(row, cell);
    return (ways.length === 2 ? "both" : (ways[0] ?? "–")) + (cell?.borrowed ? "¹" : "");
  };
  const ids = Object.keys(PEERS);
  const section = ([title, rows]) =>
    line([title, ...Object.values(PEERS)]) +
    line(["---", ...ids.map(() => "---")]) +
    rows.map((row) => line([row.name, ...ids.map((id) => word(row, row.cells[id]))])).join("");
  return Object.entries(TABLE).map(section).join("\n");
}
