import type { OwnKeysApi } from "../../src/protocol/api/own-keys.ts";
import { makeBackup, restoreBackup } from "../backup/backup.ts";
import type { Handlers } from "../handlers.ts";
import { openPrompt } from "../reading/prompts.ts";
import { lock } from "../session.ts";
import { changePassphrase, deleteKey, editKey, makeDefault, rotateSubkey } from "./change.ts";
import { createKey } from "./create.ts";
import { exportPublic, exportRevocation, exportSecret } from "./export.ts";
import { keyParts, overview } from "./keys.ts";
import { chooseMark, randomMark } from "./mark.ts";
import { practiceMessage } from "./practice.ts";
import { noteBackup, noteStep } from "./progress.ts";
import { explainStorage, willLast } from "./storage.ts";
import { unlock } from "./unlock.ts";

export const ownKeys: Handlers<OwnKeysApi> = {
  overview: () => overview().catch(explainStorage),
  unlock,
  lock,
  "key.openPrompt": () => openPrompt(),
  "key.willLast": willLast,
  "key.create": createKey,
  "key.parts": keyParts,
  "key.makeDefault": makeDefault,
  "key.edit": editKey,
  "key.rotate": rotateSubkey,
  "key.changePassphrase": changePassphrase,
  "key.exportPublic": exportPublic,
  "key.exportSecret": exportSecret,
  "key.exportRevocation": exportRevocation,
  "key.noteBackup": noteBackup,
  "key.delete": deleteKey,
  "backup.make": makeBackup,
  "backup.restore": restoreBackup,
  "setup.noteStep": noteStep,
  "setup.suggestMarks": async () => Array.from({ length: 4 }, randomMark),
  "setup.chooseMark": chooseMark,
  "setup.practice": practiceMessage,
};
