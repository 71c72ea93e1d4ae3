import type { NamedFile } from "../../../src/protocol/model/keys.ts";
import type { ContactsApi } from "../../../src/protocol/requests/contacts.ts";
import { fromBase64 } from "../../../src/protocol/rpc/base64.ts";
import { ExtensionError } from "../../../src/protocol/rpc/errors.ts";
import { planImport, runImport } from "../../keyring/import.ts";
import type { KeyFile } from "../../keyring/key-files.ts";
import { listKeys } from "../../keyring/trust.ts";
import type { Handlers } from "../../platform/caller.ts";
import { dropPending, getPending } from "../../vault/unlocked.ts";
import { addIntroducer, chooseKey, deleteContact, details, removeIntroducer, verifiedBy } from "./contact.ts";
import { history, standing } from "./history.ts";
import { unverify, verify } from "./verify.ts";

const keyFiles = (files: readonly NamedFile[]): KeyFile[] =>
  files.map(({ name, data }) => ({ name, bytes: fromBase64(data) }));

export const contacts: Handlers<ContactsApi> = {
  "key.list": listKeys,
  "contact.details": details,
  "contact.verify": (input, { cancel }) => verify(input, cancel),
  "contact.unverify": (input, { cancel }) => unverify(input, cancel),
  "contact.addIntroducer": addIntroducer,
  "contact.removeIntroducer": removeIntroducer,
  "contact.choose": chooseKey,
  "contact.delete": deleteContact,
  "contact.verifiedBy": verifiedBy,
  "contact.history": history,
  "contact.standing": standing,
  "import.plan": ({ files, codes }) => planImport(keyFiles(files), codes),
  "import.run": ({ files, passphrase, codes, answers }) => runImport(keyFiles(files), passphrase, codes, answers),
  async "import.pending"({ id }) {
    const file = await getPending<NamedFile>(id);
    await dropPending(id);
    return file ?? Promise.reject(new ExtensionError("interrupted"));
  },
};
