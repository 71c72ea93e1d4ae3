/** From the files that the user gave to the keys in them, and to a sentence for all that is not a key. */

import { t } from "../../src/i18n/i18n.ts";
import { decodeOctets } from "../../src/openpgp/bytes.ts";
import { type Certificate, mergeCopies } from "../../src/openpgp/certificate/certificate.ts";
import { SealwaxError } from "../../src/openpgp/errors.ts";
import { readKeys, type SecretKey } from "../../src/openpgp/key/secret-key.ts";
import { extensionLimits } from "../../src/openpgp/limits.ts";
import { countPasswordMessages, findSetupMessage, openSetupMessage } from "../../src/openpgp/message/setup-message.ts";
import { notOpenPgp, type SniffedFormat, sniffFormat } from "../../src/openpgp/packet/sniff.ts";
import { printable } from "../../src/openpgp/printable.ts";
import type { ComponentSignature } from "../../src/openpgp/signature/signature.ts";
import type { EncryptedFile } from "../../src/protocol/model/keys.ts";
import { certificatesWith } from "./store.ts";

export interface KeyFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** The `addr` of the Autocrypt header that it is from. */
  readonly address?: string;
}

export interface Incoming {
  /** One for each key, with all that the files say of it. */
  readonly certificates: Certificate[];
  readonly secrets: Map<string, SecretKey>;
  readonly problems: string[];
  readonly encrypted: EncryptedFile[];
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

const isBackup = (bytes: Uint8Array): boolean => /^Comment: Sealwax backup/m.test(decodeOctets(bytes.subarray(0, 200)));

function whyUnreadable(bytes: Uint8Array, error: unknown): string {
  if (!(error instanceof SealwaxError)) throw error;
  const kind = error.code === "wrong-data" ? sniffFormat(bytes) : undefined;
  if (!kind && error.message === notOpenPgp(bytes).message) return t("It holds no OpenPGP data.");
  return (kind && FOREIGN[kind]) ?? `${error.message}.`;
}

/** Nothing, if none of the codes fits. */
async function decryptFile(bytes: Uint8Array, codes: readonly string[]): Promise<Uint8Array | undefined> {
  if (codes.length === 0) return undefined;
  return openSetupMessage(bytes, codes, { limits: extensionLimits }).catch((error) =>
    error instanceof SealwaxError && error.code === "wrong-passphrase" ? undefined : Promise.reject(error),
  );
}

/** Adds a file's keys to `incoming`, and gives its revocations of keys that it does not hold. */
async function readFile(
  { name, bytes }: KeyFile,
  codes: readonly string[],
  incoming: Incoming,
  report: (reason: string) => void,
): Promise<ComponentSignature[]> {
  const setup = findSetupMessage(bytes);
  if (setup && isBackup(bytes)) {
    report(t("It is a backup of all of Sealwax. Restore it on the Backup tab."));
    return [];
  }
  const open = setup ? await decryptFile(bytes, codes) : bytes;
  if (setup && !open) incoming.encrypted.push({ name: printable(name), ...setup });
  if (!open) return [];
  const reasons: string[] = [];
  const { certificates, secretKeys, revocations } = await readKeys(open, {
    onProblem: ({ part, fingerprint, error }) =>
      part !== "signature" && reasons.push(fingerprint ? aboutKey(fingerprint, error) : `${error.message}.`),
  });
  reasons.forEach(report);
  if (decodeOctets(bytes).includes("PGP MESSAGE") && countPasswordMessages(bytes) > (setup ? 1 : 0))
    report(t("It also holds a message under a password, which was left out. Import that as a file of its own."));
  for (const certificate of certificates) if (!certificate.primaryKey.unusable) incoming.certificates.push(certificate);
  for (const key of secretKeys)
    incoming.secrets.set(key.fingerprint, incoming.secrets.get(key.fingerprint)?.merge(key) ?? key);
  return revocations;
}

export const aboutKey = (fingerprint: string, { message }: Error): string =>
  t("Key {fingerprint}: {reason}.", { fingerprint, reason: message });

export async function readKeyFiles(files: readonly KeyFile[], codes: readonly string[]): Promise<Incoming> {
  const incoming: Incoming = { certificates: [], secrets: new Map(), problems: [], encrypted: [] };
  const problems = new Set<string>();
  const loose = [];
  for (const file of files) {
    const report = (reason: string): void => void problems.add(printable(`${file.name}: ${reason}`));
    try {
      for (const revocation of await readFile(file, codes, incoming, report)) loose.push({ revocation, report });
    } catch (error) {
      report(whyUnreadable(file.bytes, error));
    }
  }
  for (const { revocation, report } of loose) {
    const known = [...incoming.certificates, ...(await certificatesWith(revocation.issuers.all))];
    const target = known.find((certificate) => certificate.isTargetOf(revocation));
    if (target) incoming.certificates.push(target.merge(revocation));
    else
      report(t("It revokes the key {fingerprint}, which you do not have.", { fingerprint: revocation.issuer ?? "?" }));
  }
  return { ...incoming, certificates: mergeCopies(incoming.certificates), problems: [...problems] };
}
