import { rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { startDovecot } from "./dovecot.ts";
import { serverGroup } from "./group.ts";
import { startPhp } from "./php.ts";
import { startSmtp } from "./smtp.ts";

export { PASSWORD } from "./dovecot.ts";

export type Roundcube = Awaited<ReturnType<typeof startRoundcube>>;

/** Starts a real Roundcube with its mail servers on loopback. Any address can log in with `PASSWORD`. */
export async function startRoundcube() {
  const { folder, add, throwWithLogs, stop } = await serverGroup("roundcube");
  const smtp = await add(startSmtp());
  const dovecot = await add(startDovecot(join(folder, "dovecot")));
  const php = await add(startPhp(join(folder, "php"), dovecot.port, smtp.port));

  return {
    url: php.url,
    /** Puts a mail into the address's inbox and returns its UID. */
    deliver: (address: string, rawMail: string | Uint8Array) => dovecot.append(address, rawMail).catch(throwWithLogs),
    /** Takes the oldest mail that Roundcube has sent, and waits for one if there is none. */
    nextSent: () => smtp.next().catch(throwWithLogs),
    /** Has Roundcube add this text to every mail, until the function that it returns is called. */
    async addFooter(text: string) {
      const path = join(folder, "php", "footer.txt");
      await writeFile(path, text);
      return () => rm(path);
    },
    stop,
  };
}
