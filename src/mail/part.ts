import type { Certificate } from "../openpgp/certificate/certificate.ts";
import type { Limits } from "../openpgp/limits.ts";
import type { Decrypted } from "../openpgp/message/decrypt.ts";
import type { SignatureVerdict, Signers } from "../openpgp/message/verdict.ts";
import type { Envelope, Mailbox } from "./display-headers.ts";

export interface Attachment {
  /** As the sender gave it: make it safe before use. */
  readonly name: string;
  readonly type: string;
  readonly data: Uint8Array;
  readonly contentId?: string;
  /** Those of its type, without which a text or an invitation reads differently. */
  readonly charset?: string;
  readonly method?: string;
}

/** `html` may come with the plain text that the sender gave as its alternative. */
export interface Body {
  readonly text?: string;
  readonly html?: string;
  /** Nothing says truly what its charset is, and it was read as Windows-1252. */
  readonly guessedCharset?: boolean;
}

/** What a part inherits from the layers around it. */
export interface ProtectionState {
  readonly encrypted: boolean;
  /** The encryption rests on an outdated cipher. */
  readonly weakCipher: boolean;
  /** The sender used a cipher that the key does not list, which RFC 9580 section 12.2 wants its holder to hear of. */
  readonly unannouncedCipher?: boolean;
  /** The signatures over this content. */
  readonly signatures: readonly SignatureVerdict[];
  /** Signatures outside the encryption. They are over ciphertext, and say nothing about who wrote the content. */
  readonly outerSignatures: readonly SignatureVerdict[];
  /** The key that opened the encryption, for signatures inside that name their recipients. */
  readonly recipient?: Certificate;
  /** Whose mail this is, by its From header. */
  readonly sender?: string;
  /** That mail's headers, as far as they are at hand. */
  envelope?: Envelope;
  /** It is of a mail that is attached inside the protection of another. That protection is not its own. */
  readonly enclosed?: boolean;
  /**
   * `main` is the mail itself; the others are an armored block in its text, an attached file, an attached mail, and the
   * text that a server has put beside a PGP/MIME mail.
   */
  readonly place: "main" | "inline" | "file" | "attached" | "footer";
  /** The name of the encrypted file that it came out of. */
  readonly fileName?: string;
  /** It stands behind quote marks. */
  readonly quoted: boolean;
  /** The armored block in the mail's text that it came out of. */
  readonly block?: Uint8Array;
  /** The outermost encrypted message that it came out of. */
  readonly ciphertext?: Uint8Array;
}

/** A run of content that has one and the same protection. Parts are never joined, so none is shown under the status of another. */
export interface Part extends ProtectionState {
  /** The subject that travels inside the protection. */
  subject?: string;
  /** Set on the first part of an attached mail: that mail's outer headers. */
  heading?: Envelope;
  /** The addresses in the headers that travel inside the protection. */
  participants?: readonly string[];
  /** Its text is not UTF-8, and nothing said what it is. */
  guessedCharset?: boolean;
  readonly bodies: Body[];
  readonly attachments: Attachment[];
  /** Why the part could not be opened. It then has no content, unless it is signed text that is readable anyway. */
  failure?: { readonly error: Error; readonly message?: Uint8Array };
}

/** Key material that a mail carries. */
export interface FoundKeys {
  readonly source: "block" | "attachment" | "autocrypt" | "gossip" | "setup";
  readonly data: Uint8Array;
  /** For Autocrypt, the address that the key is said to be for. */
  readonly address?: string;
  /** The block stands in the mail's own, unprotected text. */
  readonly inline: boolean;
}

/** Whom a mail's headers name. `to` has the copies as well. */
export interface People {
  readonly from?: Mailbox;
  readonly to: readonly Mailbox[];
}

export interface OpenedMail {
  /** From the mail's outer headers. */
  readonly people?: People;
  /** These three are from the mail's outer headers, which nothing protects. */
  readonly subject?: string;
  readonly date?: string;
  readonly sender?: string;
  /** For a file of mails, each of them. `parts` and `keys` are then those of all together. */
  readonly mails?: readonly OpenedMail[];
  readonly parts: Part[];
  readonly keys: FoundKeys[];
  /** The mail itself is PGP/MIME, so a webmail cannot show it truly. */
  readonly isPgpMime: boolean;
  /** It is a report or an automatic reply. */
  readonly isAutomatic?: boolean;
}

/** How mail reaches keys without holding any. */
export interface Keys {
  readonly signers: Signers;
  readonly limits?: Partial<Limits>;
  /** Decrypts, with `signers` for the signatures inside. Whatever it throws becomes the part's failure. */
  decrypt(message: Uint8Array): Promise<Decrypted>;
}
