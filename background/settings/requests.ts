import type { SettingsApi } from "../../src/protocol/api/settings.ts";
import { Problem } from "../../src/protocol/problem.ts";
import type { Handlers } from "../handlers.ts";
import { notifyChanged } from "../notify.ts";
import { lockMinutes, restartTimer } from "../session.ts";
import { disableSite, enabledSites, enableSite, isEnabled } from "../sites.ts";

export const settings: Handlers<SettingsApi> = {
  "settings.get": async () => ({ lockMinutes: await lockMinutes.get(), sites: await enabledSites.get() }),
  async "settings.setLockMinutes"({ minutes }) {
    if (!(minutes >= 1 && minutes <= 24 * 60)) throw new Problem("bad-argument", "The lock time is out of range");
    await lockMinutes.change(() => minutes);
    await restartTimer();
    notifyChanged();
  },
  "site.isEnabled": ({ url }) => isEnabled(url),
  "site.enable": enableSite,
  "site.disable": disableSite,
};
