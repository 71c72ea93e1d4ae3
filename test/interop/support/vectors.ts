/** Runs the cases of the published samples. Each field of a case's `expect` has to be found, or the case fails. */
import { createHash } from "node:crypto";
import { aeskw } from "@noble/ciphers/aes.js";
import { expect } from "vitest";
import { Certificate, decrypt, SealwaxError, SecretKey, UnlockedKey, verify } from "../../../src/index.ts";
import { SignatureHasher } from "../../../src/packets.ts";
import { manifest, readShared } from "../../support/shared-data.ts";
import { failure, fromHex, hex, textOf } from "./helpers.ts";
import { inspect } from "./inspect.ts";

export const CASES = ["rfc9580", "pqc", "librepgp"].flatMap((folder) =>
  manifest(folder).map((entry) => ({ ...entry, folder })),
);

export const needsTwoGiB = ({ note }) => /2 GiB/.test(note ?? "");

const iso = (time) => time.toISOString().replace(".000", "");

async function checkKey(sample, file) {
  const certificates = file.cert ? await Certificate.parseAll(file.cert) : [];
  if (file.key) {
    const [secret] = await SecretKey.parseAll(file.key);
    const unlocked = await secret.unlock(sample.keyPassword);
    for (const { fingerprint } of secret.certificate.keys) {
      const { signer, decryptor } = unlocked.operationsOf(fingerprint);
      expect(signer ?? decryptor).toBeDefined();
    }
    certificates.push(secret.certificate);
  }
  expect(certificates).not.toHaveLength(0);
  for (const certificate of certificates) {
    const { primaryKey, userIds, subkeys } = certificate;
    expect({ ...primaryKey, created: iso(primaryKey.created), userIds, subkeys }).toMatchObject(sample.expect);
    expect((await certificate.at()).status).toBe(/no self-signature/.test(sample.note) ? "invalid" : "valid");
  }
}

/** The shares are seen at the decryptor. The combined key stays inside, but only it unwraps the session key. */
async function postQuantumSteps(sample, message, key) {
  const [subkey] = key.certificate.subkeys;
  const { decryptor } = key.operationsOf(subkey.fingerprint);
  let shares = new Uint8Array();
  const watched = {
    async decrypt(ciphertext) {
      shares = await decryptor.decrypt(ciphertext);
      return shares;
    },
  };
  const keys = [UnlockedKey.from(key.certificate, { [subkey.fingerprint]: { decryptor: watched } })];
  const { esks, format } = await inspect(message, { keys });
  const [{ version, fields }] = esks;
  const { multiKeyCombineOutput, sessionKey } = sample.expect;
  const rewrapped = aeskw(fromHex(multiKeyCombineOutput)).encrypt(fromHex(sessionKey));
  return {
    pkeskVersion: version,
    seipdVersion: { seipd1: 1, seipd2: 2 }[format],
    ecdhKeyShare: hex(shares.subarray(0, -32)),
    mlkemKeyShare: hex(shares.subarray(-32)),
    multiKeyCombineOutput: hex(fields[2]).endsWith(hex(rewrapped)) ? multiKeyCombineOutput : "another key",
  };
}

async function decryptSample(sample, file, signers) {
  const secrets = file.key ? await SecretKey.parseAll(file.key) : [];
  const keys = await Promise.all(secrets.map((secret) => secret.unlock(sample.keyPassword)));
  const result = await decrypt(file.message, { keys, passwords: sample.password ? [sample.password] : [], signers });
  return {
    ...result,
    cipher: result.sessionKey.cipher,
    sessionKey: hex(result.sessionKey.key),
    ...(sample.expect.mlkemKeyShare ? await postQuantumSteps(sample, file.message, keys[0]) : {}),
  };
}

async function describeVerdict({ correct, signer, signature }, data) {
  return {
    valid: correct,
    signer: signer?.fingerprint,
    created: iso(signature.created),
    version: signature.version,
    digest: hex(await new SignatureHasher(signature).update(data).finish(signature)),
  };
}

export async function checkCase(sample) {
  const file = Object.fromEntries(
    Object.entries(sample.files).map(([role, name]) => [role, readShared(sample.folder, name)]),
  );
  if (sample.kind === "key") return checkKey(sample, file);
  const signers = file.cert ? await Certificate.parseAll(file.cert) : [];
  const pending = {
    decrypt: () => decryptSample(sample, file, signers),
    verify: () => verify(file.data, { signature: file.signature, signers }),
    "inline-verify": () => verify(file.message, { signers }),
  }[sample.kind]();
  const { error, plaintextContains, ...expected } = sample.expect;
  if (error) return expect(await failure(pending)).toBeInstanceOf(SealwaxError);

  const { data = file.data, signatures, ...found } = await pending;
  if (plaintextContains) expect(textOf(data)).toContain(plaintextContains);
  expect({
    ...found,
    plaintext: textOf(data),
    plaintextLength: data.length,
    plaintextSha256: createHash("sha256").update(data).digest("hex"),
    signatures: await Promise.all(signatures.map((verdict) => describeVerdict(verdict, data))),
  }).toMatchObject(expected);
}
