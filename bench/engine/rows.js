/** The work that is timed. A row gives a function for each contestant, and a `check` of what they return. */
import * as openpgp from "openpgp";
import { Aead, Certificate, Cipher, decrypt, encrypt, SecretKey } from "sealwax";

export const PASSPHRASE = "six words that nobody would guess";
export const SIZES = { small: 25e6, large: 250e6 };

function noise(length) {
  const bytes = new Uint8Array(length);
  for (let i = 0; i < length; i += 65536) crypto.getRandomValues(bytes.subarray(i, i + 65536));
  return bytes;
}

/** Sixteen letters at random, which shrink to about half. */
const letters = (length) => noise(length).map((octet) => 97 + (octet & 15));

function same(a, b) {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return a.length === b.length;
}

const unlockers = (file) => ({
  sealwax: async () => (await SecretKey.parseAll(file))[0].unlock(PASSPHRASE),
  peer: async () =>
    openpgp.decryptKey({ privateKey: await openpgp.readPrivateKey({ binaryKey: file }), passphrase: PASSPHRASE }),
});

/** Each library's way to sign and encrypt to the key in `file`, and to decrypt and verify. */
async function parties(file, { armor, signed = true, config }) {
  const [ours, theirs] = [await unlockers(file).sealwax(), await unlockers(file).peer()];
  const theirsPublic = theirs.toPublic();
  return {
    sealwax: {
      encrypt: (data) => encrypt(data, { to: [ours.certificate], signWith: signed ? [ours] : [], armor }),
      async decrypt(message) {
        const { data, signatures, ...how } = await decrypt(message, { keys: [ours], signers: [ours.certificate] });
        return { data, valid: signatures[0]?.status === "valid", how };
      },
    },
    peer: {
      encrypt: async (binary) =>
        openpgp.encrypt({
          message: await openpgp.createMessage({ binary }),
          encryptionKeys: theirsPublic,
          signingKeys: signed ? theirs : [],
          format: armor ? "armored" : "binary",
          config,
        }),
      async decrypt(encrypted) {
        const message = await openpgp.readMessage(armor ? { armoredMessage: encrypted } : { binaryMessage: encrypted });
        const keys = { decryptionKeys: theirs, verificationKeys: theirsPublic };
        const { data, signatures } = await openpgp.decrypt({ message, ...keys, format: "binary" });
        return { data, valid: (await signatures[0]?.verified) ?? false };
      },
    },
    /** Both libraries must have written what the row says, with AES-256. */
    isRight: ({ data, valid, how }, expected) =>
      same(data, expected) &&
      valid === signed &&
      (!how || (how.format === (signed ? "seipd1" : "seipd2") && how.sessionKey.cipher === Cipher.aes256)),
  };
}

const seipd1 = (name, config) => async (load) => parties(await load(name), { armor: true, config });

/** A key that asks for one mode before all others. */
const seipd2 = (mode) => async () => {
  const config = { aeadProtect: true, preferredAEADAlgorithm: mode };
  const options = { userIDs: { name: "Alice" }, passphrase: PASSPHRASE, format: "binary", config };
  return parties((await openpgp.generateKey(options)).privateKey, { armor: false, signed: false, config });
};

/** Each library's message is checked by the other. */
const encrypting = (setUp) => async (load) => {
  const [{ sealwax, peer, isRight }, data] = [await setUp(load), noise(SIZES.small)];
  return {
    sealwax: () => sealwax.encrypt(data),
    peer: () => peer.encrypt(data),
    check: async (message, by) => isRight(await (by === "peer" ? sealwax : peer).decrypt(message), data),
  };
};

/** Both decrypt the same message: by default one that OpenPGP.js made, which declares the length of its data. */
const decrypting =
  (setUp, { length = SIZES.small, fill = noise, repeats, write = ({ peer }, data) => peer.encrypt(data) } = {}) =>
  async (load) => {
    const [{ sealwax, peer, isRight }, data] = [await setUp(load), fill(length)];
    const message = await write({ sealwax, peer }, data);
    const check = (result) => isRight(result, data);
    return { sealwax: () => sealwax.decrypt(message), peer: () => peer.decrypt(message), check, repeats };
  };

async function asStream({ sealwax }, data) {
  return new Uint8Array(await new Response(await sealwax.encrypt(new Blob([data]).stream())).arrayBuffer());
}

const unlocking = (name) => async (load) => ({
  ...unlockers(await load(name)),
  check: (key, by) =>
    by === "peer" ? key.getKeys().every(({ keyPacket }) => keyPacket.isDecrypted()) : key.stillLocked.length === 0,
});

/** A short message under a password, with the Argon2 that Sealwax writes: 64 MiB, 3 passes and 4 lanes. */
async function argon2() {
  const [data, passwords] = [noise(16), [PASSPHRASE]];
  const binaryMessage = await encrypt(data, { passwords, s2k: "argon2" });
  return {
    sealwax: () => decrypt(binaryMessage, { passwords }),
    peer: async () =>
      openpgp.decrypt({ message: await openpgp.readMessage({ binaryMessage }), passwords, format: "binary" }),
    check: (result) => same(result.data, data),
  };
}

