import type { Finding } from "../../src/protocol/api/discovery.ts";
import { usableKeyFor } from "./adopt.ts";
import { adoptSeenKey } from "./seen.ts";

export async function findKeyFor(given: string): Promise<Finding> {
  const address = given.trim().toLowerCase();
  const seen = await adoptSeenKey(address);
  if (seen) return { outcome: "found", source: "mail", fingerprint: seen };
  const known = await usableKeyFor(address);
  return known ? { outcome: "found", source: "keyring", fingerprint: known } : { outcome: "not-found" };
}
