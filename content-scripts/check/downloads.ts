/** What catching a download relies on in the page. No download is started to try it. */
import type { Finding } from "../../src/protocol/model/site-check.ts";
import { isCopyingResponses } from "../downloads/page-requests.ts";

export function checkCatching(): Finding[] {
  // A document for which the browser has switched the Navigation API off has no entry.
  const { navigation } = window as { navigation?: { currentEntry: unknown } };
  return [
    { item: "Navigation API", works: !!navigation?.currentEntry },
    { item: "script in the page's world", works: isCopyingResponses() },
  ];
}
