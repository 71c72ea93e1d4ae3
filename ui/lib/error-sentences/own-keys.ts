import { t } from "../../../src/i18n/i18n.ts";
import type { OwnKeysProblem } from "../../../src/protocol/rpc/errors.ts";
import type { Sentences } from "./sentences.ts";

export const ownKeys = (): Sentences<OwnKeysProblem> => ({
  locked: [t("Your key is locked"), t("Unlock it with your passphrase to go on.")],
  "no-history": [
    t("This browser cannot keep a key"),
    t("It is set never to remember history. Change that in its privacy settings, or use another browser profile."),
  ],
  "bad-address": [t("That is not an email address"), t("Enter one address, such as ada@example.org.")],
  "bad-name": [t("A name cannot hold < or >"), t("Enter the name alone, on one line.")],
  "address-present": [t("The key has this address already"), t("Nothing was changed.")],
  "last-address": [t("This is the key's last address"), t("Add another one first, or revoke the whole key.")],
  "past-date": [t("That day is not in the future"), t("Choose a later one. To end the key now, revoke it.")],
  "main-key-elsewhere": [
    t("This key cannot be changed here"),
    t("Its main secret is offline or on a smart card. Make the change where that is, and import the result."),
  ],
  "several-passphrases": [
    t("Parts of this key have another passphrase"),
    t("Nothing was changed. Unlock the key, and choose “Give it one passphrase” under “Manage keys”."),
  ],
  "wrong-present-passphrase": [
    t("That is not the passphrase that the key has now"),
    t("Nothing was changed. Enter the one with which you unlock it."),
  ],
  "wrong-other-passphrase": [
    t("The other passphrase is wrong"),
    t("Nothing was changed. Enter the one that the key had in the program or the backup that those parts came from."),
  ],
  "passphrases-differ": [t("The two passphrases differ"), t("Type the new one again, in both fields.")],
  "not-a-backup": [
    t("This is not a backup of everything"),
    t("If the file holds a single key, import it on the Keys page."),
  ],
  "backup-wrong-passphrase": [
    t("Wrong passphrase"),
    t("If you are sure of it, the file is damaged: try another copy."),
  ],
  "damaged-backup": [t("This backup is damaged"), t("Nothing was restored. Try another copy of the file.")],
  "newer-backup": [t("This backup is from a newer Sealwax"), t("Update Sealwax, and try again.")],
});
