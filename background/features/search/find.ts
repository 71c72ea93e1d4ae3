import type { Hit } from "../../../src/protocol/model/search.ts";
import type { Found, SearchApi } from "../../../src/protocol/requests/search.ts";
import type { Input } from "../../../src/protocol/rpc/channel.ts";
import type { MailIndex } from "./mail-index.ts";
import { matchingLine } from "./matching-line.ts";
import { parseQuery } from "./query.ts";

export async function find(
  index: MailIndex,
  { query, offset, limit }: Input<SearchApi["search.find"]>,
): Promise<Found> {
  const terms = parseQuery(query);
  // Signs alone are in no mail's words. The start of a phrase or of `from:` asks for nothing yet.
  if (terms.length === 0 && /[^\s\p{Quotation_Mark}]/u.test(query.replace(/from[:：]/gi, "")))
    return { total: 0, hits: [], damaged: 0 };
  const { rows, damaged } = await index.find(terms);
  const ids = rows.slice(offset, offset + limit).map(({ id }) => id);
  const hits: Hit[] = [];
  for (const [i, mail] of (await index.mails(ids)).entries()) {
    if (!mail) continue;
    const { parts, hasHeaders, ...heading } = mail;
    hits.push({ id: ids[i], ...heading, ...matchingLine(mail, terms) });
  }
  return { total: rows.length, hits, damaged: damaged + ids.length - hits.length };
}

export async function countBySite(index: MailIndex): Promise<{ site: string; count: number }[]> {
  const counts = new Map<string, number>();
  for (const { site } of (await index.find([])).rows) counts.set(site, (counts.get(site) ?? 0) + 1);
  return [...counts].map(([site, count]) => ({ site, count })).sort((a, b) => b.count - a.count);
}
