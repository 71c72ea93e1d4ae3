import type { BackupApi } from "../../../src/protocol/requests/backup.ts";
import type { Handlers } from "../../platform/caller.ts";
import { adoptPreferences } from "./preferences.ts";
import { restoreBackup } from "./restore.ts";
import { makeBackup } from "./save.ts";
import { makeSetupMessage } from "./setup-message.ts";

export const backup: Handlers<BackupApi> = {
  "backup.make": makeBackup,
  "backup.restore": restoreBackup,
  "backup.adoptPreferences": adoptPreferences,
  "backup.setupMessage": makeSetupMessage,
};
