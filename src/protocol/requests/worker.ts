/** What may be asked of the worker. Who may ask what stands in background/rpc/access.ts. */

import browser from "webextension-polyfill";
import { call, type Input, type Output, type Tell } from "../rpc/channel.ts";
import type { BackupApi } from "./backup.ts";
import type { CheckApi } from "./check.ts";
import type { ComposeApi } from "./compose.ts";
import type { ContactsApi } from "./contacts.ts";
import type { DownloadsApi } from "./downloads.ts";
import type { FilesApi } from "./files.ts";
import type { DiscoveryApi } from "./find-keys.ts";
import type { OwnKeysApi } from "./own-keys.ts";
import type { PageApi } from "./page-api.ts";
import type { PreviewApi } from "./preview.ts";
import type { ReadApi } from "./read.ts";
import type { SearchApi } from "./search.ts";
import type { SettingsApi } from "./settings.ts";

export type WorkerApi = ContactsApi &
  DiscoveryApi &
  DownloadsApi &
  FilesApi &
  BackupApi &
  OwnKeysApi &
  PageApi &
  PreviewApi &
  ReadApi &
  SearchApi &
  SettingsApi &
  CheckApi &
  ComposeApi;

export type RequestName = keyof WorkerApi;

export function ask<Name extends RequestName>(
  name: Name,
  ...[input, cancel, hear]: Input<WorkerApi[Name]> extends undefined
    ? []
    : [Input<WorkerApi[Name]>, AbortSignal?, Tell?]
): Promise<Output<WorkerApi[Name]>> {
  return call(browser.runtime.connect({ name }), input, cancel, hear);
}
