import type { AddressHeaders } from "../../src/protocol/model/compose.ts";

/** A site's compose window, as it stands at one moment. */
export interface Compose extends AddressHeaders {
  readonly editor: HTMLElement;
  /** What a composer takes the place of, where that is more than the editor. */
  readonly box?: HTMLElement | null;
  readonly subject?: HTMLInputElement | null;
  readonly id?: string;
  readonly fileInput?: HTMLInputElement | null;
  readonly maxBytes?: number;
  readonly siteFiles?: number;
  /** The field with a quote that the site sends although its editor does not show it, and the button that unfolds it. */
  readonly folded?: { readonly field: HTMLInputElement; readonly toggle: HTMLElement | null };
  /** What stands for a reply's recipients until it is clicked or gets the focus. */
  readonly summary?: HTMLElement | null;
  /** The site's latest notice, if it is one of success. Absent for a site whose notices Sealwax cannot read. */
  readonly success?: Element | null;
  /** What a reply answers: the body of that mail in the page, the address of its source, or the site's quote of it. */
  readonly answers?: { readonly body?: Element; readonly url?: string; readonly quote?: string };
  /** `answers.url` is the source of this very draft, which the site has reopened. */
  readonly isSiteDraft?: boolean;
  /** Tells the site not to rewrap what was inserted. */
  keepLines?(): void;
  /** Hands the site the payload of a PGP/MIME mail. The site sends it for as long as the result is in the page. */
  addMime?(armor: string): Element;
}

/** Gmail's limit. Outlook's depends on the account, and is taken to be the same. */
export const MAX_MAIL_BYTES = 25e6;

/**
 * What only one webmail knows. Every answer may be empty, as after a redesign, and Sealwax then works as it does on
 * any other page. No selector may depend on the interface's language.
 */
export interface Adapter {
  readonly selectors: Readonly<Record<"body" | "attachment" | "compose" | "editor" | "send", string>>;
  applies(): boolean;
  /** These take a mail's body. */
  sender(body: Element): string | undefined;
  attachments(body: Element): string[];
  sourceUrl?(body: Element): string | undefined;
  isQuoted?(node: Node, body: Element): boolean;
  /** The picture of the button with which the site unfolds repeated text, inside the body. */
  trimButton?(body: Element): HTMLImageElement | null;
  /** This takes a match of `selectors.compose`. */
  compose(root: Element): Compose | undefined;
}

/** A comma or a semicolon ends an entry, except in a quoted name. */
const ENTRY = /(?:"(?:\\.|[^"\\])*"|[^,;\n])+/g;
const ADDRESS = /[^\s<>"(),;:]+@[^\s<>"(),;:]+/g;

/** The entries of a recipient field: addresses in lower case where there is one, and else the words as they stand. */
export function addressesIn(list: string): string[] {
  return (list.match(ENTRY) ?? []).map(addressOf).filter(Boolean);
}

/** A name can imitate an address, so the one that counts is the last. */
export function addressOf(entry: string): string {
  return entry.match(ADDRESS)?.at(-1)?.toLowerCase() ?? entry.trim();
}

/** The matches in a mail's container that are the site's own, and not its sender's markup. */
export function outsideBody(container: Element | null | undefined, selector: string, body: Element): Element[] {
  return [...(container?.querySelectorAll(selector) ?? [])].filter((element) => !body.contains(element));
}
