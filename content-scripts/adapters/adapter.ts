import { isVisible } from "../editor.ts";

export interface Compose {
  readonly editor: HTMLElement;
  readonly from?: string;
  /** To and Cc. An entry without "@" is a name for which the page shows no address. */
  readonly to: readonly string[];
  readonly bcc: readonly string[];
  readonly hiddenQuote?: boolean;
  /** Tells the site not to rewrap what was inserted. */
  keepLines?(): void;
}

/**
 * What only one webmail knows. Every answer may be empty, as after a redesign, and Sealwax then works as it does on
 * any other page. No selector may depend on the interface's language.
 */
export interface Adapter {
  readonly selectors: { readonly body: string; readonly attachment: string };
  applies(): boolean;
  /** These take a mail's body. */
  sender(body: Element): string | undefined;
  attachments(body: Element): string[];
  sourceUrl?(body: Element): string | undefined;
  isQuoted?(node: Node, body: Element): boolean;
  /** `focus` holds the elements that have or last had the focus. */
  compose(focus: readonly (Element | undefined)[]): Compose | undefined;
}

/** The entries of a recipient field: addresses in lower case where there is one, and else the words as they stand. */
export function addressesIn(list: string): string[] {
  return (list.match(/(?:"[^"]*"|[^,;\n])+/g) ?? []).map(addressOf).filter(Boolean);
}

/** A name can imitate an address, so the one that counts is the last. */
export function addressOf(entry: string): string {
  return (
    entry
      .match(/[^\s<>"(),;]+@[^\s<>"(),;]+/g)
      ?.at(-1)
      ?.toLowerCase() ?? entry.trim()
  );
}

/** The matches in a mail's container that are the site's own, and not its sender's markup. */
export function outsideBody(container: Element | null | undefined, selector: string, body: Element): Element[] {
  return [...(container?.querySelectorAll(selector) ?? [])].filter((element) => !body.contains(element));
}

/** The compose window with the focus, or else the only one. */
export function composeRoot(focus: readonly (Element | undefined)[], selector: string): Element | undefined {
  const open = [...document.querySelectorAll(selector)].filter(isVisible);
  return (
    focus.map((element) => element?.closest(selector)).find(isVisible) ?? (open.length === 1 ? open[0] : undefined)
  );
}
