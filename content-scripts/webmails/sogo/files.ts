import { selectors } from "./selectors.ts";

/** While a file is dragged, SOGo covers its window with a drop zone. Above a composer, that would upload it in the clear. */
export function uncoverComposer({ currentTarget }: Event): void {
  const find = (selector: string) => (currentTarget as Element).querySelector<HTMLElement>(selector);
  find(selectors.dropZone)?.style.setProperty("display", find(selectors.composer) && "none");
}

/** Once it has the second file of a name, SOGo renames it. The tooltip keeps the name by which Sealwax knows it. */
export function keepName(card: Element): Element {
  (card as HTMLElement).title ||= card.textContent;
  return card;
}
