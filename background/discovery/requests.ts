import type { DiscoveryApi, DiscoveryChoices } from "../../src/protocol/api/discovery.ts";
import type { Handlers } from "../handlers.ts";
import { notifyChanged } from "../notify.ts";
import { discoverySettings, storeChoices } from "./choices.ts";
import { openConsent } from "./consent.ts";
import { findKeyFor } from "./find.ts";
import { publish } from "./publish.ts";
import { refreshAll, scheduleRefresh } from "./refresh.ts";
import { forgetMisses } from "./restraint.ts";
import { forgetSeen } from "./seen-store.ts";

async function choose(changes: Partial<DiscoveryChoices>): Promise<void> {
  await storeChoices(changes);
  await Promise.all([forgetMisses(), scheduleRefresh()]);
}

export const discovery: Handlers<DiscoveryApi> = {
  async "discovery.find"({ address, clicked }) {
    const finding = await findKeyFor(address, { clicked });
    if (clicked && finding.outcome === "needs-consent") await openConsent({ address, origin: finding.origin });
    return finding;
  },
  "discovery.settings": discoverySettings,
  "discovery.choose": (changes) => choose(changes).then(() => notifyChanged()),
  "discovery.publish": publish,
  async "discovery.refresh"(_, { signal }) {
    const report = await refreshAll(signal);
    const withheld = report.unchecked.find(({ problem }) => problem.code === "needs-permission");
    if (withheld) await openConsent({ origin: withheld.problem.detail });
    return report;
  },
  "discovery.forgetSeen": forgetSeen,

  "consent.settings": discoverySettings,
  "consent.give": ({ refresh }) => choose({ lookUp: true, refresh }),
  async "consent.resume"({ address }) {
    // The permission may be the one that other addresses were waiting for.
    await forgetMisses(({ outcome }) => outcome === "needs-consent");
    return findKeyFor(address, { clicked: true }).finally(notifyChanged);
  },
};
