/** What mail programs do to armor, each as a function of its text. */

const perLine = (change) => (text) => text.split("\n").map(change).join("\n");

export const DAMAGE = {
  "on one line": (text) => text.replaceAll("\n", " "),
  "double-spaced": (text) => text.replaceAll("\n", "\n\n"),
  "without its blank line": (text) => text.replace("\n\n", "\n"),
  "with a no-break space on its blank line": (text) => text.replace("\n\n", "\n\u00a0\n"),
  "with no-break spaces throughout": (text) => text.replaceAll(" ", "\u00a0"),
  "with zero-width characters": (text) => text.replace(/.{7}/g, "$&\u200b"),
  "quoted-printable": (text) => text.replaceAll("=", "=3D").replace(/^[\w+/]{50}/gm, "$&=\n"),
  rewrapped: (text) => text.replace(/^[\w+/]{41}/gm, "$&\n"),
  indented: perLine((line) => `    ${line}`),
  quoted: perLine((line) => (line ? `> ${line}` : ">")),
  "quoted twice": perLine((line) => (line ? `> > ${line}` : "> >")),
};

/** Those after which signed text can still be told for certain. */
export const RESTORABLE = Object.keys(DAMAGE).filter((name) => name !== "on one line");
