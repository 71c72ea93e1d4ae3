import type { ContactsApi, ImportInput } from "../../../src/protocol/requests/contacts.ts";
import { fromBase64 } from "../../../src/protocol/rpc/base64.ts";
import { planImport, runImport } from "../../keyring/import.ts";
import type { KeyFile } from "../../keyring/key-files.ts";
import { listKeyRules, removeKeyRule, setKeyRule } from "../../keyring/key-rules.ts";
import { listKeys } from "../../keyring/trust.ts";
import { bytesOfFile } from "../../mail/fetch-source.ts";
import { importOrReview, takePendingImport } from "../../mail/import-key.ts";
import type { Handlers } from "../../platform/caller.ts";
import { updateCached } from "../../vault/unlocked.ts";
import { addIntroducer, chooseKey, deleteContact, details, removeIntroducer, verifiedBy } from "./contact.ts";
import { history, standing } from "./history.ts";
import { unverify, verify } from "./verify.ts";

/** One that cannot be read, such as a folder, stops no other. */
const keyFiles = (files: ImportInput["files"]): Promise<KeyFile[]> =>
  Promise.all(
    files.map(async (file) => ({
      name: file.name,
      address: file.address,
      bytes: await bytesOfFile(file).catch(() => undefined),
    })),
  );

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
  "keyRule.list": listKeyRules,
  "keyRule.set": ({ target, fingerprints, replace }) => setKeyRule(target, fingerprints, replace),
  "keyRule.remove": ({ target }) => removeKeyRule(target),
  "import.plan": async ({ files, codes }) => planImport(await keyFiles(files), codes),
  async "import.run"({ files, passphrase, codes, answers }) {
    const { outcome, extended } = await runImport(await keyFiles(files), passphrase, codes, answers);
    for (const key of extended) await updateCached(key);
    return outcome;
  },
  "import.pasted": ({ file: { name, data }, review }) => importOrReview(fromBase64(data), undefined, { name, review }),
  "import.pending": ({ id }) => takePendingImport(id),
};
