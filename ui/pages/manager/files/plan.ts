/** From what the user chose to open, to a list of jobs that leaves nothing out without saying so. */
import { type FileKind, type FileTask, PIECE_BYTES } from "../../../../src/protocol/requests/files.ts";
import { ask } from "../../../../src/protocol/requests/worker.ts";
import type { Base64 } from "../../../../src/protocol/rpc/base64.ts";
import { layoutOf } from "./blocks.ts";
import type { Job, Perform } from "./job.ts";
import { pairSignatures, type SignatureFile } from "./pairing.ts";
import { readPiece, transfer } from "./transfer.ts";

/** Typed text has no name. */
type Input = Blob & { readonly name?: string };

/** A file that cannot be read, or is refused, has no kind. It gets a job of its own, which says why. */
async function identify(input: Input): Promise<{ kind?: FileKind; data?: Base64 }> {
  try {
    const data = await readPiece(input.slice(0, PIECE_BYTES));
    return { kind: await ask("file.identify", { name: input.name, data }), data };
  } catch {
    return {};
  }
}

/** A mail's transfer encoding changes signed text, so a failure here says nothing about its signature. */
const holdsInMail = (job: Job, perform: Perform): Promise<boolean> =>
  perform(job).then(
    ({ name }) => !!name,
    () => false,
  );

/** One job for each message in the input. */
async function jobsIn(input: Input, kind: FileKind | undefined, task: FileTask, perform: Perform): Promise<Job[]> {
  const layout = kind && kind !== "packets" ? await layoutOf(input).catch(() => undefined) : undefined;
  const jobs: Job[] = [];
  for (const { label, content } of layout?.blocks ?? []) {
    const job = { task, input: content };
    if (kind !== "mail" || label === "MESSAGE" || (label === "SIGNED MESSAGE" && (await holdsInMail(job, perform))))
      jobs.push(job);
  }
  if (jobs.length === 0) return [{ task, input }];
  const leftOut = kind === "mail" ? kind : layout?.hasOtherText ? "text" : undefined;
  return jobs.map((job, i) => ({
    ...job,
    place: jobs.length > 1 ? { number: i + 1, count: jobs.length } : undefined,
    leftOut: i === 0 ? leftOut : undefined,
  }));
}

/** Each signature goes with its file. The rest are opened by themselves. */
export async function planOpening(
  inputs: readonly Input[],
  password?: string,
  perform: Perform = (job) => transfer(job.task, job.input),
): Promise<Job[]> {
  const kinds = new Map<Input, FileKind | undefined>();
  const signatures: SignatureFile[] = [];
  const files: File[] = [];
  for (const input of inputs) {
    const { kind, data } = await identify(input);
    kinds.set(input, kind);
    if (!(input instanceof File)) continue;
    if (kind === "signature" && data) {
      const { blocks, hasOtherText } = await layoutOf(input);
      signatures.push({
        file: input,
        signature: data,
        leftOut: blocks.length > 0 && hasOtherText ? "text" : undefined,
      });
    } else files.push(input);
  }
  const checks = await pairSignatures(signatures, files, perform);
  const jobs = [...checks.values()];
  const checked = new Set([...checks].flatMap(([signature, { input }]) => [signature, input]));
  for (const input of inputs.filter((one) => !checked.has(one)))
    jobs.push(...(await jobsIn(input, kinds.get(input), { kind: "open", name: input.name, password }, perform)));
  return jobs;
}
