import type { ContactsApi } from "../../src/protocol/api/contacts.ts";
import { fromBase64 } from "../../src/protocol/base64.ts";
import type { NamedFile } from "../../src/protocol/keys.ts";
import { Problem } from "../../src/protocol/problem.ts";
import type { Handlers } from "../handlers.ts";
import { dropStash, fromStash } from "../session.ts";
import { listKeys } from "../trust.ts";
import { addIntroducer, chooseKey, deleteContact, details, removeIntroducer, verifiedBy } from "./contact.ts";
import { history, standing } from "./history.ts";
import { planImport, runImport } from "./import.ts";
import type { KeyFile } from "./key-files.ts";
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
    const file = await fromStash<NamedFile>(id);
    await dropStash(id);
    return file ?? Promise.reject(new Problem("interrupted"));
  },
};
