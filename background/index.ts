/** The worker's entry. Listeners are added at once, since the event that woke the worker is delivered straight after. */
import browser from "webextension-polyfill";
import { startDiscovery } from "./discovery/refresh.ts";
import { onChanged } from "./notify.ts";
import { updateToolbar } from "./own-keys/toolbar.ts";
import { takePort } from "./reading/side-line.ts";
import { forgetTab } from "./reading/statuses.ts";
import { route } from "./router.ts";
import { LOCK_ALARM, lock } from "./session.ts";
import { watchSites } from "./site-changes.ts";
import { onShortcut } from "./writing/site-draft.ts";

browser.runtime.onConnect.addListener(route);
addEventListener("message", takePort);
browser.alarms.onAlarm.addListener(({ name }) => name === LOCK_ALARM && lock());
browser.commands.onCommand.addListener(onShortcut);
browser.tabs.onRemoved.addListener(forgetTab);
watchSites();
startDiscovery();
// The browser forgets the toolbar's look when it closes, and a key may have come near its end while the worker slept.
browser.runtime.onStartup.addListener(updateToolbar);
onChanged(updateToolbar);
// Whatever woke the worker goes first.
setTimeout(updateToolbar, 500);
