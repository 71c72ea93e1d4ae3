import type { ContactsApi } from "../../src/protocol/api/contacts.ts";
import { fromBase64 } from "../../src/protocol/base64.ts";
import type { NamedFile } from "../../src/protocol/keys.ts";
import { Problem } from "../../src/protocol/problem.ts";
import type { Handlers } from "../handlers.ts";
import { dropStash, fromStash } from "../session.ts";
import { listKeys } from "../trust.ts";
import { type KeyFile, planImport, runImport } from "./import.ts";
import { verifyKey } from "./verify.ts";

const keyFiles = (files: readonly NamedFile[]): KeyFile[] =>
  files.map(({ name, data }) => ({ name, bytes: fromBase64(data) }));

export const contacts: Handlers<ContactsApi> = {
  "key.list": listKeys,
  "key.verify": verifyKey,
  "import.plan": ({ files }) => planImport(keyFiles(files)),
  "import.run": ({ files, passphrase }) => runImport(keyFiles(files), passphrase),
  async "import.pending"({ id }) {
    const file = await fromStash<NamedFile>(id);
    await dropStash(id);
    return file ?? Promise.reject(new Problem("interrupted"));
  },
};
