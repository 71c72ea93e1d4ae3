import type { DiscoveryApi, LookupSettings } from "../../../src/protocol/requests/find-keys.ts";
import { openConsent } from "../../discovery/consent.ts";
import { findKeyFor } from "../../discovery/find.ts";
import { publish } from "../../discovery/publish.ts";
import { forgetMisses } from "../../discovery/rate-limit.ts";
import { refreshAll, scheduleRefresh } from "../../discovery/refresh.ts";
import { discoverySettings, storeLookupSettings } from "../../discovery/settings.ts";
import { forgetSeen } from "../../mail/seen-store.ts";
import type { Handlers } from "../../platform/caller.ts";
import { broadcast } from "../../platform/events.ts";

async function choose(changes: Partial<LookupSettings>): Promise<void> {
  await storeLookupSettings(changes);
  await Promise.all([forgetMisses(), scheduleRefresh()]);
}

export const findKeys: Handlers<DiscoveryApi> = {
  async "discovery.find"({ address, clicked }) {
    const result = await findKeyFor(address, { clicked });
    if (clicked && result.outcome === "needs-consent") await openConsent({ address, origin: result.origin });
    return result;
  },
  "discovery.settings": discoverySettings,
  "discovery.choose": (changes) => choose(changes).then(() => broadcast("settings")),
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
    return findKeyFor(address, { clicked: true }).finally(() => broadcast("settings"));
  },
};
