import type { LifeEvent, Standing } from "../model/key-history.ts";
import type { KeyRule } from "../model/key-rules.ts";
import type { ImportPlan, KeyEntry, KeySummary, NamedKeyFile, PassphraseAnswers } from "../model/keys.ts";
import type { MailFile } from "./read.ts";

export interface ListEntry extends KeyEntry {
  /** It is verified, but not for all of its addresses. */
  readonly partly?: boolean;
  readonly introducer?: boolean;
}

export interface AddressDetails {
  readonly address: string;
  /** The introducer that vouches for it, if the user does not. */
  readonly introducer?: string;
  /** All keys for the address, the one in use first. */
  readonly keys: readonly KeyEntry[];
}

export interface ContactDetails {
  readonly addresses: readonly AddressDetails[];
  /** One of the user's keys has certified it. */
  readonly verifiedByUser: boolean;
  readonly introduces: readonly { readonly domain: string; readonly preset?: boolean }[];
}

export interface ImportInput {
  readonly files: readonly (MailFile & Pick<NamedKeyFile, "address">)[];
  /** Setup codes and passwords, for the files that need one. */
  readonly codes?: readonly string[];
}

type Named = { fingerprint: string };

export type ContactsApi = {
  "key.list"(input: undefined): ListEntry[];
  "contact.details"(input: Named): ContactDetails;
  /** Records that the user has compared the fingerprint, for these addresses and for names that have none. */
  "contact.verify"(input: Named & { addresses: readonly string[] }): void;
  "contact.unverify"(input: Named): void;
  "contact.addIntroducer"(input: Named & { domain: string }): void;
  "contact.removeIntroducer"(input: Named & { domain: string }): void;
  /** Picks the key for an address, and settles the warning on the keys `among` which the user chose. */
  "contact.choose"(input: Named & { address: string; among: readonly string[] }): void;
  "contact.delete"(input: Named): void;
  /** The contacts that count as verified only by the word of this key of the user's. */
  "contact.verifiedBy"(input: Named): KeySummary[];
  /** The oldest event first. */
  "contact.history"(input: Named): LifeEvent[];
  "contact.standing"(input: Named & { time: number }): Standing;
  "keyRule.list"(input: undefined): KeyRule[];
  /** `target` is an address or a domain, as it was typed. */
  "keyRule.set"(input: { target: string; fingerprints: readonly string[]; replace: boolean }): void;
  "keyRule.remove"(input: { target: string }): void;
  "import.plan"(input: ImportInput): ImportPlan;
  "import.run"(input: ImportInput & { passphrase?: string; answers?: PassphraseAnswers }): ImportPlan;
  /** Imports harmless public keys, unless `review` is set, and sends anything else to the manager. */
  "import.pasted"(input: { file: NamedKeyFile; review: boolean }): "imported" | "review";
  /** The keys that a reader or the popup sent to the manager. */
  "import.pending"(input: { id: string }): NamedKeyFile;
};
