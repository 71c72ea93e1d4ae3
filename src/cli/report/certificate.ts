/** What `inspect` says about a certificate. Scripts rely on the JSON, so fields are added and never changed. */

import type { KeyStanding, Standing } from "../../openpgp/certificate/standing.ts";
import type { ReadProblem } from "../../openpgp/certificate/transferable-key.ts";
import type { CertificateView } from "../../openpgp/certificate/view.ts";
import { groupBy } from "../../openpgp/group-by.ts";
import { KeyFlag, nameOf, RevocationReason } from "../../openpgp/ids.ts";
import type { SecretInfo, SecretKey } from "../../openpgp/key/secret-key.ts";
import { isoSeconds } from "../../openpgp/time.ts";

function standingReport({ status, reason, expires, weak, revocation, chain }: Standing) {
  const stated = revocation?.signature.hashed.get("revocationReason");
  return {
    status,
    reason,
    expires: expires ? isoSeconds(expires) : null,
    weak,
    revocation: revocation && {
      reason: nameOf(RevocationReason, stated?.code ?? 0),
      text: stated?.text ?? "",
      hard: revocation.isHardRevocation,
    },
    chain: chain?.signatures.map(String) ?? [],
  };
}

function keyReport(standing: KeyStanding, secrets: ReadonlyMap<string, SecretInfo[]>) {
  const { fingerprint, version, algorithm, algorithmName, created } = standing.key;
  return {
    fingerprint,
    ...standingReport(standing),
    version,
    algorithm,
    algorithmName,
    created: isoSeconds(created),
    flags: Object.entries(KeyFlag).flatMap(([name, bit]) => (standing.flags & bit ? name : [])),
    secret: secrets.get(fingerprint)?.[0].state,
  };
}

export function certificateReport(
  view: CertificateView,
  secretKey: SecretKey | undefined,
  problems: readonly ReadProblem[],
) {
  const secrets = groupBy(secretKey?.secrets ?? [], ({ fingerprint }) => fingerprint);
  return {
    ...keyReport(view.primaryKey, secrets),
    primaryUserId: view.primaryUserId?.value ?? null,
    userIds: view.userIds.map((userId) => ({ value: userId.value, ...standingReport(userId) })),
    photos: view.photos.length,
    subkeys: view.subkeys.map((subkey) => keyReport(subkey, secrets)),
    designatedRevokers: view.designatedRevokers,
    problems: problems.map(({ part, error }) => `${part}: ${error.message}`),
  };
}

const field = (name: string, value: string | false | undefined): string[] =>
  value ? [`  ${name.padEnd(11)}${value}`] : [];

function statusText({ status, reason, weak, revocation }: ReturnType<typeof standingReport>): string {
  const stated = revocation && [`reason: ${revocation.reason}`, revocation.text].filter(Boolean).join(", ");
  return `${status}${reason ? `: ${reason}` : ""}${stated ? ` (${stated})` : ""}${weak ? " [weak algorithms]" : ""}`;
}

function keyLines(key: ReturnType<typeof keyReport>): string[] {
  return [
    ...field("Status", statusText(key)),
    ...field("Key", `${key.algorithmName}, version ${key.version}`),
    ...field("Made", key.created),
    ...field("Expires", key.expires ?? "never"),
    ...field("Uses", key.flags.join(", ")),
    ...field("Secret", key.secret),
    ...field("Decided by", key.chain.at(-1)),
  ];
}

export function certificateLines(report: ReturnType<typeof certificateReport>): string[] {
  const isSecret = [report, ...report.subkeys].some(({ secret }) => secret);
  return [
    `${isSecret ? "Secret key" : "Certificate"} ${report.fingerprint}`,
    ...keyLines(report),
    // The status has a line of its own, where a user ID cannot imitate it.
    ...report.userIds.flatMap((userId) => [
      ...field("User ID", userId.value || '""'),
      `  ${field("Status", `${statusText(userId)}${userId.value === report.primaryUserId ? ", primary" : ""}`)}`,
    ]),
    ...field("Photos", report.photos > 0 && String(report.photos)),
    ...report.designatedRevokers.flatMap((fingerprint) => field("Revoker", fingerprint)),
    ...report.problems.flatMap((problem) => field("Problem", problem)),
    ...report.subkeys.flatMap((subkey) => [
      ...field("Subkey", subkey.fingerprint),
      ...keyLines(subkey).map((line) => `  ${line}`),
    ]),
  ];
}
