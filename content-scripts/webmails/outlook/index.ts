import type { Webmail } from "../webmail.ts";
import { compose } from "./compose.ts";
import { read } from "./read.ts";

export const outlook: Webmail = {
  name: "outlook",
  // A pop-out is at about:blank, with the origin of the window that opened it.
  recognises: () => /\/outlook\.(live\.com|office\.com|office365\.com|cloud\.microsoft)$/.test(origin),
  read,
  compose,
};
