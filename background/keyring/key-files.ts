/** From the files that the user gave to the keys in them, and to a sentence for all that is not a key. */

import { t } from "../../src/i18n/i18n.ts";
import { normalizeEncoding } from "../../src/openpgp/armor/encoding.ts";
import { decodeOctets } from "../../src/openpgp/bytes.ts";
import { type Certificate, mergeCopies, type ParseOptions } from "../../src/openpgp/certificate/certificate.ts";
import { SealwaxError } from "../../src/openpgp/errors.ts";
import { type KeyFileContents, readKeys, type SecretKey } from "../../src/openpgp/key/secret-key.ts";
import { extensionLimits } from "../../src/openpgp/limits.ts";
import {
  countPasswordMessages,
  findSetupMessage,
  openSetupMessage,
  type SetupMessage,
} from "../../src/openpgp/message/setup-message.ts";
import { notOpenPgp, type SniffedFormat, sniffFormat } from "../../src/openpgp/packet/sniff.ts";
import { printable } from "../../src/openpgp/printable.ts";
import type { ComponentSignature } from "../../src/openpgp/signature/signature.ts";
import type { EncryptedFile, ImportPlan } from "../../src/protocol/model/keys.ts";
import { giveWay } from "../platform/long-jobs.ts";
import { keyringParts } from "./key-file-parts.ts";
import { openMailvelopeBackup } from "./mailvelope-backup.ts";
import { certificatesWith } from "./store.ts";

export interface KeyFile {
  readonly name: string;
  /** Absent if the file could not be read. */
  readonly bytes?: Uint8Array;
  /** The `addr` of the Autocrypt header that it is from. */
  readonly address?: string;
}

export interface Incoming {
  /** One for each key, with all that the files say of it. */
  readonly certificates: Certificate[];
  readonly secrets: Map<string, SecretKey>;
  readonly problems: string[];
  readonly encrypted: EncryptedFile[];
  readonly sources: ImportPlan["sources"][number][];
  readonly backups: number[];
}

const FOREIGN: Readonly<Partial<Record<SniffedFormat, string>>> = {
  empty: t("It is empty."),
  keyboxd: t("It seems to be a database, such as GnuPG's pubring.db. Export the keys with “gpg --armor --export”."),
  "agent-key": t("It is only a part of a GnuPG key. Export the whole with “gpg --armor --export-secret-keys”."),
  trustdb: t("It is GnuPG's trust database. The keys are in pubring.kbx or pubring.gpg."),
  "stored-revocation": t(
    "It is a revocation that GnuPG has stored. To use it, remove the colon before its BEGIN line.",
  ),
  ssh: t("It seems to be an SSH key, not an OpenPGP key."),
  age: t("It seems to be for the program age, not for OpenPGP."),
  pkcs12: t("It seems to be a PKCS #12 file for S/MIME, not an OpenPGP key."),
  x509: t("It seems to be an X.509 or S/MIME file, not an OpenPGP key."),
  pdf: t("It seems to be a PDF document. If it shows a key, copy the text and paste it here."),
  zip: t("It seems to be a ZIP archive or an office document. Unpack it, or copy the key's text and paste it here."),
  archive: t("It seems to be an archive. Unpack it first."),
  office: t("It seems to be an office document or an Outlook mail. Copy the key's text and paste it here."),
  picture: t("It seems to be a picture, not a key."),
  "web-page": t("It seems to be a web page without a key."),
};

const textOf = (bytes: Uint8Array): string => decodeOctets(normalizeEncoding(bytes));
const headOf = (bytes: Uint8Array): string => textOf(bytes.subarray(0, 4096));

/** By its two ends, since it may be large. One that has lost its header shows for what it is once it is open. */
const isBackup = (bytes: Uint8Array): boolean =>
  /-----BEGIN PGP MESSAGE-----\s+Comment: Sealwax backup/.test(headOf(bytes)) &&
  !(headOf(bytes) + textOf(bytes.subarray(-4096))).includes("KEY BLOCK");

