/** The worker's entry. Listeners are added at once, since the event that woke the worker is delivered straight after. */
import browser from "webextension-polyfill";
import { deriveElsewhere } from "../src/openpgp/crypto/deriver.ts";
import { startDiscovery } from "./discovery/refresh.ts";
import { onShortcut } from "./features/compose/popup-draft.ts";
import { updateToolbar } from "./features/own-keys/toolbar.ts";
import { forgetTab } from "./features/read/tab-status.ts";
import { takePort } from "./features/read/transfer-channel.ts";
import { startSearch } from "./features/search/start.ts";
import { sweepDownloads } from "./mail/kept-downloads.ts";
import { subscribe } from "./platform/events.ts";
import { deriveInThread } from "./platform/s2k-thread/derive.ts";
import { returnToOpener } from "./platform/windows.ts";
import { route } from "./rpc/router.ts";
import { watchSites } from "./sites/changes.ts";
import { LOCK_ALARM } from "./vault/lock-timer.ts";
import { watchScreen } from "./vault/screen-lock.ts";
import { lock } from "./vault/unlocked.ts";

deriveElsewhere(deriveInThread);
browser.runtime.onConnect.addListener(route);
addEventListener("message", takePort);
browser.alarms.onAlarm.addListener(({ name }) => name === LOCK_ALARM && lock());
// A phone has no keyboard shortcuts.
browser.commands?.onCommand.addListener(onShortcut);
browser.tabs.onRemoved.addListener(forgetTab);
browser.tabs.onRemoved.addListener(returnToOpener);
browser.runtime.onStartup.addListener(sweepDownloads);
subscribe(["vault"], sweepDownloads);
watchScreen();
watchSites();
startDiscovery();
startSearch();
// The browser forgets the toolbar's look when it closes, and a key may have come near its end while the worker slept.
browser.runtime.onStartup.addListener(updateToolbar);
subscribe(["keyring", "vault"], updateToolbar);
// Whatever woke the worker goes first.
setTimeout(updateToolbar, 500);
