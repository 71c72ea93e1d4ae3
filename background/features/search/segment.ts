/**
 * The index of a few hundred mails, which is written once. MiniSearch needs seconds to load the words of 10,000 mails,
 * and the worker stops whenever it is idle. So its list of words is stored in groups by their first letters, and a
 * query loads the few groups that it needs.
 */
import MiniSearch, { type AsPlainObject, type Options } from "minisearch";
import type { Correspondent, RememberedMail } from "../../../src/protocol/model/search.ts";
import { giveWay } from "../../platform/long-jobs.ts";
import { matcherOf, type Term } from "./query.ts";
import { searchable } from "./words.ts";

/** What is searched of a mail. MiniSearch knows no order of words, so phrases are looked for in `words`. */
export interface Row {
  readonly id: string;
  readonly date: number;
  readonly site: string;
  readonly from: string;
  readonly words: string;
}

/** `entries` is JSON with single quotes, which need no escapes in the segment's own. A group of common words has none. */
type Group = readonly [start: string, entries: string | null];

export interface Segment {
  readonly rows: readonly Row[];
  /** MiniSearch's serialised index, with its entries in groups by their first letters. */
  readonly head: Omit<AsPlainObject, "index">;
  readonly groups: readonly Group[];
}

const GROUP_LETTERS = 3;
/** Characters of groups. Beyond this a word is common, and is found sooner in the rows than loaded. */
const MAX_LOADED = 2000;

const OPTIONS: Options<{ id: number; words: string }> = {
  fields: ["words"],
  tokenize: (words) => [...new Set(words.split(" "))],
  processTerm: (word) => word,
};

const namesOf = ({ name, address }: Correspondent): (string | undefined)[] => [name, address];

export function rowOf(id: string, { date, site = "", from, to, subject, parts }: RememberedMail): Row {
  const content = parts.flatMap((part) => [part.subject, part.status.sender, part.text, ...part.files]);
  const words = searchable([subject, ...[from, ...to].flatMap(namesOf), ...content]);
  return { id, date, site, from: searchable(namesOf(from)), words };
}

export async function buildSegment(rows: readonly Row[]): Promise<Segment> {
  const search = new MiniSearch(OPTIONS);
  for (const [id, { words }] of rows.entries()) {
    search.add({ id, words });
    await giveWay();
  }
  const { index, ...head } = search.toJSON();
  const byStart = new Map<string, typeof index>();
  for (const entry of index) {
    const start = entry[0].slice(0, GROUP_LETTERS);
    if (!byStart.get(start)?.push(entry)) byStart.set(start, [entry]);
  }
  const groups: Group[] = [];
  for (const [start, entries] of byStart) {
    const text = JSON.stringify(entries).replaceAll('"', "'");
    groups.push([start, text.length > MAX_LOADED ? null : text]);
    await giveWay();
  }
  return { rows, head, groups };
}

/** The groups that may have words with this start, or nothing if those are common. */
function groupsFor({ groups }: Segment, word: string): { word: string; texts: string[]; size: number } | undefined {
  const [letters, first] = [word.slice(0, GROUP_LETTERS), word.charCodeAt(0)];
  const texts: string[] = [];
  let size = 0;
  for (const group of groups) {
    if (group[0].charCodeAt(0) !== first || !group[0].startsWith(letters)) continue;
    size += group[1]?.length ?? Number.POSITIVE_INFINITY;
    if (!group[1] || size > MAX_LOADED) return undefined;
    texts.push(group[1]);
  }
  return { word, texts, size };
}

/** The rows that have the rarest of the words. */
function candidates(segment: Segment, words: readonly string[]): readonly Row[] {
  const [rarest] = words.flatMap((word) => groupsFor(segment, word) ?? []).sort((a, b) => a.size - b.size);
  if (!rarest) return segment.rows;
  if (rarest.size === 0) return [];
  const index = rarest.texts.flatMap((text) => JSON.parse(text.replaceAll("'", '"')));
  const found = MiniSearch.loadJS({ ...segment.head, index }, OPTIONS).search(rarest.word, { prefix: true });
  return found.map(({ id }) => segment.rows[id]);
}

export function matchingRows(rows: readonly Row[], terms: readonly Term[]): Row[] {
  const tests = terms.map((term) => ({ field: term.isSender ? "from" : "words", matches: matcherOf(term) }) as const);
  return rows.filter((row) => tests.every(({ field, matches }) => matches(row[field])));
}

export function searchSegment(segment: Segment, terms: readonly Term[]): Row[] {
  const longest = terms.flatMap(({ words }) => words).sort((a, b) => b.length - a.length);
  return matchingRows(candidates(segment, longest.slice(0, 3)), terms);
}
