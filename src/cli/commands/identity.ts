import type { Certificate } from "../../openpgp/certificate/certificate.ts";
import type { Command } from "../lib/command.ts";
import { Failure } from "../lib/failure.ts";
import {
  certificatesIn,
  printKeys,
  readCertificateFiles,
  readCertificates,
  readUnlockedKeys,
  STDIN,
} from "../lib/key-files.ts";
import { parseDate } from "../lib/values.ts";
import { checkUserIds } from "./keys.ts";

export const certifyUserId: Command = {
  summary: "Certify user IDs of the certificates on standard input",
  options: { "no-armor": "", userid: "USERID...", "with-key-password": "PASSWORD...", "no-require-self-sig": "" },
  operands: ["KEYS..."],
  streams: "< CERTS > CERTS",
  async run(args) {
    const userIds = [...new Set(args.all("userid"))];
    if (userIds.length === 0) throw new Failure("missingArgument", "Name at least one user ID with --userid");
    checkUserIds(userIds);
    const keys = await readUnlockedKeys(args.operands, args);
    const certify = async (given: Certificate): Promise<Certificate> => {
      // A holder who certifies a new user ID on their own key is making its self-signature.
      const unclaimed =
        args.has("no-require-self-sig") || keys.every(({ fingerprint }) => fingerprint === given.fingerprint);
      const view = await given.at();
      const missing = userIds.find((userId) => view.findUserId(userId)?.status !== "valid");
      if (missing !== undefined && !unclaimed) {
        throw new Failure("noMatchingUserId", `The certificate ${given.fingerprint} has no valid user ID "${missing}"`);
      }
      let certificate = given;
      for (const key of keys)
        for (const userId of userIds) certificate = await key.certify(certificate, userId, { unclaimed });
      return certificate;
    };
    await printKeys(await Promise.all((await readCertificates([STDIN])).map(certify)), args);
  },
};

export const validateUserId: Command = {
  summary: "Check that one of CERTS certifies a user ID on each given certificate",
  options: { "addr-spec-only": "", "validate-at": "DATE" },
  operands: ["USERID", "CERTS..."],
  streams: "< CERTS",
  async run(args) {
    const [wanted, ...names] = args.operands;
    const time = parseDate(args.get("validate-at") ?? "now");
    const authorities = certificatesIn(await readCertificateFiles(names));
    for (const certificate of await readCertificates([STDIN])) {
      const view = await certificate.at(time, undefined, authorities);
      const matching = view.userIds.filter(
        ({ value, address, status }) =>
          status !== "revoked" && (args.has("addr-spec-only") ? address === wanted.toLowerCase() : value === wanted),
      );
      const chains = await Promise.all(
        matching.flatMap((userId) => authorities.map((by) => view.statementBy(by, userId))),
      );
      if (view.status !== "valid" || !chains.some((chain) => chain?.isCertification)) {
        const why = view.reason ?? `no given authority certifies "${wanted}" on it`;
        throw new Failure("noMatchingUserId", `The certificate ${certificate.fingerprint} does not pass: ${why}`);
      }
    }
  },
};
