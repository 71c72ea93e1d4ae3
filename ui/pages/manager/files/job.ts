import type { FileTask } from "../../../../src/protocol/requests/files.ts";
import type { Output } from "./transfer.ts";

export interface Job {
  readonly task: FileTask;
  readonly input: Blob;
  /** The file that a detached signature came in. */
  readonly signatureName?: string;
  /** Which of its file's several messages it is, from 1. */
  readonly place?: { readonly number: number; readonly count: number };
  /** What its file holds besides, and no job opens. */
  readonly leftOut?: "text" | "mail";
}

/** Does a job while the plan is still being made. */
export type Perform = (job: Job) => Promise<Output>;
