/** The errors that cross between the parts of the extension, each with a stable code. */

/**
 * Why a look-up gave no key. `not-a-key` is an answer that holds something else, such as a network's sign-in page, and
 * `sources-off` means that every source is switched off.
 */
export type LookupFailure = "not-found" | "rate-limited" | "offline" | "not-a-key" | "sources-off";

export type HostProblem =
  | "no-gnupg"
  | "no-agent"
  | "no-pinentry"
  | "no-card"
  | "not-in-agent"
  | "pin-cancelled"
  | "wrong-pin"
  | "pin-blocked"
  | "card-timeout"
  | "agent-failed";

export type ContactsProblem =
  | "passphrase-needed"
  | "storage"
  | "key-gone"
  | "key-is-own"
  | "wrong-code"
  | "not-a-domain"
  | "not-verified"
  | "not-a-target"
  | "no-key-chosen"
  | "already-chosen"
  | "chosen-unusable";

/** The detail of `needs-permission` is the origin whose answers the browser withholds. */
export type DiscoveryProblem =
  LookupFailure | "needs-permission" | "server-refused" | "unconfirmed" | "bad-server" | "bad-query";

export type FilesProblem = "unreadable-file" | "no-room" | "signature-alone" | "saved-mail" | "nobody-chosen";

export type GnupgProblem = HostProblem | "card-click" | "no-host" | "host-not-allowed" | "host-pending";

export type OwnKeysProblem =
  | "locked"
  | "no-history"
  | "bad-address"
  | "bad-name"
  | "address-present"
  | "last-address"
  | "past-date"
  | "main-key-elsewhere"
  | "several-passphrases"
  | "wrong-present-passphrase"
  | "wrong-other-passphrase"
  | "passphrases-differ"
  | "not-a-backup"
  | "backup-wrong-passphrase"
  | "damaged-backup"
  | "newer-backup";

export type PasskeyProblem =
  | "passkeys-off"
  | "passkey-no-prf"
  | "passkey-not-allowed"
  | "passkey-not-added"
  | "passkey-not-used"
  | "passkey-unknown"
  | "passkey-other-key"
  | "passkey-failed";

export type ReaderProblem =
  | "password"
  | "wrong-password"
  | "key-elsewhere"
  | "clipped"
  | "download"
  | "download-mail"
  | "no-source"
  | "message-gone"
  | "too-many-blocks";

export type ComposeProblem =
  | "no-page"
  | "no-draft"
  | "empty-draft"
  | "draft-changed"
  | "already-encrypted"
  | "no-undo"
  | "not-inserted"
  | "composer-open"
  | "recipients-changed"
  | "no-recipient"
  | "keyless"
  | "no-files"
  | "too-large"
  | "site-files"
  | "not-saved"
  | "clock-behind"
  | "not-their-key"
  | "passwords-differ"
  | "not-confirmed";

/** Why something could not be done. The UI has a sentence for each code. */
export type ProblemCode =
  // The engine's codes.
  | "wrong-data"
  | "malformed"
  | "unsupported"
  | "refused"
  | "limit"
  | "wrong-passphrase"
  | "no-key"
  | "tampered"
  | "no-integrity"
  | "cannot-encrypt"
  | "cannot-sign"
  | "cannot-certify"
  | "not-text"
  | "bad-argument"
  | ContactsProblem
  | DiscoveryProblem
  | FilesProblem
  | GnupgProblem
  | OwnKeysProblem
  | PasskeyProblem
  | ReaderProblem
  | ComposeProblem
  // The extension itself.
  | "forbidden"
  | "interrupted"
  | "cancelled"
  | "internal";

/** What else is known of the ways to open a message that has stayed encrypted. */
export interface Openers {
  /** The fingerprints of the user's locked keys that it is for. */
  readonly keys: readonly string[];
  /** A password opens it too. */
  readonly password: boolean;
}

export interface ProblemData {
  readonly code: ProblemCode;
  /** The cause in technical words. It may hold a stranger's text. */
  readonly detail?: string;
  readonly openers?: Openers;
}

export class ExtensionError extends Error implements ProblemData {
  override readonly name = "ExtensionError";
  readonly code: ProblemCode;
  readonly detail?: string;
  readonly openers?: Openers;

  constructor(code: ProblemCode, detail?: string, openers?: Openers) {
    super(detail ?? code);
    this.code = code;
    this.detail = detail;
    this.openers = openers;
  }
}

export function toProblemData(error: unknown): ProblemData {
  if (!(error instanceof Error)) return { code: "internal", detail: String(error) };
  const { name, code, message, detail, openers } = error as Error & ProblemData;
  // By name, since each bundle of a content script has its own copy of the class.
  if (name === "ExtensionError") return { code, detail, openers };
  return { code: name === "SealwaxError" ? code : "internal", detail: message };
}
