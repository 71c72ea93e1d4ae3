export function GnupgKeys(): null {
  return null;
}
