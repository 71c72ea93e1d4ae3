import type { ReadProblem } from "../../openpgp/certificate/transferable-key.ts";
import { attempt, SealwaxError } from "../../openpgp/errors.ts";
import { groupBy } from "../../openpgp/group-by.ts";
import { readKeys } from "../../openpgp/key/secret-key.ts";
import { findSetupMessage } from "../../openpgp/message/setup-message.ts";
import { printable } from "../../openpgp/printable.ts";
import type { Command } from "../lib/command.ts";
import { readInput } from "../lib/files.ts";
import { print, readStdin, warn } from "../lib/io.ts";
import { parseDate } from "../lib/values.ts";
import { certificateLines, certificateReport } from "../report/certificate.ts";
import { messageLines, messageReport, signaturesReport } from "../report/message.ts";

/** `report` is for programs and `lines` for people. Neither holds a secret, nor a message's content. */
async function explain(input: Uint8Array, time: Date): Promise<{ report: unknown; lines: string[] }> {
  const problems: ReadProblem[] = [];
  const keys = await readKeys(input, { onProblem: (problem) => problems.push(problem) }).catch((error) => {
    if (error instanceof SealwaxError) return error;
    throw error;
  });
  if (keys instanceof SealwaxError || keys.certificates.length === 0) {
    const signatures = attempt(() => signaturesReport(input));
    // Where the input is none of the three, the complaint about it as a key is the more telling if it began as one.
    const report = await messageReport(input).catch((error) => {
      if (!(signatures instanceof SealwaxError)) return signatures;
      const isKeyFile = keys instanceof SealwaxError && (keys.code !== "wrong-data" || !!findSetupMessage(input));
      throw isKeyFile && error instanceof SealwaxError && error.code === "wrong-data" ? keys : error;
    });
    return { report, lines: messageLines(report) };
  }
  const { certificates, secretKeys, revocations } = keys;
  for (const { issuer } of revocations)
    warn(`skipping a revocation by ${issuer ?? "an unnamed key"}: its key is not in the input`);
  for (const { error, fingerprint } of problems) if (!fingerprint) warn(`skipping a part: ${error.message}`);
  const secretsOf = groupBy(secretKeys, ({ fingerprint }) => fingerprint);
  const problemsOf = groupBy(problems, ({ fingerprint = "" }) => fingerprint);
  const report = await Promise.all(
    certificates.map(async (certificate) => {
      const { fingerprint } = certificate;
      const alone = await certificate.at(time);
      const view = alone.designatedRevokers.length > 0 ? await certificate.at(time, undefined, certificates) : alone;
      return certificateReport(view, secretsOf.get(fingerprint)?.[0], problemsOf.get(fingerprint) ?? []);
    }),
  );
  return { report, lines: report.flatMap((one, i) => [...(i > 0 ? [""] : []), ...certificateLines(one)]) };
}

export const inspect: Command = {
  summary: "Explain certificates, keys, signatures or a message",
  options: { at: "ISO-TIME", json: "" },
  operands: ["[FILE]"],
  async run(args) {
    const time = parseDate(args.get("at") ?? "now");
    const [name = "-"] = args.operands;
    const { report, lines } = await explain(name === "-" ? await readStdin() : readInput(name), time);
    // What `printable` writes is JSON's own escape, so the output stays JSON and means the same.
    const output = args.has("json") ? JSON.stringify(report, undefined, 2).split("\n") : lines;
    await print(`${output.map(printable).join("\n")}\n`);
  },
};
