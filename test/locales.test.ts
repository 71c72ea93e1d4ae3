/** `_locales` against the source. `npm run locales` mends what fails here: see CONTRIBUTING.md. */
import { expect, test } from "vitest";
import { byName, entryFor, faultOf, readCatalogue, TRANSLATIONS } from "../scripts/locales/catalogue.js";
import { scanSource } from "../scripts/locales/source.js";

const { sentences, bypasses } = scanSource();
const english = [...byName(sentences.map(({ text }) => text))];

test("no text bypasses translation", () => {
  expect(bypasses).toEqual([]);
});

test("the English catalogue holds exactly the sentences of the source", () => {
  expect(english.length).toBeGreaterThan(500);
  expect(readCatalogue("en")).toEqual(Object.fromEntries(english.map(([name, text]) => [name, entryFor(text)])));
});

test.each(TRANSLATIONS)("%s has each sentence with its placeholders, marked as model-written", (language) => {
  const messages = readCatalogue(language);
  const faults = english.flatMap(([name, text]) => {
    const fault = faultOf(text, messages[name]?.message);
    return fault ? `"${text}" ${fault}` : [];
  });
  expect(faults).toEqual([]);
  expect(Object.keys(messages)).toHaveLength(english.length);
  expect(Object.values(messages).filter(({ description }) => !description?.startsWith("Model-written"))).toEqual([]);
  // Names and a few words are the same in two languages.
  const unchanged = english.filter(([name, text]) => messages[name].message === text);
  expect(unchanged.length).toBeLessThan(english.length / 20);
});