/** Which keys, subkeys and user IDs hold on the day when the keyring was released. */
async function validating(load) {
  const [file, date] = [await load("keyring"), new Date("2022-12-24")];
  const holds = (pending) =>
    pending.then(
      () => true,
      () => false,
    );
  const all = (keys, validate) => Promise.all(keys.map(validate));
  const count = (await openpgp.readKeys({ binaryKeys: file })).length;
  return {
    sealwax: async () =>
      all(await Certificate.parseAll(file), async (key) => {
        const view = await key.at(date);
        return view.status === "valid" && view.userIds.some(({ status }) => status === "valid");
      }),
    peer: async () =>
      all(await openpgp.readKeys({ binaryKeys: file }), async (key) => {
        await all([...key.users, ...key.subkeys], (part) => holds(part.verify(date)));
        // Only here does it check back-signatures, which Sealwax always does.
        const signing = key.subkeys.filter(({ bindingSignatures }) =>
          bindingSignatures.some((one) => one.embeddedSignature),
        );
        await all(signing, (subkey) => holds(key.getSigningKey(subkey.getKeyID(), date)));
        return holds(key.verifyPrimaryKey(date));
      }),
    check: (verdicts) => verdicts.length === count && verdicts.filter(Boolean).length > count / 2,
  };
}

const [V1, OCB, GCM] = [seipd1("curve25519.key"), seipd2(Aead.ocb), seipd2(Aead.gcm)];
const ZLIB = seipd1("curve25519.key", { preferredCompressionAlgorithm: openpgp.enums.compression.zlib });
const MAIL = { length: 2000, repeats: 100 };

export const RACES = {
  "25 MB, armored, SEIPD v1: sign and encrypt": { target: 2, prepare: encrypting(V1) },
  "25 MB, armored, SEIPD v1: decrypt and verify": { target: 2, prepare: decrypting(V1) },
  "25 MB, armored, SEIPD v1, ZLIB: decrypt and verify": { target: 2, prepare: decrypting(ZLIB, { fill: letters }) },
  "25 MB, OCB: encrypt": { target: 4, prepare: encrypting(OCB) },
  "25 MB, OCB: decrypt": { target: 10, prepare: decrypting(OCB) },
  "25 MB, GCM: encrypt": { target: 2, prepare: encrypting(GCM) },
  "25 MB, GCM: decrypt": { target: 2, prepare: decrypting(GCM) },
  "25 MB, GCM, written as a stream: decrypt": { prepare: decrypting(GCM, { write: asStream }) },
  "Unlock a key from GnuPG, Curve25519": { target: 2, prepare: unlocking("curve25519.key") },
  "Unlock a key from GnuPG, RSA 3072": { target: 2, prepare: unlocking("rsa.key") },
  "Decrypt with a password, Argon2 of 64 MiB": { prepare: argon2 },
  "A small mail, Curve25519: decrypt and verify": { target: 1.5, prepare: decrypting(V1, MAIL) },
  "A small mail, RSA 3072: decrypt and verify": {
    target: 1.5,
    prepare: decrypting(seipd1("rsa.key"), { ...MAIL, repeats: 20 }),
  },
  "Parse and validate Debian's maintainer keyring": { target: 2, prepare: validating },
};

/** Sealwax alone, at both sizes. */
const growing = (setUp, direction) => async (load) => {
  const { sealwax, isRight } = await setUp(load);
  const data = { small: noise(SIZES.small), large: noise(SIZES.large) };
  const row = {
    check: async (result, size) =>
      isRight(direction === "encrypt" ? await sealwax.decrypt(result) : result, data[size]),
  };
  for (const size of Object.keys(SIZES)) {
    const input = direction === "encrypt" ? data[size] : await sealwax.encrypt(data[size]);
    row[size] = () => sealwax[direction](input);
  }
  return row;
};

export const GROWTH = {
  "Library, armored, SEIPD v1: sign and encrypt": growing(V1, "encrypt"),
  "Library, armored, SEIPD v1: decrypt and verify": growing(V1, "decrypt"),
  "Library, OCB: encrypt": growing(OCB, "encrypt"),
  "Library, OCB: decrypt": growing(OCB, "decrypt"),
};

/** A string that was joined from pieces is copied into one when it is first searched or indexed. */
function flattened(text) {
  text.indexOf("\n");
  return text;
}

async function armoring(load) {
  const [{ sealwax, peer, isRight }, data] = [await V1(load), noise(SIZES.large)];
  return {
    sealwax: () => sealwax.encrypt(data),
    flattened: async () => flattened(await sealwax.encrypt(data)),
    peer: () => peer.encrypt(data),
    check: async (message) => isRight(await sealwax.decrypt(message), data),
  };
}

/** `target` is the most memory, as a multiple of the result's size. */
export const MEMORY = { "250 MB to armor: sign and encrypt": { target: 2, prepare: armoring } };
