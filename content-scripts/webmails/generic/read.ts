import { holds } from "../../dom/select.ts";
import { sourceAt } from "../mail-source.ts";
import type { PageMail, Webmail } from "../webmail.ts";

/** A mail's own markup could imitate a body, so only the outermost ones count. */
export function mailsBy(
  selectors: Record<"body" | "attachment", string>,
  describe: (body: Element) => Partial<PageMail>,
): Webmail["read"] {
  return {
    hasSources: true,
    isIn: (node) => holds(node, `${selectors.body},${selectors.attachment}`),
    find: () =>
      [...document.querySelectorAll(selectors.body)]
        .filter((body) => !body.parentElement?.closest(selectors.body))
        .map((body) => ({
          body,
          sender: () => undefined,
          attachmentNames: () => [],
          cards: () => [],
          id: () => undefined,
          source: sourceAt,
          isQuoted: () => false,
          trimButton: () => null,
          ...describe(body),
        })),
  };
}
