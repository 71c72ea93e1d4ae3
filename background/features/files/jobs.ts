/** Work on a file that arrives and leaves in pieces. Neither side gets more than a piece ahead of the other. */
import type { ByteStream } from "../../../src/openpgp/chunks.ts";
import type { FileResult } from "../../../src/protocol/requests/files.ts";
import { ExtensionError } from "../../../src/protocol/rpc/errors.ts";

export type Work = AsyncGenerator<Uint8Array, FileResult>;

interface Job {
  readonly input: WritableStreamDefaultWriter<Uint8Array>;
  readonly work: Work;
  /** Makes the input fail. Closing it would pass its first part off as the whole file. */
  breakOff(): void;
  timer?: ReturnType<typeof setTimeout>;
}

const jobs = new Map<string, Job>();

/** A page that is closed between two reads says nothing. */
const ABANDONED = 60_000;

export function cancelJob(id: string): void {
  const job = jobs.get(id);
  clearTimeout(job?.timer);
  job?.breakOff();
  jobs.delete(id);
}

function awaitNextRead(id: string, job: Job): void {
  job.timer = setTimeout(() => cancelJob(id), ABANDONED);
}

function requireJob(id: string): Job {
  const job = jobs.get(id);
  if (!job) throw new ExtensionError("interrupted");
  return job;
}

export function startJob(perform: (input: ByteStream) => Work): string {
  let controller: TransformStreamDefaultController;
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>({
    start(given) {
      controller = given;
    },
  });
  const breakOff = (): void => controller.error(new ExtensionError("interrupted"));
  const id = crypto.randomUUID();
  const job = { input: writable.getWriter(), work: perform(readable), breakOff };
  jobs.set(id, job);
  awaitNextRead(id, job);
  return id;
}

/** If the job has ended or failed, its reader learns why, so the writer is not told. */
export async function writeToJob(id: string, piece: Uint8Array | undefined): Promise<void> {
  const input = jobs.get(id)?.input;
  await (piece ? input?.write(piece) : input?.close())?.catch(() => {});
}

export async function readFromJob(id: string, asker: AbortSignal): Promise<IteratorResult<Uint8Array, FileResult>> {
  const job = requireJob(id);
  const cancel = (): void => cancelJob(id);
  clearTimeout(job.timer);
  asker.addEventListener("abort", cancel);
  try {
    const next = await job.work.next();
    if (next.done) cancel();
    else awaitNextRead(id, job);
    return next;
  } catch (error) {
    cancel();
    throw error;
  } finally {
    asker.removeEventListener("abort", cancel);
  }
}
