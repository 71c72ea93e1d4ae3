import { accessSync, constants } from "node:fs";
import { join } from "node:path";
import { freePort, HOST, startDaemon } from "../../roundcube/daemon.ts";
import { runIn } from "./account.ts";

const MACHINE_SETTINGS = "/etc/sogo/sogo.conf";

type Services = { table(name: string): string; memcached: number; imap: number; smtp: number };

/** Runs Debian's SOGo. Arguments override the machine's settings, and they name every server that it could turn to. */
export async function startSogod(folder: string, { table, memcached, imap, smtp }: Services) {
  try {
    accessSync(MACHINE_SETTINGS, constants.R_OK);
  } catch (cause) {
    throw new Error(`SOGo does not start unless it can read ${MACHINE_SETTINGS}: be root, or in the group sogo.`, {
      cause,
    });
  }
  const port = await freePort();
  const strings = {
    WOPort: `${HOST}:${port}`,
    WOPidFile: join(folder, "pid"),
    WOLogFile: "-",
    WONoDetach: "YES",
    WOUseWatchDog: "NO",
    SOGoProfileURL: table("profiles"),
    OCSFolderInfoURL: table("folders"),
    OCSSessionsFolderURL: table("sessions"),
    OCSEMailAlarmsFolderURL: table("alarms"),
    SOGoMemcachedHost: `${HOST}:${memcached}`,
    SOGoIMAPServer: `imap://${HOST}:${imap}`,
    // No test uses filters.
    SOGoSieveServer: `sieve://${HOST}:${imap}`,
    SOGoMailingMechanism: "smtp",
    SOGoSMTPServer: `smtp://${HOST}:${smtp}`,
    SOGoMailSpoolPath: join(folder, "spool"),
    SOGoMailDomain: "example.org",
    SOGoTimeZone: "UTC",
    SOGoLanguage: "English",
    // The request for a mail's source has to work with this on.
    SOGoXSRFValidationEnabled: "YES",
  };
  const users = `({type=sql;id=users;viewURL="${table("users")}";canAuthenticate=YES;userPasswordAlgorithm=none;})`;
  const args = Object.entries(strings).flatMap(([name, value]) => [`-${name}`, `"${value}"`]);
  const daemon = await startDaemon(
    "/usr/sbin/sogod",
    [...args, "-SOGoUserSources", users],
    await runIn(folder, "sogo"),
    async () => {
      const response = await fetch(`http://${HOST}:${port}/SOGo/`, { signal: AbortSignal.timeout(10_000) });
      if (!response.ok) throw new Error(`SOGo answered ${response.status}.`);
    },
  );
  return { ...daemon, port };
}
