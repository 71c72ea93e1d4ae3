/**
 * Someone else's text, such as a user ID, made safe to show: control characters, which a terminal would obey, and
 * the characters that reorder or hide text are spelled out.
 */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u061c\u200b\u200e\u200f\u2028-\u202e\u2060-\u206f\ufeff\ufff9-\ufffb]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
