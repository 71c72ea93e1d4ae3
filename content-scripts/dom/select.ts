export const holds = (node: Node, selector: string): boolean =>
  node instanceof Element && (node.matches(selector) || !!node.querySelector(selector));

/** The matches that are the site's own: a sender's markup, in a mail's body or quoted in an editor, could imitate them. */
export function outside(markup: Element, container: Element | null, selector: string): Element[] {
  return [...(container?.querySelectorAll(selector) ?? [])].filter((element) => !markup.contains(element));
}
