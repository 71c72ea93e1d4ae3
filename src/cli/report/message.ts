/** What `inspect` says about a message or a file of signatures. No signature is checked, since no key is given. */
import { Hash, KeyAlgorithm, nameOf, SignatureType } from "../../openpgp/ids.ts";
import { describeMessage } from "../../openpgp/message/describe.ts";
import { verify } from "../../openpgp/message/verify.ts";
import { Signature } from "../../openpgp/signature/signature.ts";
import { isoSeconds } from "../../openpgp/time.ts";

function signatureReport({ version, type, issuer, created, algorithm, hash }: Signature) {
  return {
    version,
    type: nameOf(SignatureType, type),
    issuer: issuer ?? null,
    created: isoSeconds(created),
    algorithm,
    hash,
  };
}

export function signaturesReport(input: Uint8Array) {
  return { kind: "signatures" as const, signatures: Signature.parseAll(input).map(signatureReport) };
}

export async function messageReport(input: Uint8Array) {
  const description = await describeMessage(input);
  if (description.kind === "encrypted") return description;
  const { data, signatures } = await verify(input);
  return {
    kind: description.kind,
    length: data.length,
    signatures: signatures.flatMap(({ signature }) => (signature ? signatureReport(signature) : [])),
  };
}

const FORMATS = {
  seipd1: "SEIPD version 1",
  seipd2: "SEIPD version 2",
  packet20: "LibrePGP's packet 20",
  unprotected: "no integrity protection, so Sealwax refuses it",
};

export function messageLines(
  report: Awaited<ReturnType<typeof messageReport>> | ReturnType<typeof signaturesReport>,
): string[] {
  if (report.kind === "encrypted") {
    return [
      `Encrypted message (${FORMATS[report.format]})`,
      ...report.recipients.map(
        ({ id, algorithm }) => `  To ${id ?? "a hidden recipient"} (${nameOf(KeyAlgorithm, algorithm)})`,
      ),
      ...Array.from({ length: report.passwords }, () => "  To a password"),
    ];
  }
  return [
    report.kind === "signatures"
      ? "Signatures"
      : `${report.kind === "cleartext" ? "Cleartext" : "Unencrypted"} message of ${report.length} bytes`,
    ...report.signatures.map(
      ({ type, issuer, created, algorithm, hash }) =>
        `  Unchecked ${type} signature by ${issuer ?? "an unnamed key"}, made ${created} (${nameOf(KeyAlgorithm, algorithm)}, ${nameOf(Hash, hash)})`,
    ),
  ];
}
