import { collect } from "../../openpgp/chunks.ts";
import type { Decryptor } from "../../openpgp/crypto/public-key/scheme.ts";
import type { Passphrase } from "../../openpgp/crypto/s2k.ts";
import { SealwaxError } from "../../openpgp/errors.ts";
import type { SecretKey } from "../../openpgp/key/secret-key.ts";
import { UnlockedKey } from "../../openpgp/key/unlocked-key.ts";
import { startDecrypting } from "../../openpgp/message/decrypt.ts";
import { encrypt } from "../../openpgp/message/encrypt.ts";
import type { SessionKey } from "../../openpgp/message/session-key.ts";
import type { SignatureVerdict } from "../../openpgp/message/verdict.ts";
import { requireText } from "../../openpgp/signature/line-ends.ts";
import { readAgentKeys } from "../gnupg/keys.ts";
import type { Command } from "../lib/command.ts";
import { Failure } from "../lib/failure.ts";
import { prepareOutput } from "../lib/files.ts";
import { print, stdin, stdinChunks, warn } from "../lib/io.ts";
import { readCertificates, readSecretKeys, readUnlockedKeys, unlock } from "../lib/key-files.ts";
import { chooseProfile, ENCRYPTION_PROFILES } from "../lib/profiles.ts";
import { formatSessionKey, readNewPassword, readPasswords, readSessionKey } from "../lib/values.ts";
import { createVerifier } from "../lib/verifications.ts";

export const encryptCommand: Command = {
  summary: "Encrypt to certificates and passwords",
  options: {
    as: "binary|text",
    "no-armor": "",
    "with-password": "PASSWORD...",
    "sign-with": "KEYS...",
    "with-key-password": "PASSWORD...",
    profile: "PROFILE",
    "session-key-out": "SESSIONKEY",
    for: "any|storage|communications",
  },
  operands: ["[CERTS...]"],
  streams: "< DATA > MESSAGE",
  exits: { unsupported: "unsupportedAlgorithm" },
  async run(args) {
    if (args.operands.length === 0 && !args.has("with-password"))
      throw new Failure("missingArgument", "Give a certificate, or --with-password");
    const purpose = args.choice("for", ["any", "storage", "communications"]);
    const writeSessionKey = prepareOutput(args.get("session-key-out"), { secret: true });
    const sessionKeys: SessionKey[] = [];
    const options = {
      text: args.choice("as", ["binary", "text"]) === "text",
      format: chooseProfile(ENCRYPTION_PROFILES, args.get("profile")),
      purpose: purpose === "any" ? undefined : purpose,
      armor: args.armor,
      passwords: args.all("with-password").map(readNewPassword),
      to: await readCertificates(args.operands),
      signWith: await readUnlockedKeys(args.all("sign-with"), args),
      onSessionKey: (sessionKey: SessionKey) => sessionKeys.push(sessionKey),
    };
    // Text is checked to its end first, since a failure must leave no ciphertext behind.
    const message = options.text
      ? await encrypt(await collect(requireText(stdinChunks())), options)
      : await encrypt(stdin(), options);
    await print(message, () => writeSessionKey(formatSessionKey(sessionKeys[0])));
  },
};

/** A key that is unlocked only if the message turns out to be for it. `onObstacle` hears why it could not serve. */
function unlockedOnDemand(
  key: SecretKey,
  passwords: readonly Passphrase[],
  onObstacle: (error: unknown) => void,
): UnlockedKey {
  let unlocked: Promise<UnlockedKey> | undefined;
  const decryptorFor = (fingerprint: string): Decryptor => ({
    async decrypt(ciphertext) {
      try {
        unlocked ??= unlock(key, passwords);
        const { decryptor } = (await unlocked).operationsOf(fingerprint);
        if (decryptor) return await decryptor.decrypt(ciphertext);
        if ((await unlocked).stillLocked.includes(fingerprint))
          throw new Failure("keyIsProtected", `No given password unlocks the subkey ${fingerprint}`);
        throw new Failure("cannotDecrypt", `The secret of the key ${fingerprint} is offline or on a smart card`);
      } catch (error) {
        onObstacle(error);
        return null;
      }
    },
  });
  const usable = key.certificate.keys.filter(({ unusable }) => !unusable);
  return UnlockedKey.from(
    key.certificate,
    Object.fromEntries(usable.map(({ fingerprint }) => [fingerprint, { decryptor: decryptorFor(fingerprint) }])),
  );
}

export const decryptCommand: Command = {
  summary: "Decrypt a message, and check its signatures",
  options: {
    "session-key-out": "SESSIONKEY",
    "with-session-key": "SESSIONKEY...",
    "with-password": "PASSWORD...",
    "with-key-password": "PASSWORD...",
    gnupg: "",
    "verifications-out": "VERIFICATIONS",
    "verify-with": "CERTS...",
    "verify-not-before": "DATE",
    "verify-not-after": "DATE",
  },
  renamed: { "verify-out": "verifications-out" },
  operands: ["[KEYS...]"],
  streams: "< MESSAGE > DATA",
  exits: { unsupported: "cannotDecrypt" },
  async run(args) {
    if (args.operands.length === 0 && !args.has("with-password") && !args.has("with-session-key")) {
      throw new Failure("missingArgument", "Give a key, --with-password or --with-session-key");
    }
    if (args.has("verify-with") !== args.has("verifications-out")) {
      throw new Failure("incompleteVerification", "--verify-with and --verifications-out go together");
    }
    if (!args.has("verify-with") && (args.has("verify-not-before") || args.has("verify-not-after"))) {
      throw new Failure("incompleteVerification", "Dates for signatures need --verify-with and --verifications-out");
    }
    const writeSessionKey = prepareOutput(args.get("session-key-out"), { secret: true });
    const writeVerifications = prepareOutput(args.get("verifications-out"));
    const verifier = await createVerifier(args.all("verify-with"), args, "verify-");
    const keyPasswords = readPasswords(args.all("with-key-password"));
    const obstacles: unknown[] = [];
    const onDemand = (key: SecretKey): UnlockedKey =>
      unlockedOnDemand(key, keyPasswords, (error) => obstacles.push(error));
    const keys = args.has("gnupg")
      ? await readAgentKeys(args, "decrypt")
      : (await readSecretKeys(args.operands, { whole: false, passwords: keyPasswords })).map(onDemand);
    const options = {
      ...verifier.options,
      keys,
      passwords: readPasswords(args.all("with-password")),
      sessionKeys: args.all("with-session-key").map(readSessionKey),
    };
    // Web Streams would copy all the data once on its way in, and once on its way out.
    const { opened, data, finish } = await startDecrypting(stdinChunks(), options).catch((error) => {
      throw error instanceof SealwaxError && error.code === "no-key" ? (obstacles[0] ?? error) : error;
    });
    const { sessionKey, weak, unannouncedCipher } = opened;
    let signatures: SignatureVerdict[] = [];
    await print(data, async () => {
      signatures = await finish();
      const verifications = verifier.report(signatures);
      writeSessionKey(formatSessionKey(sessionKey));
      writeVerifications(verifications);
    });
    if (unannouncedCipher) warn("The message is encrypted with a cipher that your key does not ask for");
    if (!args.has("debug")) return;
    if (weak) warn("The message is encrypted with an outdated cipher, or to an outdated key");
    for (const { reason } of signatures) if (reason) warn(reason);
  },
};
