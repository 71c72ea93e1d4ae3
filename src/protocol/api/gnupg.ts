import type { KeySummary } from "../keys.ts";
import type { HostProblem } from "../native.ts";

export type GnupgProblem = HostProblem | "card-click" | "no-host" | "host-not-allowed" | "host-pending";

export interface GnupgKey extends KeySummary {
  /** The agent holds a part of it that Sealwax can use. */
  readonly usable: boolean;
  readonly onCard: boolean;
  readonly linked: boolean;
}

export type GnupgApi = {
  "gnupg.list"(input: undefined): GnupgKey[];
  /** Makes these keys the user's own. One that is linked already gets what GnuPG has gained since. */
  "gnupg.link"(input: { fingerprints: readonly string[] }): void;
};
