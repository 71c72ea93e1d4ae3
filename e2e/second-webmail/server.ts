import { join } from "node:path";
import { startDovecot } from "../roundcube/dovecot.ts";
import { serverGroup } from "../roundcube/group.ts";
import { startHorde } from "./horde.ts";

export { PASSWORD } from "../roundcube/dovecot.ts";

export type SecondWebmail = Awaited<ReturnType<typeof startSecondWebmail>>;

/**
 * Starts a real Horde IMP, a webmail for which Sealwax has no adapter, on loopback.
 * Any address can log in with `PASSWORD`. It sends no mail.
 */
export async function startSecondWebmail() {
  const { folder, add, throwWithLogs, stop } = await serverGroup("horde");
  const dovecot = await add(startDovecot(join(folder, "dovecot")));
  const horde = await add(startHorde(join(folder, "horde"), dovecot.port));

  return {
    url: horde.url,
    /** Puts a mail into the address's inbox and returns its UID. */
    deliver: (address: string, rawMail: string | Uint8Array) => dovecot.append(address, rawMail).catch(throwWithLogs),
    stop,
  };
}
