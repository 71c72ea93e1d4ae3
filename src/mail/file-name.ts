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

/** For a file that is named after a mail's subject. */
export function fileNameFor(subject: string | undefined, otherwise: string, ending: string): string {
  const words = [...(subject ?? "").replace(/[/\\:]/g, " ").trim()].slice(0, 60).join("");
  return safeFileName(`${/[\p{L}\p{N}]/u.test(words) ? words.trimEnd() : otherwise}.${ending}`);
}

/** What programs write where the content has no name: for the screen only, or read from a pipe. */
const NO_NAME = /^(_CONSOLE|-(&\d+)?)$/;

/** Whether `name` ends in a file type. A date, a version or a surname after a dot is none. */
function hasType(name: string, inner: string): boolean {
  const ending = /\.(\d*[a-z][a-z\d]*)$/i.exec(name)?.[1];
  if (!ending) return false;
  const isDoubtful = ending.length > 4 || /^[a-z]\d+$/i.test(ending);
  return !(isDoubtful && inner.startsWith(`${name}.`));
}

/**
 * The name for what a file named `outer` holds. The `inner` name is not covered by a signature, so it counts only where the
 * one that the user saw tells no type. Only the name that the user saw can make a hidden file.
 */
export function nameOfContent(outer: string | undefined, inner = ""): string {
  const given = NO_NAME.test(inner) ? "" : inner;
  // A browser adds a number to the name of a file that it has saved before.
  const stem = /^(.+)\.(gpg|pgp|asc|sig)( ?\(\d+\))?$/is.exec(outer ?? "")?.[1].replace(/(\.\w+) ?\(\d+\)$/, "$1");
  if (!stem || (given && !hasType(stem, given))) {
    return safeFileName(given || (outer ? `${outer}.opened` : "message.txt"));
  }
  const safe = safeFileName(stem);
  return stem === `.${safe}` ? stem : safe;
}
