/** What a site without a module gets. Armor is found in its text, and its editor by the focus. */
import type { Webmail } from "../webmail.ts";

const nothing = { find: () => [], isIn: () => false };

export const generic: Webmail = {
  name: "generic",
  recognises: () => true,
  read: { ...nothing, hasSources: false },
  compose: nothing,
};
