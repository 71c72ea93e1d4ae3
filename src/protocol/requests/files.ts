import type { PartStatus } from "../model/read.ts";
import type { Base64 } from "../rpc/base64.ts";

/** Keys are named by fingerprint. `name` is the input's, and absent for text. */
export type FileTask = { readonly name?: string } & (
  | {
      readonly kind: "encrypt";
      readonly to: readonly string[];
      readonly password?: string;
      readonly signer?: string;
      readonly armor: boolean;
    }
  /** A file gets a signature of its own, and text is signed in readable form. */
  | { readonly kind: "sign"; readonly signer: string; readonly armor: boolean }
  /** Decrypts or verifies, whichever the input needs. */
  | { readonly kind: "open"; readonly password?: string }
  | { readonly kind: "verify"; readonly signature: Base64 }
);

/** `packets` is any binary OpenPGP data but a detached signature. `other` may hold armor. */
export type FileKind = "signature" | "packets" | "mail" | "other";

export interface FileResult {
  /** What to save the output as. Absent if there is none to save. */
  readonly name?: string;
  /** How the input was protected, if it was opened or verified. */
  readonly status?: PartStatus;
}

/** Files travel in pieces of this many bytes, in both directions. */
export const PIECE_BYTES = 2 << 20;

export type FilesApi = {
  /** Gives the id of a job, whose input has to be written while its output is read. */
  "file.start"(input: FileTask): string;
  /** Returns once the job has taken the piece. Without `data`, it ends the input. */
  "file.write"(input: { id: string; data?: Base64 }): void;
  /** The next piece of output, and at last the result. Until that has come, the output counts for nothing. */
  "file.read"(input: { id: string }): { data: Base64 } | { result: FileResult };
  "file.cancel"(input: { id: string }): void;
  /** `data` is the file's first piece. */
  "file.identify"(input: { name?: string; data: Base64 }): FileKind;
};
