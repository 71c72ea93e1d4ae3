/** What may be asked of the worker. Who may ask what is the router's table. */
import browser from "webextension-polyfill";
import type { ContactsApi } from "./api/contacts.ts";
import type { DiscoveryApi } from "./api/discovery.ts";
import type { FilesApi } from "./api/files.ts";
import type { GnupgApi } from "./api/gnupg.ts";
import type { OwnKeysApi } from "./api/own-keys.ts";
import type { ReadingApi } from "./api/reading.ts";
import type { SettingsApi } from "./api/settings.ts";
import type { WritingApi } from "./api/writing.ts";
import { call, type Input, type Output } from "./channel.ts";

export type WorkerApi = ContactsApi &
  DiscoveryApi &
  FilesApi &
  GnupgApi &
  OwnKeysApi &
  ReadingApi &
  SettingsApi &
  WritingApi;

export type RequestName = keyof WorkerApi;

export function ask<Name extends RequestName>(
  name: Name,
  ...[input, cancel]: Input<WorkerApi[Name]> extends undefined ? [] : [Input<WorkerApi[Name]>, AbortSignal?]
): Promise<Output<WorkerApi[Name]>> {
  return call(browser.runtime.connect({ name }), input, cancel);
}

/** The worker's broadcasts carry nothing, and all who care ask again. This one says that keys, the lock or settings changed. */
export const CHANGED = "changed";
/** What was decrypted has to go at once, before any new answer is there. */
export const LOCKING = "locking";
/** A reader has a new verdict. */
export const STATUSES = "statuses";

/** The permission that a site needs. Firefox knows no ports in patterns, so it is for the whole host. */
export function hostPattern(origin: string): string {
  const { protocol, hostname } = new URL(origin);
  return `${protocol}//${hostname}/*`;
}
