import type { OwnKeysApi } from "../../src/protocol/api/own-keys.ts";
import { adoptPreferences } from "../backup/preferences.ts";
import { restoreBackup } from "../backup/restore.ts";
import { makeBackup } from "../backup/save.ts";
import type { Handlers } from "../handlers.ts";
import { openPrompt } from "../reading/prompts.ts";
import { lock } from "../session.ts";
import { changePassphrase, deleteKey, editKey, makeDefault, rotateSubkey, unitePassphrases } from "./change.ts";
import { createKey } from "./create.ts";
import { exportPublic, exportRevocation, exportSecret } from "./export.ts";
import { keyParts, overview } from "./keys.ts";
import { chooseMark, randomMark } from "./mark.ts";
import { practiceMessage } from "./practice.ts";
import { noteBackup, noteRevocation, noteStep } from "./progress.ts";
import { explainStorage, willLast } from "./storage.ts";
import { unlock } from "./unlock.ts";

export const ownKeys: Handlers<OwnKeysApi> = {
  overview: () => overview().catch(explainStorage),
  unlock,
  lock,
  "key.openPrompt": () => openPrompt(),
  "key.willLast": willLast,
  "key.create": (input, { cancel }) => createKey(input, cancel),
  "key.parts": keyParts,
  "key.makeDefault": makeDefault,
  "key.edit": (input, { cancel }) => editKey(input, cancel),
  "key.rotate": (input, { cancel }) => rotateSubkey(input, cancel),
  "key.changePassphrase": (input, { cancel }) => changePassphrase(input, cancel),
  "key.unite": (input, { cancel }) => unitePassphrases(input, cancel),
  "key.exportPublic": exportPublic,
  "key.exportSecret": exportSecret,
  "key.exportRevocation": exportRevocation,
  "key.noteBackup": noteBackup,
  "key.noteRevocation": noteRevocation,
  "key.delete": (input, { cancel }) => deleteKey(input, cancel),
  "backup.make": makeBackup,
  "backup.restore": (input, { cancel }) => restoreBackup(input, cancel),
  "backup.adoptPreferences": adoptPreferences,
  "setup.noteStep": noteStep,
  "setup.suggestMarks": async () => Array.from({ length: 4 }, randomMark),
  "setup.chooseMark": chooseMark,
  "setup.practice": practiceMessage,
};
