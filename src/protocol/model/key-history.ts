/** A key's life, and how it stood at a time. Times are milliseconds since 1970. */
import type { KeySummary } from "./keys.ts";

export type KeyPart =
  | { readonly kind: "key" }
  | { readonly kind: "name"; readonly name: string }
  | { readonly kind: "subkey"; readonly id: string; readonly use: "encrypt" | "sign" | "other" };

export interface Revocation {
  readonly time: number;
  readonly cause: "compromised" | "superseded" | "retired" | "unstated";
  /** It voids what came before it too. */
  readonly hard: boolean;
  /** The revoker's own words. */
  readonly text?: string;
}

/** The introducer's name, or nothing for the user. */
export interface CertifiedBy {
  readonly introducer?: string;
}

export interface LifeEvent {
  readonly time: number;
  readonly part: KeyPart;
  /** `renewed` is a later expiry, or a return from having expired or been revoked. */
  readonly what: "added" | "renewed" | "shortened" | "expired" | "revoked" | "verified" | "unverified";
  readonly expires?: number;
  readonly revocation?: Revocation;
  readonly certifiedBy?: CertifiedBy;
}

export interface Verdict {
  readonly part: KeyPart;
  readonly status: KeySummary["status"] | "absent";
  /** `inherited` is a sound subkey of a key that is not. `fault` is explained in `detail`. */
  readonly why: "bound" | "not-yet" | "expired" | "revoked" | "inherited" | "unbound" | "weak" | "fault";
  /** When the owner signed what binds it. */
  readonly bound?: number;
  readonly expires?: number;
  readonly revocation?: Revocation;
  readonly certifiedBy?: CertifiedBy;
  readonly detail?: string;
}

export interface Standing {
  readonly canEncrypt: boolean;
  readonly canSign: boolean;
  /** The key's own comes first. */
  readonly verdicts: readonly Verdict[];
}
