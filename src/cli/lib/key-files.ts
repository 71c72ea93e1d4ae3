/** Reading and writing CERTS and KEYS: sections 7.2 and 7.3 of the Stateless OpenPGP CLI. */
import { armor } from "../../openpgp/armor/write.ts";
import { concat } from "../../openpgp/bytes.ts";
import { applyRevocations, type Certificate, mergeCopies } from "../../openpgp/certificate/certificate.ts";
import type { Passphrase } from "../../openpgp/crypto/s2k.ts";
import { SealwaxError } from "../../openpgp/errors.ts";
import { type KeyFileContents, readKeys, SecretKey } from "../../openpgp/key/secret-key.ts";
import type { UnlockedKey } from "../../openpgp/key/unlocked-key.ts";
import { findSetupMessage, openSetupMessage } from "../../openpgp/message/setup-message.ts";
import { identityOf } from "../../openpgp/packet/public-key.ts";
import type { Arguments } from "./command.ts";
import { about, Failure } from "./failure.ts";
import { readInput } from "./files.ts";
import { print, readStdin, warn } from "./io.ts";
import { readPasswords } from "./values.ts";

export const STDIN = Symbol("standard input");
type Source = string | typeof STDIN;

const nameOf = (source: Source): string => (source === STDIN ? "Standard input" : source);
const bytesOf = async (source: Source): Promise<Uint8Array> => (source === STDIN ? readStdin() : readInput(source));

interface ReadOptions {
  /** For commands whose output stands in for their input: there, a key that was skipped would be lost. */
  readonly whole?: boolean;
  /** The keys' passwords, one of which may be the code of a setup message. */
  readonly passwords?: readonly Passphrase[];
}

async function parse(source: Source, { whole, passwords = [] }: ReadOptions): Promise<KeyFileContents> {
  const skipped: SealwaxError[] = [];
  return about(nameOf(source), async () => {
    const bytes = await bytesOf(source);
    const isSetupMessage = passwords.length > 0 && findSetupMessage(bytes);
    const contents = await readKeys(isSetupMessage ? await openSetupMessage(bytes, passwords) : bytes, {
      onProblem: ({ part, fingerprint, error }) => part === "certificate" && !fingerprint && skipped.push(error),
    }).catch((error) => {
      if (isSetupMessage || !findSetupMessage(bytes)?.isAutocrypt) throw error;
      const advice = "turn it into a key with change-key-password, and its setup code as --old-key-password";
      throw new Failure("badData", `${nameOf(source)} is an Autocrypt setup message: ${advice}`);
    });
    if (whole && skipped.length > 0) throw skipped[0];
    for (const { message } of skipped) warn(`${nameOf(source)}: skipping a part: ${message}`);
    return contents;
  });
}

export interface CertificateFile extends Pick<KeyFileContents, "certificates" | "revocations"> {
  readonly name: string;
}

export async function readCertificateFiles(
  sources: readonly Source[],
  { whole = false } = {},
): Promise<CertificateFile[]> {
  const files: CertificateFile[] = [];
  for (const source of sources) {
    const { secretKeys, ...contents } = await parse(source, { whole });
    if (secretKeys.length > 0) {
      throw new Failure("badData", `${nameOf(source)} holds a secret key: make a certificate of it with extract-cert`);
    }
    files.push({ ...contents, name: nameOf(source) });
  }
  return files;
}

/** One certificate merged with what the files have on it. */
export function withUpdates(certificate: Certificate, files: readonly CertificateFile[]): Certificate {
  const updates = files.flatMap(({ certificates, revocations }) => [
    ...certificates.filter(({ primaryKey }) => identityOf(primaryKey) === identityOf(certificate.primaryKey)),
    ...revocations.filter((revocation) => certificate.isTargetOf(revocation)),
  ]);
  return certificate.mergeAll(updates);
}

/** Each certificate of the files once, with its copies and revocations from all of them. */
export function certificatesIn(files: readonly CertificateFile[]): Certificate[] {
  const certificates = mergeCopies(files.flatMap((file) => file.certificates));
  if (files.length > 0 && certificates.length === 0) {
    throw new Failure("badData", `${files[0].name} holds a revocation, but not the key that it revokes`);
  }
  return applyRevocations(
    certificates,
    files.flatMap((file) => file.revocations),
  ).certificates;
}

export async function readCertificates(sources: readonly Source[]): Promise<Certificate[]> {
  return certificatesIn(await readCertificateFiles(sources, { whole: true }));
}

export async function readSecretKeys(
  sources: readonly Source[],
  { whole = true, passwords }: ReadOptions = {},
): Promise<SecretKey[]> {
  const keys = new Map<string, SecretKey>();
  for (const source of sources) {
    const { secretKeys, certificates } = await parse(source, { whole, passwords });
    const name = nameOf(source);
    if (secretKeys.length === 0) {
      const found = certificates.length > 0 ? "only certificates" : "only a revocation";
      throw new Failure("badData", `${name} holds ${found}, and no secret key`);
    }
    const stray = certificates.find(({ fingerprint }) => !secretKeys.some((key) => key.fingerprint === fingerprint));
    if (whole && stray) throw new Failure("badData", `${name} holds no secret for the key ${stray.fingerprint}`);
    for (const key of secretKeys) keys.set(key.fingerprint, keys.get(key.fingerprint)?.merge(key) ?? key);
  }
  return [...keys.values()];
}

/** A secret without protection is there to be used, whatever passwords are given for the others. */
export async function unlock(key: SecretKey, passwords: readonly Passphrase[]): Promise<UnlockedKey> {
  const hasFreeSecret = key.secrets.some(({ state }) => state === "unprotected");
  return key.unlock(passwords).catch((error) => {
    if (hasFreeSecret && error instanceof SealwaxError && error.code === "wrong-passphrase") return key.unlock();
    throw error;
  });
}

export async function readUnlockedKeys(sources: readonly Source[], args: Arguments): Promise<UnlockedKey[]> {
  const passwords = readPasswords(args.all("with-key-password"));
  const keys = await readSecretKeys(sources, { passwords });
  return Promise.all(keys.map((key) => unlock(key, passwords)));
}

export function printKeys(keys: readonly (Certificate | SecretKey)[], args: Arguments): Promise<void> {
  const bytes = concat(keys.map((key) => (key instanceof SecretKey ? key.exportSecret() : key.toBytes())));
  const checksum = keys.some((key) => (key instanceof SecretKey ? key.certificate : key).primaryKey.version < 6);
  return print(
    args.armor
      ? armor(keys[0] instanceof SecretKey ? "PRIVATE KEY BLOCK" : "PUBLIC KEY BLOCK", bytes, { checksum })
      : bytes,
  );
}
