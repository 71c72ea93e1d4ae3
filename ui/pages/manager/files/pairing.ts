/** Which file a detached signature is for. Names only suggest it: the signature decides. */
import type { Base64 } from "../../../../src/protocol/rpc/base64.ts";
import type { Job, Perform } from "./job.ts";

export interface SignatureFile extends Pick<Job, "leftOut"> {
  readonly file: File;
  readonly signature: Base64;
}

/** A browser adds a number to the name of a file that it has saved before. */
const NUMBER = / ?\(\d+\)/g;
const [UNRELATED, ALIKE, SAME_NUMBER, NAMED_AFTER] = [0, 1, 2, 3];

function likeness(signature: File, { name }: File): number {
  const stem = signature.name.replace(/\.\w+( ?\(\d+\))?$/, "$1");
  if (stem === name) return NAMED_AFTER;
  if (stem.replace(NUMBER, "") !== name.replace(NUMBER, "")) return UNRELATED;
  const [ours, theirs] = [stem, name].map((one) => one.match(/\(\d+\)/g)?.join());
  return ours === theirs ? SAME_NUMBER : ALIKE;
}

/** Without the signer's key, or if the file cannot be read, nothing shows whether the two belong together. */
async function fitOf(job: Job, perform: Perform): Promise<"fits" | "differs" | "unknown"> {
  const output = await perform(job).catch(() => undefined);
  const states = output?.status?.signatures.map(({ state }) => state) ?? [];
  if (states.some((state) => state !== "bad" && state !== "unknown-key")) return "fits";
  return states.includes("bad") ? "differs" : "unknown";
}

/**
 * A check for each signature that has a file. One that fits none goes with the file that it is named after. Failing that,
 * it goes with one of a like name, or the only one, unless that has a signature which fits.
 */
export async function pairSignatures(
  signatures: readonly SignatureFile[],
  files: readonly File[],
  perform: Perform,
): Promise<Map<File, Job>> {
  const fitting = new Map<File, Job>();
  const guesses = new Map<File, { job: Job; rank: number; isBad: boolean }[]>();
  for (const { file, signature, leftOut } of signatures) {
    const candidates = files
      .map((input) => {
        const job: Job = {
          task: { kind: "verify", name: input.name, signature },
          input,
          signatureName: file.name,
          leftOut,
        };
        return { job, rank: likeness(file, input), isBad: false };
      })
      .sort((a, b) => b.rank - a.rank);
    for (const candidate of candidates) {
      const fit = await fitOf(candidate.job, perform);
      candidate.isBad = fit === "differs";
      if (fit === "fits") fitting.set(file, candidate.job);
      if (fit !== "differs") break;
    }
    guesses.set(
      file,
      candidates.filter(({ rank }) => rank > UNRELATED || files.length === 1),
    );
  }
  const isSigned = ({ input }: Job): boolean => [...fitting.values()].some((job) => job.input === input);
  const checks = new Map<File, Job>();
  for (const [file, candidates] of guesses) {
    const guess =
      candidates.find(({ job, rank }) => rank === candidates[0].rank && !isSigned(job)) ??
      candidates.find(({ job, rank, isBad }) => rank === NAMED_AFTER || !isBad || !isSigned(job));
    const job = fitting.get(file) ?? guess?.job;
    if (job) checks.set(file, job);
  }
  return checks;
}
