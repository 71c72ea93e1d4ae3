/** Keeps `_locales` in step with the source. CONTRIBUTING.md has the commands. */
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { installPackages } from "./lib/install.js";
import { fail } from "./lib/run.js";

installPackages();
const { byName, entryFor, faultOf, messageName, readCatalogue, TRANSLATIONS, writeCatalogue } = await import(
  "./locales/catalogue.js"
);
const { scanSource } = await import("./locales/source.js");

const [chosen, file] = process.argv.slice(2);
if (chosen && !TRANSLATIONS.includes(chosen)) fail(`The languages are ${TRANSLATIONS.join(", ")}, not "${chosen}".`);
const { sentences, bypasses } = scanSource();
const english = byName(sentences.map(({ text }) => text));

function complain(message) {
  console.error(message);
  process.exitCode = 1;
}

function readTranslations(path) {
  try {
    // The decoder drops a byte-order mark. npm runs a script in the project's folder, wherever it was called.
    const bytes = readFileSync(resolve(process.env.INIT_CWD ?? "", path));
    return Object.entries(JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes)));
  } catch (error) {
    return fail(`${path} cannot be read as JSON in UTF-8: ${error.message}`);
  }
}

/** The file's good translations, as messages. An empty one has not been written yet. */
function messagesIn(path) {
  const written = readTranslations(path).filter(([, translation]) => translation !== "");
  return written.flatMap(([text, translation]) => {
    const name = messageName(text);
    const fault = english.has(name) ? faultOf(text, translation) : "is not in the source";
    if (fault) complain(`Left out: "${text}" ${fault}`);
    return fault ? [] : [[name, { ...entryFor(translation), description: `Model-written translation of: ${text}` }]];
  });
}

writeCatalogue("en", Object.fromEntries([...english].map(([name, text]) => [name, entryFor(text)])));
for (const language of TRANSLATIONS) {
  const kept = Object.entries(readCatalogue(language)).filter(([name]) => english.has(name));
  const messages = Object.fromEntries([...kept, ...(language === chosen && file ? messagesIn(file) : [])]);
  writeCatalogue(language, messages);
  const missing = [...english].filter(([name]) => !(name in messages)).map(([, text]) => [text, ""]);
  console.error(`${language}: ${missing.length} of ${english.size} sentences have no translation`);
  if (language === chosen && !file) console.log(JSON.stringify(Object.fromEntries(missing), undefined, 2));
}
if (!chosen) for (const { place, text } of bypasses) complain(`${place}: cannot be translated: ${text}`);
