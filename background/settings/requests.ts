import type { SettingsApi } from "../../src/protocol/api/settings.ts";
import { Problem } from "../../src/protocol/problem.ts";
import type { Handlers } from "../handlers.ts";
import { notifyChanged } from "../notify.ts";
import { lockMinutes, restartTimer } from "../session.ts";
import { disableSite, enableSite } from "../site-changes.ts";
import { isAllowed, isEnabled, listSites } from "../sites.ts";
import { reportPresets } from "./report.ts";

export const settings: Handlers<SettingsApi> = {
  "settings.get": async () => ({
    lockMinutes: await lockMinutes.get(),
    sites: await listSites(),
    ...(await reportPresets()),
  }),
  async "settings.setLockMinutes"({ minutes }) {
    if (!(minutes >= 1 && minutes <= 24 * 60)) throw new Problem("bad-argument", "The lock time is out of range");
    await lockMinutes.change(() => minutes);
    await restartTimer();
    notifyChanged();
  },
  "site.isEnabled": async ({ url }) => (await isEnabled(url)) && isAllowed(url),
  "site.enable": enableSite,
  "site.disable": disableSite,
};
