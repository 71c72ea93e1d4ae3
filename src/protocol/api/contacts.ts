import type { ImportPlan, KeyEntry, NamedFile } from "../keys.ts";

export type ContactsProblem = "passphrase-needed" | "storage" | "key-gone";

export interface ListEntry extends KeyEntry {
  /** It is verified, but not for all of its addresses. */
  readonly partly?: boolean;
  readonly introducer?: boolean;
}

export type ContactsApi = {
  "key.list"(input: undefined): ListEntry[];
  /** Records that the user has compared the fingerprint. */
  "key.verify"(input: { fingerprint: string }): void;
  "import.plan"(input: { files: readonly NamedFile[] }): ImportPlan;
  "import.run"(input: { files: readonly NamedFile[]; passphrase?: string }): ImportPlan;
  /** The keys that a reader sent to the manager. */
  "import.pending"(input: { id: string }): NamedFile;
};
