export const find = (selector: string): HTMLInputElement | null => document.querySelector(selector);

/** The page's settings stand as JSON in an inline script. */
export function setting<T>(name: string): T | undefined {
  const pattern = new RegExp(`"${name}":\\s*("[^"]*"|\\d+|\\{[^}]*\\})`);
  const json = [...document.scripts].map(({ text }) => pattern.exec(text)?.[1]).find(Boolean);
  return json && JSON.parse(json);
}
