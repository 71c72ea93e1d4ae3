/**
 * The build puts this in the place of webextension-polyfill, which would be a third of the content script, and which sets up
 * every browser interface in each reader. Firefox has `chrome` too, and in Chromium an element of the page with the id
 * "browser" could stand in for that name.
 */
import type { Browser } from "webextension-polyfill";

declare const chrome: Browser;

export default chrome;
