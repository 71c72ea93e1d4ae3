/** Which signatures count, and the VERIFICATIONS output: sections 5.4.2 and 7.10 of the Stateless OpenPGP CLI. */
import { SignatureType } from "../../openpgp/ids.ts";
import type { SignatureVerdict } from "../../openpgp/message/verdict.ts";
import type { ValidationOptions } from "../../openpgp/message/verify.ts";
import { defaultPolicy } from "../../openpgp/policy.ts";
import { printable } from "../../openpgp/printable.ts";
import { isoSeconds } from "../../openpgp/time.ts";
import type { Arguments } from "./command.ts";
import { Failure } from "./failure.ts";
import { certificatesIn, readCertificateFiles } from "./key-files.ts";
import { parseDate } from "./values.ts";

export interface Verifier {
  readonly options: ValidationOptions;
  /** One line for each signature that counts. */
  report(verdicts: readonly SignatureVerdict[]): string;
  /** As `report`, but fails with the reason if no signature counts. */
  require(verdicts: readonly SignatureVerdict[]): string;
}

/** An unknown signer goes unnamed, lest the reader fetch that key and trust it: section 13.1.1. */
function whyNot({ status, reason }: SignatureVerdict): string {
  if (status === "unknown-key") return "The signature is not by any of the given certificates";
  return reason ?? "The signature was made outside the given dates";
}

/** `prefix` is what the command's two date options start with. */
export async function createVerifier(names: readonly string[], args: Arguments, prefix = ""): Promise<Verifier> {
  const bound = (option: string, open: number): number | undefined => {
    const text = args.get(prefix + option);
    return text === undefined ? undefined : text === "-" ? open : Number(parseDate(text));
  };
  const earliest = bound("not-before", 0) ?? 0;
  const latest = bound("not-after", 2 ** 32 * 1000);
  // Without an upper bound, the policy's allowance for clocks decides. With one, the bound does.
  const policy = latest === undefined ? defaultPolicy : { ...defaultPolicy, clockSkewSeconds: 2 ** 32 };
  const files = await readCertificateFiles(names);

  const report: Verifier["report"] = (verdicts) =>
    verdicts
      .flatMap(({ status, signature, signer, key, weak }) => {
        if (status !== "valid" || !signature || !signer || !key) return [];
        if (Number(signature.created) < earliest || Number(signature.created) > (latest ?? Number.POSITIVE_INFINITY))
          return [];
        const signers = files
          .filter(({ certificates }) => certificates.some((one) => one.findKey(key.fingerprint)))
          .map(({ name }) => name);
        const mode = signature.type === SignatureType.text ? "text" : "binary";
        const details = printable(JSON.stringify({ signers, ext: weak ? { weak } : undefined }));
        return `${isoSeconds(signature.created)} ${key.fingerprint} ${signer.fingerprint} mode:${mode} ${details}\n`;
      })
      .join("");

  return {
    options: { signers: certificatesIn(files), policy },
    report,
    require(verdicts) {
      const lines = report(verdicts);
      if (lines) return lines;
      const reasons = new Set(verdicts.map(whyNot));
      throw new Failure("noSignature", reasons.size > 0 ? [...reasons].join(". ") : "The message is not signed");
    },
  };
}
