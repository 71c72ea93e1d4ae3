const NO_BREAK_SPACE = "\u00a0";
const LINK = /(https?:\/\/[^\s<>]*[^\s<>.,;:!?)]|(?<![\w.+-])[\w.+-]+@[\w-]+(?:\.[\w-]+)+)/;

export function element(name, attributes = {}, children = []) {
  const node = document.createElement(name);
  for (const [key, value] of Object.entries(attributes)) node.setAttribute(key, value);
  for (const child of children) node.append(child);
  return node;
}

export function fromTree(tree) {
  if (typeof tree === "string") return tree;
  const [name, ...rest] = tree;
  const attributes = rest[0]?.constructor === Object ? rest.shift() : {};
  return element(name, attributes, rest.map(fromTree));
}

/** The nodes for one line of a received mail. `run` makes the nodes for a piece of text, `href` rewrites a URL. */
export function lineNodes(line, { run = (text) => [text], href = (url) => url }) {
  // HTML would collapse a leading space, and each space but the last of a run.
  const spaced = line.replace(/^ | (?= )/g, NO_BREAK_SPACE);
  return spaced.split(LINK).flatMap((piece, index) => {
    if (index % 2 === 0) return piece ? run(piece) : [];
    const target = piece.includes("://") ? href(piece) : `mailto:${piece}`;
    return element("a", { href: target, target: "_blank" }, run(piece));
  });
}

/** The plain-text part for an editor's content. As in any HTML, a bare newline is only a space. */
export function plainText(editor, { keepsNoBreak = false } = {}) {
  const lines = [];
  let line = "";
  const endLine = () => {
    lines.push(line.replace(/ $/, "").replaceAll(NO_BREAK_SPACE, keepsNoBreak ? NO_BREAK_SPACE : " "));
    line = "";
  };

  function walk(node) {
    if (node instanceof Text) {
      if (getComputedStyle(node.parentElement).whiteSpaceCollapse === "collapse") {
        line = (line + node.data.replace(/[ \t\r\n]+/g, " ")).replace(/^ | (?= )/g, "");
        return;
      }
      node.data.split("\n").forEach((piece, index) => {
        if (index > 0) endLine();
        line += piece.replaceAll(" ", NO_BREAK_SPACE);
      });
    } else if (node instanceof HTMLBRElement) {
      endLine();
    } else if (node instanceof Element) {
      const block = node.matches("div, p, pre, blockquote, li, tr, hr, h1, h2, h3, h4, h5, h6");
      if (block && line) endLine();
      node.childNodes.forEach(walk);
      if (block && line) endLine();
    }
  }

  walk(editor);
  return lines.join("\n");
}
