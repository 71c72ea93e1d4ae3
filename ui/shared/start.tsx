import { type ComponentChild, render } from "preact";
import { language } from "../../src/protocol/text.ts";
import "./base.css";

export function setTheme(dark: boolean): void {
  document.documentElement.dataset.theme = dark ? "dark" : "light";
}

/** Shows a page in the system's light or dark theme. */
export function startPage(page: ComponentChild): void {
  const prefersDark = matchMedia("(prefers-color-scheme: dark)");
  setTheme(prefersDark.matches);
  prefersDark.addEventListener("change", ({ matches }) => setTheme(matches));
  document.documentElement.lang = language();
  render(page, document.body);
}
