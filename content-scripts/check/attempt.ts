import type { CheckItem, Finding } from "../../src/protocol/model/site-check.ts";

type Outcome = boolean | Omit<Finding, "item"> | undefined;

/** `test` gives nothing if it had nothing to try on. A module may throw on a page that has changed, which ends no other test. */
export function attempt(item: CheckItem, test: () => Outcome): Finding[] {
  try {
    const outcome = test();
    if (outcome === undefined) return [];
    return [typeof outcome === "boolean" ? { item, works: outcome } : { item, ...outcome }];
  } catch {
    return [{ item, works: false, note: "threw an error" }];
  }
}
