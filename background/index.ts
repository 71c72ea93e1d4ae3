/** The worker's entry. Listeners are added at once, since the event that woke the worker is delivered straight after. */
import browser from "webextension-polyfill";
import { startDiscovery } from "./discovery/refresh.ts";
import { onChanged } from "./notify.ts";
import { updateToolbar } from "./own-keys/toolbar.ts";
import { forgetTab } from "./reading/statuses.ts";
import { route } from "./router.ts";
import { LOCK_ALARM, lock } from "./session.ts";
import { dropForbiddenSites, enableWanted, registerSites, startInOpenTabs } from "./sites.ts";

browser.runtime.onConnect.addListener(route);
browser.alarms.onAlarm.addListener(({ name }) => name === LOCK_ALARM && lock());
browser.permissions.onAdded.addListener(enableWanted);
browser.permissions.onRemoved.addListener(dropForbiddenSites);
browser.tabs.onRemoved.addListener(forgetTab);
// An update drops the registered scripts, and leaves those in open tabs without their extension.
browser.runtime.onInstalled.addListener(() => registerSites().then(() => startInOpenTabs()));
startDiscovery();
// The browser forgets the toolbar's look when it closes, and a key may have come near its end while the worker slept.
browser.runtime.onStartup.addListener(updateToolbar);
onChanged(updateToolbar);
updateToolbar();
