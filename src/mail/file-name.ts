/** The names under which files are shown and saved. */

/** No folders, no hidden files, and nothing that hides or reverses the real ending. */
export function safeFileName(name: string): string {
  const plain = (name.split(/[/\\]/).at(-1) ?? "")
    .replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}<>:"|?*]/gu, "_")
    .replace(/\s+/g, " ");
  const trimmed = [...plain.replace(/^[. ]+/, "")]
    .slice(-120)
    .join("")
    .replace(/[. ]+$/, "");
  return /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(trimmed) ? `_${trimmed}` : trimmed || "attachment";
}

/** The name inside a message is not covered by its signature, so the one that the user saw comes first. */
export function nameOfContent(outer: string | undefined, inner = ""): string {
  const stripped = outer?.replace(/\.(gpg|pgp|asc|sig)( ?\(\d+\))?$/i, "").replace(/ ?\(\d+\)$/, "");
  const isTelling = stripped !== outer && (stripped?.includes(".") || !inner);
  return safeFileName((isTelling ? stripped : inner) || (outer ? `${outer}.opened` : "message.txt"));
}
