/** Gives a parameter of the page's address and removes it, so that a reload opens on the list. */
export function takeParameter(name: string): string | undefined {
  const url = new URL(location.href);
  const value = url.searchParams.get(name) ?? undefined;
  url.searchParams.delete(name);
  if (value) history.replaceState(null, "", url);
  return value;
}
