import type { BackupApi } from "../../../src/protocol/requests/backup.ts";
import type { Handlers } from "../../platform/caller.ts";
import { adoptPreferences } from "./preferences.ts";
import { restoreBackup } from "./restore.ts";
import { makeBackup } from "./save.ts";

export const backup: Handlers<BackupApi> = {
  "backup.make": makeBackup,
  "backup.restore": (input, { cancel }) => restoreBackup(input, cancel),
  "backup.adoptPreferences": adoptPreferences,
};
