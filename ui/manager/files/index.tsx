export function Files(): null {
  return null;
}
