export const find = (selector: string): HTMLInputElement | null => document.querySelector(selector);

/** The page's settings stand as JSON in an inline script. */
function inScript<T>(pattern: string): T | undefined {
  const json = [...document.scripts].map(({ text }) => new RegExp(pattern, "s").exec(text)?.[1]).find(Boolean);
  return json && JSON.parse(json);
}

export const setting = <T>(name: string): T | undefined => inScript(`"${name}":\\s*("[^"]*"|\\d+|\\{[^}]*\\})`);

export const signatureOf = (identity: number): string | undefined =>
  inScript(`"${identity}":\\s*\\{\\s*"text":\\s*("(?:[^"\\\\]|\\\\.)*")`);
