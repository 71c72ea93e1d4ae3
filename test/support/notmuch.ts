import { mkdirSync } from "node:fs";
import { scratch, succeed } from "./process.ts";

/** How notmuch shows a mail, decrypting and verifying with the keys in a GnuPG home. */
export async function showInNotmuch(raw, gnupgHome) {
  const home = scratch();
  try {
    mkdirSync(home.path("mail"));
    home.write(raw, "mail/one");
    const env = { NOTMUCH_CONFIG: home.write(`[database]\npath=${home.path("mail")}\n`), GNUPGHOME: gnupgHome };
    await succeed("notmuch", ["new"], { env });
    const { text } = await succeed("notmuch", ["show", "--format=json", "--decrypt=true", "*"], { env });
    return JSON.parse(text)[0][0][0];
  } finally {
    home.remove();
  }
}
