import type { OwnKeysApi } from "../../../src/protocol/requests/own-keys.ts";
import { noteBackup, noteRevocation, noteStep } from "../../keyring/onboarding.ts";
import type { Handlers } from "../../platform/caller.ts";
import { broadcast } from "../../platform/events.ts";
import { explainStorage, isStoragePersistent } from "../../platform/persistence.ts";
import { chosenMark, randomMark } from "../../platform/personal-mark.ts";
import { keyParts, overview } from "../../vault/own-keys.ts";
import { unlock } from "../../vault/unlock.ts";
import { askPasskey, askPassphrase } from "../../vault/unlock-window.ts";
import { lock, noteActivity } from "../../vault/unlocked.ts";
import { changePassphrase, deleteKey, editKey, makeDefault, rotateSubkey, unitePassphrases } from "./change.ts";
import { createKey } from "./create.ts";
import { exportMissingBackup, exportPublic, exportRevocation, exportSecret } from "./export.ts";
import { linkKeys, listGnupgKeys } from "./link-gnupg.ts";
import { passkeyHandlers } from "./passkeys.ts";
import { practiceMessage } from "./practice.ts";

export const ownKeys: Handlers<OwnKeysApi> = {
  ...passkeyHandlers,
  overview: () => overview().catch(explainStorage),
  unlock,
  lock,
  "lock.noteActivity": noteActivity,
  "key.openPrompt": () => askPassphrase(),
  "key.openPasskeyPrompt": askPasskey,
  "key.isStoragePersistent": isStoragePersistent,
  "key.create": (input, { cancel }) => createKey(input, cancel),
  "key.parts": keyParts,
  "key.makeDefault": makeDefault,
  "key.edit": (input, { cancel }) => editKey(input, cancel),
  "key.renew": (access, { cancel }) => editKey({ ...access, edit: { type: "renew" } }, cancel),
  "key.rotate": (input, { cancel }) => rotateSubkey(input, cancel),
  "key.changePassphrase": (input, { cancel }) => changePassphrase(input, cancel),
  "key.unite": (input, { cancel }) => unitePassphrases(input, cancel),
  "key.exportPublic": exportPublic,
  "key.exportSecret": exportSecret,
  "key.exportMissingBackup": exportMissingBackup,
  "key.exportRevocation": exportRevocation,
  "key.noteBackup": noteBackup,
  "key.noteRevocation": noteRevocation,
  "key.delete": (input, { cancel }) => deleteKey(input, cancel),
  "gnupg.list": listGnupgKeys,
  "gnupg.link": linkKeys,
  "setup.noteStep": noteStep,
  "setup.suggestMarks": async () => Array.from({ length: 4 }, randomMark),
  async "setup.chooseMark"({ hue, letters }) {
    await chosenMark.change(() => ({ hue, letters }));
    broadcast("mark");
    await noteStep({ step: "mark" });
  },
  "setup.practice": practiceMessage,
};
