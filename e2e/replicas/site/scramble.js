const TELLING_ATTRIBUTE = /^(data-.*|aria-label|download_url|email|name|role)$/;

function scrambled(name) {
  const hash = [...name].reduce((sum, letter) => Math.imul(sum ^ letter.charCodeAt(0), 0x9e3779b1) >>> 0, 1);
  return `z${hash.toString(36)}`;
}

const withDescendants = (root) => [root, ...root.querySelectorAll("*")];

/** The selector that matches the same elements once their classes are scrambled. */
export const scrambleSelector = (selector) => selector.replace(/\.([\w-]+)/g, (_, name) => `.${scrambled(name)}`);

export function scrambleRules(rules) {
  for (const rule of rules) {
    if (rule.selectorText) rule.selectorText = scrambleSelector(rule.selectorText);
    scrambleRules(rule.cssRules);
  }
}

export function scrambleClasses(root) {
  for (const node of withDescendants(root)) {
    if (node.classList.length > 0) node.setAttribute("class", [...node.classList].map(scrambled).join(" "));
  }
}

export function scrambleAttributes(root) {
  for (const node of withDescendants(root)) {
    if (node.id) node.id = scrambled(node.id);
    for (const { name, value } of [...node.attributes].filter(({ name }) => TELLING_ATTRIBUTE.test(name))) {
      node.removeAttribute(name);
      node.setAttribute(`data-${scrambled(name)}`, scrambled(value));
    }
  }
}
