/** How a site names an attached file. */

/** Each text in a card, the first of which is usually the name, and then its tooltip and its label. */
const labelsOf = (card: Element): string[] =>
  [
    ...[card, ...card.querySelectorAll("*")].flatMap(({ childNodes }) =>
      [...childNodes].map((node) => node.nodeType === Node.TEXT_NODE && node.textContent),
    ),
    card.getAttribute("title"),
    card.getAttribute("aria-label"),
  ].flatMap((label) => (label || "").trim() || []);

export const labelOf = (card: Element): string => labelsOf(card)[0] ?? "";

/** Sites replace the characters that they do not allow in a name. */
const words = (text: string): string =>
  `${text
    .normalize()
    .replace(/[^\p{L}\p{N}.]+/gu, " ")
    .trim()} `;

/** A size or a verb may follow the name. */
export const names = (card: Element, name: string): boolean =>
  labelsOf(card).some((label) => words(label).startsWith(words(name)));
