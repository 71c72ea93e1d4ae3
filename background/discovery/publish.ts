/** Publishing one of the user's keys: by the VKS interface of keys.openpgp.org, or by HKP. */
import type { AddressState } from "../../src/protocol/api/discovery.ts";
import type { Input } from "../../src/protocol/channel.ts";
import { Problem } from "../../src/protocol/problem.ts";
import type { WorkerApi } from "../../src/protocol/requests.ts";
import { language } from "../../src/protocol/text.ts";
import { requireKey } from "../keyring.ts";
import { discoverySettings } from "./choices.ts";
import { post } from "./request.ts";
import { VKS } from "./sources.ts";

type States = Record<string, AddressState>;

const STATES: readonly unknown[] = ["unpublished", "pending", "published", "revoked"] satisfies AddressState[];

async function askVks(path: string, content: object, fingerprint: string): Promise<{ token: unknown; states: States }> {
  const { key_fpr, token, status } = await post(`${VKS}/${path}`, content);
  if (key_fpr !== fingerprint) throw new Problem("not-a-key");
  const states = Object.entries(status ?? {}).filter(([, state]) => STATES.includes(state));
  return { token, states: Object.fromEntries(states.map(([address, state]) => [address.toLowerCase(), state])) };
}

export async function publish({
  fingerprint,
  server,
  addresses,
}: Input<WorkerApi["discovery.publish"]>): Promise<States> {
  const { certificate, secret } = await requireKey(fingerprint);
  if (!secret) throw new Problem("bad-argument", "Only its owner should publish a key");
  const keytext = certificate.armor();
  if (server === "hkp") {
    const { keyServer } = await discoverySettings();
    if (!keyServer) throw new Problem("bad-server");
    await post(`${keyServer}/pks/add`, new URLSearchParams({ keytext }));
    return {};
  }
  const { token, states } = await askVks("upload", { keytext }, fingerprint);
  // Asking again for a pending address sends a new link, in case the first was lost.
  const wanted = addresses.filter((address) => states[address] === "unpublished" || states[address] === "pending");
  if (wanted.length === 0) return states;
  const request = { token, addresses: wanted, locale: [language().replace("-", "_")] };
  return (await askVks("request-verify", request, fingerprint)).states;
}
