// The build for browsers: the one for Node needs a further package for Brainpool and secp256k1.
import * as openpgp from "../../../node_modules/openpgp/dist/openpgp.mjs";
import { bytes, once, textOf } from "../support/helpers.ts";
import { PASSWORD } from "./peer.ts";

// That build asks for the browser's name, and Node 20 has none.
globalThis.navigator ??= { userAgent: "" };

/** OpenPGP.js has these algorithms, but turns them down unless it is told otherwise. */
const BASE = { rejectPublicKeyAlgorithms: new Set(), rejectCurves: new Set(), s2kIterationCountByte: 96 };

const isArmored = (input) => textOf(input.subarray(0, 5)) === "-----";
const either = (input, name) =>
  isArmored(input) ? { [`armored${name}`]: textOf(input) } : { [`binary${name}`]: input };

async function checked({ data, signatures }) {
  await signatures[0].verified;
  return typeof data === "string" ? bytes(data) : data;
}

export function openpgpJsPeer() {
  const load = once(async ({ secret }) => {
    const privateKey = await openpgp.readPrivateKey(either(secret, "Key"));
    return privateKey.isDecrypted()
      ? privateKey
      : openpgp.decryptKey({ privateKey, passphrase: PASSWORD, config: BASE });
  });
  const messageOf = (data, text) => openpgp.createMessage(text ? { text: textOf(data) } : { binary: data });
  return {
    async generate({ config, keyType }) {
      const common = { userIDs: { name: "Throwaway" }, passphrase: PASSWORD, format: "binary" };
      return (await openpgp.generateKey({ ...common, ...keyType, config: { ...BASE, ...config } })).privateKey;
    },
    async encrypt(data, { key, password }, { config, options, text }) {
      const own = key && (await load(key));
      const secrets = { encryptionKeys: own?.toPublic(), signingKeys: own, passwords: password && PASSWORD };
      const message = await messageOf(data, text);
      return openpgp.encrypt({ message, ...secrets, ...options, format: "binary", config: { ...BASE, ...config } });
    },
    async decrypt(input, { key, unsigned }) {
      const own = key && (await load(key));
      const secrets = own ? { decryptionKeys: own, verificationKeys: own.toPublic() } : { passwords: PASSWORD };
      const message = await openpgp.readMessage(either(input, "Message"));
      const result = await openpgp.decrypt({ message, ...secrets, format: "binary", config: BASE });
      return key && !unsigned ? checked(result) : result.data;
    },
    async sign(data, key, mode, { config, text }) {
      const message = await (mode === "cleartext"
        ? openpgp.createCleartextMessage({ text: textOf(data) })
        : messageOf(data, text));
      const signingKeys = await load(key);
      return bytes(
        await openpgp.sign({
          message,
          signingKeys,
          recipientKeys: signingKeys,
          detached: mode === "detached",
          config: { ...BASE, ...config },
        }),
      );
    },
    async verify(signed, key, mode, data) {
      const read = {
        detached: async () => ({
          message: await messageOf(data),
          signature: await openpgp.readSignature(either(signed, "Signature")),
        }),
        inline: async () => ({ message: await openpgp.readMessage(either(signed, "Message")), format: "binary" }),
        cleartext: async () => ({ message: await openpgp.readCleartextMessage({ cleartextMessage: textOf(signed) }) }),
      };
      const verificationKeys = await openpgp.readKey({ binaryKey: key.certificate.toBytes() });
      return checked(await openpgp.verify({ ...(await read[mode]()), verificationKeys, config: BASE }));
    },
    close() {},
  };
}
