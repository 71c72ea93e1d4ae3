import type { SettingsApi } from "../../../src/protocol/requests/settings.ts";
import { ExtensionError } from "../../../src/protocol/rpc/errors.ts";
import { callerAs, type Handlers } from "../../platform/caller.ts";
import { broadcast } from "../../platform/events.ts";
import { disableSite, enableSite } from "../../sites/changes.ts";
import { isAllowed, isEnabled, listSites } from "../../sites/enabled.ts";
import { habitOf, habits, setHabit } from "../../sites/habits.ts";
import { lockMinutes } from "../../vault/lock-timer.ts";
import { locksWithScreen } from "../../vault/screen-lock.ts";
import { restartTimer } from "../../vault/unlocked.ts";
import { reportPresets } from "./policy-report.ts";

export const settings: Handlers<SettingsApi> = {
  "settings.get": async () => ({
    lockMinutes: await lockMinutes.get(),
    locksWithScreen: await locksWithScreen.get(),
    sites: await listSites(),
    habits: await habits.get(),
    ...(await reportPresets()),
  }),
  async "settings.setLockMinutes"({ minutes }) {
    if (!(minutes >= 1 && minutes <= 24 * 60))
      throw new ExtensionError("bad-argument", "The lock time is out of range");
    await lockMinutes.change(() => minutes);
    await restartTimer();
    broadcast("settings");
  },
  async "settings.setLocksWithScreen"(chosen) {
    await locksWithScreen.change(() => chosen.locksWithScreen);
    broadcast("settings");
  },
  async "settings.setHabit"({ origin, habit }) {
    await setHabit(origin, habit);
    broadcast("settings");
  },
  "content.habit": (_, caller) => habitOf(callerAs("content", caller).origin),
  "site.isEnabled": async ({ url }) => (await isEnabled(url)) && isAllowed(url),
  "site.enable": enableSite,
  "site.disable": disableSite,
};
