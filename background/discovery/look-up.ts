/** Finding a key by its fingerprint or key ID, on a click. The user then decides whether to import it. */
import type { Certificate } from "../../src/openpgp/certificate/certificate.ts";
import { ExtensionError } from "../../src/protocol/rpc/errors.ts";
import { failAsking } from "./consent.ts";
import { discoverySettings } from "./settings.ts";
import { askInTurn, sourcesForId } from "./sources.ts";

/** Only certificates that really hold the key come back, whatever a server sends. */
export async function lookUpKey(id: string): Promise<Certificate[]> {
  if (!/^([0-9A-F]{16}|[0-9A-F]{40}|[0-9A-F]{64})$/.test(id)) throw new ExtensionError("bad-query");
  const found = await askInTurn(sourcesForId(id, await discoverySettings()), { clicked: true }, async (all) => {
    const holders = all.filter((certificate) => certificate.findKey(id));
    return holders.length > 0 ? holders : undefined;
  });
  return found instanceof ExtensionError ? failAsking(found) : found;
}