const isOpenBackup = (bytes: Uint8Array): boolean => /^[^{]{0,3}\{\s*"format": "sealwax-backup"/.test(headOf(bytes));

function whyUnreadable(bytes: Uint8Array, error: unknown): string {
  if (!(error instanceof SealwaxError)) throw error;
  const kind = error.code === "wrong-data" ? sniffFormat(bytes) : undefined;
  if (!kind && error.message === notOpenPgp(bytes).message) return t("It holds no OpenPGP data.");
  return (kind && FOREIGN[kind]) ?? `${error.message}.`;
}

/** Nothing, if none of the codes fits. */
async function decryptFile(bytes: Uint8Array, codes: readonly string[]): Promise<Uint8Array | undefined> {
  if (codes.length === 0) return undefined;
  const key = await openMailvelopeBackup(bytes, codes);
  return (
    key ??
    openSetupMessage(bytes, codes, { limits: extensionLimits }).catch((error) =>
      error instanceof SealwaxError && error.code === "wrong-passphrase" ? undefined : Promise.reject(error),
    )
  );
}

type Report = (reason: string) => void;

/** It throws only for a file of one part, in which nothing can be read. */
async function readParts(parts: readonly Uint8Array[], report: Report): Promise<KeyFileContents> {
  const found: KeyFileContents[] = [];
  const reasons: string[] = [];
  const onProblem: ParseOptions["onProblem"] = ({ part, fingerprint, error }) =>
    part !== "signature" && reasons.push(fingerprint ? aboutKey(fingerprint, error) : `${error.message}.`);
  for (const part of parts) {
    try {
      found.push(await readKeys(part, { onProblem }));
    } catch (error) {
      if (parts.length === 1) throw error;
      reasons.push(whyUnreadable(part, error));
    }
    await giveWay();
  }
  reasons.forEach(report);
  return {
    certificates: mergeCopies(found.flatMap(({ certificates }) => certificates)),
    secretKeys: found.flatMap(({ secretKeys }) => secretKeys),
    revocations: found.flatMap(({ revocations }) => revocations),
  };
}

/** A file's keys, or what it takes to get at them. */
async function readFile(
  bytes: Uint8Array,
  codes: readonly string[],
  report: Report,
): Promise<KeyFileContents | SetupMessage | "backup"> {
  if (isBackup(bytes)) return "backup";
  const parts = await keyringParts(bytes);
  if (parts) return readParts(parts, report);
  const setup = findSetupMessage(bytes);
  const open = setup ? ((await decryptFile(bytes, codes)) ?? setup) : bytes;
  if (!(open instanceof Uint8Array)) return open;
  if (setup && isOpenBackup(open)) return "backup";
  const found = await readParts((setup && (await keyringParts(open))) ?? [open], report);
  if (isOpenBackup(open))
    report(t("It is a decrypted backup, and only its keys are read. For the rest, choose the encrypted file."));
  else if (decodeOctets(bytes).includes("PGP MESSAGE") && countPasswordMessages(bytes) > (setup ? 1 : 0))
    report(t("It also holds a message under a password, which was left out. Import that as a file of its own."));
  return found;
}

function addKeys(incoming: Incoming, name: string, { certificates, secretKeys }: KeyFileContents): void {
  const usable = certificates.filter(({ primaryKey }) => !primaryKey.unusable);
  for (const certificate of usable) incoming.certificates.push(certificate);
  for (const key of secretKeys)
    incoming.secrets.set(key.fingerprint, incoming.secrets.get(key.fingerprint)?.merge(key) ?? key);
  if (usable.length > 0) incoming.sources.push({ name, keys: usable.length });
}

export const aboutKey = (fingerprint: string, { message }: Error): string =>
  t("Key {fingerprint}: {reason}.", { fingerprint, reason: message });

export async function readKeyFiles(files: readonly KeyFile[], codes: readonly string[]): Promise<Incoming> {
  const incoming: Incoming = {
    certificates: [],
    secrets: new Map(),
    problems: [],
    encrypted: [],
    sources: [],
    backups: [],
  };
  const problems = new Set<string>();
  const loose: { revocation: ComponentSignature; name: string; report: Report }[] = [];
  for (const [place, { bytes, ...file }] of files.entries()) {
    const name = printable(file.name);
    const report: Report = (reason) => void problems.add(printable(`${name}: ${reason}`));
    if (!bytes) {
      report(t("It cannot be read. If it is a folder, choose the files in it."));
      continue;
    }
    try {
      const found = await readFile(bytes, codes, report);
      if (found === "backup") {
        incoming.backups.push(place);
        report(t("It is a backup of all of Sealwax. Restore it on the Backup tab."));
      } else if ("isAutocrypt" in found) incoming.encrypted.push({ name, ...found });
      else {
        addKeys(incoming, name, found);
        for (const revocation of found.revocations) loose.push({ revocation, name, report });
      }
    } catch (error) {
      report(whyUnreadable(bytes, error));
    }
  }
  for (const { revocation, name, report } of loose) {
    const known = [...incoming.certificates, ...(await certificatesWith(revocation.issuers.all))];
    const target = known.find((certificate) => certificate.isTargetOf(revocation));
    if (target && !incoming.sources.some((source) => source.name === name)) incoming.sources.push({ name, keys: 1 });
    if (target) incoming.certificates.push(target.merge(revocation));
    else
      report(t("It revokes the key {fingerprint}, which you do not have.", { fingerprint: revocation.issuer ?? "?" }));
  }
  return { ...incoming, certificates: mergeCopies(incoming.certificates), problems: [...problems] };
}
