/** Publishing one of the user's keys: by the VKS interface of keys.openpgp.org, or by HKP. */

import { language } from "../../src/i18n/i18n.ts";
import { hasAddress } from "../../src/mail/address.ts";
import type { Certificate } from "../../src/openpgp/certificate/certificate.ts";
import type { AddressState } from "../../src/protocol/requests/find-keys.ts";
import type { WorkerApi } from "../../src/protocol/requests/worker.ts";
import type { Input } from "../../src/protocol/rpc/channel.ts";
import { ExtensionError } from "../../src/protocol/rpc/errors.ts";
import { requireKey } from "../keyring/store.ts";
import { post } from "./http.ts";
import { discoverySettings } from "./settings.ts";
import { askInTurn, hkp, VKS } from "./sources.ts";

type States = Record<string, AddressState>;

const STATES: readonly unknown[] = ["unpublished", "pending", "published", "revoked"] satisfies AddressState[];

async function askVks(path: string, content: object, fingerprint: string): Promise<{ token: unknown; states: States }> {
  const { key_fpr, token, status } = await post(`${VKS}/${path}`, content);
  if (key_fpr !== fingerprint) throw new ExtensionError("not-a-key");
  const states = Object.entries(status ?? {}).filter(([, state]) => STATES.includes(state));
  return { token, states: Object.fromEntries(states.map(([address, state]) => [address.toLowerCase(), state])) };
}

/** Whether a server's copy has our subkeys, revocations and expiry. Some servers strip the names, and the expiry with them. */
async function isUpToDate(copy: Certificate, ours: Certificate): Promise<boolean> {
  if (copy.fingerprint !== ours.fingerprint) return false;
  const facts = async (certificate: Certificate): Promise<string> =>
    (await certificate.at()).keys
      .map(({ key, revocation, expires }) => [
        key.fingerprint,
        !!revocation,
        copy.userIds.length > 0 && Number(expires),
      ])
      .sort()
      .join();
  return (await facts(copy)) === (await facts(copy.merge(ours)));
}

/** HKP defines no answer to an upload, so only fetching the key shows that it arrived. */
async function confirmUpload(keyServer: string, ours: Certificate): Promise<void> {
  const found = await askInTurn([hkp(keyServer, `0x${ours.fingerprint}`)], { clicked: true }, async (copies) =>
    (await Promise.all(copies.map((copy) => isUpToDate(copy, ours)))).find(Boolean),
  );
  if (found instanceof ExtensionError) throw new ExtensionError("unconfirmed");
}

export async function publish({
  fingerprint,
  server,
  addresses,
}: Input<WorkerApi["discovery.publish"]>): Promise<States> {
  const { certificate, secret } = await requireKey(fingerprint);
  if (!secret) throw new ExtensionError("bad-argument", "Only its owner should publish a key");
  const keytext = certificate.armor();
  if (server === "hkp") {
    const { keyServer } = await discoverySettings();
    if (!keyServer) throw new ExtensionError("bad-server");
    await post(`${keyServer}/pks/add`, new URLSearchParams({ keytext }));
    await confirmUpload(keyServer, certificate);
    return {};
  }
  const { token, states } = await askVks("upload", { keytext }, fingerprint);
  // Asking again for a pending address sends a new link, in case the first was lost.
  const wanted = Object.keys(states).filter(
    (listed) => /^(unpublished|pending)$/.test(states[listed]) && hasAddress(addresses, listed),
  );
  if (wanted.length === 0) return states;
  const request = { token, addresses: wanted, locale: [language().replace("-", "_")] };
  return (await askVks("request-verify", request, fingerprint)).states;
}
