/** The permission that a site needs. Firefox knows no ports in patterns, so it is for the whole host. */
export function hostPattern(origin: string): string {
  const { protocol, hostname } = new URL(origin);
  return `${protocol}//${hostname}/*`;
}
