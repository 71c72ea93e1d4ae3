/** The files in `_locales`. */
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { transform } from "esbuild";
import { ROOT } from "../lib/run.js";

export const TRANSLATIONS = ["de", "es", "fr"];

// Node 20 cannot import TypeScript.
const { code } = await transform(readFileSync(join(ROOT, "src/i18n/i18n.ts"), "utf8"), { loader: "ts" });
export const { messageName } = await import(`data:text/javascript,${encodeURIComponent(code)}`);

const pathOf = (language) => join(ROOT, "_locales", language, "messages.json");

/** The messages by name, without the one that names the language. */
export function readCatalogue(language) {
  if (!existsSync(pathOf(language))) return {};
  const { language: _, ...messages } = JSON.parse(readFileSync(pathOf(language), "utf8"));
  return messages;
}

export function writeCatalogue(language, messages) {
  const sorted = Object.entries(messages).sort(([a], [b]) => (a < b ? -1 : 1));
  const all = { language: { message: language }, ...Object.fromEntries(sorted) };
  mkdirSync(dirname(pathOf(language)), { recursive: true });
  writeFileSync(pathOf(language), `${JSON.stringify(all, undefined, 2)}\n`);
}

/** Browsers drop one `$` of each run, and refuse a catalogue in which a word stands between two, even doubled ones. */
export function entryFor(text) {
  const placeholders = {};
  const message = text.replace(/\$+/g, (run) => {
    placeholders[`dollars${run.length}`] = { content: `$${run}` };
    return `$dollars${run.length}$`;
  });
  return message === text ? { message } : { message, placeholders };
}

const placeholdersOf = (text) => [...new Set(text.match(/\{\w+\}/g))].sort().join(" ");

/** What keeps `translation` from standing for `english`, if anything. */
export function faultOf(english, translation) {
  if (typeof translation !== "string" || translation.trim() === "") return "has no translation";
  const wanted = placeholdersOf(english);
  if (placeholdersOf(translation) !== wanted) return `needs exactly these placeholders: ${wanted || "none"}`;
}

/** The English sentences by their names. */
export function byName(sentences) {
  const named = new Map();
  for (const text of sentences) {
    const name = messageName(text);
    if ((named.get(name) ?? text) !== text) throw new Error(`"${text}" and "${named.get(name)}" have the same name.`);
    named.set(name, text);
  }
  return named;
}

/** The parts of a manifest whose `description` users see. */
export const describedIn = (manifest) => [manifest, ...Object.values(manifest.commands ?? {})];
