/** Finds the text in the extension's source: what is marked for translation, and what should be. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "@babel/parser";
import { ROOT, readJson } from "../lib/run.js";
import { describedIn } from "./catalogue.js";

const FOLDERS = ["ui", "content-scripts", "background", "src/protocol", "src/i18n"];
/** Which arguments of each function are sentences. */
const SENTENCES = { t: [0], rich: [0], plural: [1, 2] };
const TEXT_ATTRIBUTES = /^(aria-(label|description|valuetext)|title|placeholder|label|alt|hint)$/;
const VERBATIM_ELEMENTS = ["code", "kbd", "pre", "samp"];
/** The same in every language. */
const NAMES = /\b(Sealwax|OpenPGP|GnuPG|Autocrypt|Gmail|Outlook|RFC|RSA)\b|\S+(@|:\/\/)\S+/g;

const hasWords = (text) => /\p{L}{2}/u.test(text.replace(NAMES, ""));
const isSentence = (text) => /^\p{Lu}\p{Ll}*,? \p{Ll}+/u.test(text);

function textOf(node) {
  if (node.type === "StringLiteral" || node.type === "JSXText") return node.value;
  if (node.type === "TemplateLiteral") return node.quasis.map(({ value }) => value.cooked).join("…");
}

/** Whether `child` is text on the screen, given whether its parent `node` is. */
function isShown(node, child, shown) {
  switch (node.type) {
    case "JSXElement":
      return child !== node.openingElement && !VERBATIM_ELEMENTS.includes(node.openingElement.name.name);
    case "JSXFragment":
      return true;
    case "JSXAttribute":
      return TEXT_ATTRIBUTES.test(node.name.name);
    case "ConditionalExpression":
      return shown && child !== node.test;
    case "BinaryExpression":
      return shown && node.operator === "+";
    default:
      return shown && ["JSXExpressionContainer", "LogicalExpression", "TemplateLiteral"].includes(node.type);
  }
}

/** The local names of the translating functions, each with the places of its sentences. */
function translators(program) {
  const imports = program.body.filter(
    ({ type, source }) => type === "ImportDeclaration" && /\/(i18n\.ts|i18n-jsx\.tsx)$/.test(source.value),
  );
  const specifiers = imports.flatMap(({ specifiers }) => specifiers);
  return new Map(specifiers.map(({ local, imported }) => [local.name, SENTENCES[imported?.name]]));
}

/** `sentences` are the marked ones. `bypasses` are those that a user would see in English whatever the language. */
export function scan(code, file) {
  const plugins = file.endsWith("x") ? ["typescript", "jsx"] : ["typescript"];
  const { program } = parse(code, { sourceType: "module", sourceFilename: file, plugins, attachComment: false });
  const functions = translators(program);
  const [sentences, bypasses] = [[], []];
  const note = (list, node, text) => list.push({ text, place: `${file}:${node.loc.start.line}` });

  function visit(node, shown, inError) {
    // An error's own words are for developers: the pages choose a sentence by its code.
    const isExempt = inError || (node.type === "NewExpression" && /Error$/.test(node.callee.name));
    const text = textOf(node);
    if (text && !isExempt && hasWords(text) && (shown || (file.startsWith("ui/") && isSentence(text)))) {
      note(bypasses, node, text.trim().replace(/\s+/g, " "));
    }
    const places = (node.type === "CallExpression" && functions.get(node.callee.name)) || [];
    const marked = places.map((index) => node.arguments[index]);
    for (const argument of marked) {
      if (argument.type === "StringLiteral" || argument.quasis?.length === 1) note(sentences, node, textOf(argument));
      else note(bypasses, node, `${node.callee.name}() needs a plain string`);
    }
    for (const child of Object.values(node).flat()) {
      if (child?.type && !marked.includes(child)) visit(child, isShown(node, child, shown), isExempt);
    }
  }
  visit(program, false);
  return { sentences, bypasses };
}

/** The same for the whole extension, with its manifest. */
export function scanSource() {
  const results = FOLDERS.flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true })
      .filter((name) => /(?<!\.test|\.d)\.tsx?$/.test(name))
      .map((name) => `${folder}/${name.replaceAll("\\", "/")}`)
      .sort()
      .map((file) => scan(readFileSync(join(ROOT, file), "utf8"), file)),
  );
  const described = describedIn(readJson("manifest.json"));
  return {
    sentences: [
      ...described.map(({ description }) => ({ text: description, place: "manifest.json" })),
      ...results.flatMap(({ sentences }) => sentences),
    ],
    bypasses: results.flatMap(({ bypasses }) => bypasses),
  };
}
