import { existsSync } from "node:fs";
import { join } from "node:path";
import { PASSWORD, startDovecot } from "../../roundcube/dovecot.ts";
import { serverGroup } from "../../roundcube/group.ts";
import { startSmtp } from "../../roundcube/smtp.ts";
import { DEBIAN_PACKAGES } from "../packages.js";
import { startMemcached } from "./memcached.ts";
import { startPostgres } from "./postgres.ts";
import { startProxy } from "./proxy.ts";
import { startSogod } from "./sogod.ts";

const literal = (text: string) => `'${text.replaceAll("'", "''")}'`;

/** Starts a real SOGo with its database and mail servers on loopback. */
export async function startSogo() {
  if (!existsSync("/usr/sbin/sogod")) throw new Error(`SOGo is missing: install ${DEBIAN_PACKAGES.sogo.join(", ")}.`);
  const { folder, add, throwWithLogs, stop } = await serverGroup("sogo");
  const smtp = await add(startSmtp());
  const dovecot = await add(startDovecot(join(folder, "dovecot")));
  const memcached = await add(startMemcached(join(folder, "memcached")));
  const { query, table } = await add(startPostgres(join(folder, "postgres")));
  await query("CREATE TABLE users (c_uid text, c_name text, c_password text, c_cn text, mail text)");
  const services = { table, memcached: memcached.port, imap: dovecot.port, smtp: smtp.port };
  const sogod = await add(startSogod(join(folder, "sogod"), services));
  const { url, received } = await add(startProxy(sogod.port));
  let count = 0;

  return {
    url,
    received,
    /** A new login with an empty mailbox. `preferences` go by SOGo's names. */
    async addUser({ name, address }: { name: string; address: string }, preferences = {}) {
      const login = `user${++count}`;
      await query(`INSERT INTO users VALUES (${[login, login, PASSWORD, name, address].map(literal)});
        INSERT INTO profiles VALUES (${[login, JSON.stringify(preferences), "{}"].map(literal)})`);
      return {
        login,
        /** Puts a mail into the inbox and returns its UID. */
        deliver: (rawMail: string | Uint8Array) => dovecot.append(login, rawMail).catch(throwWithLogs),
      };
    },
    /** Takes the oldest mail that SOGo has sent, and waits for one if there is none. */
    nextSent: () => smtp.next().catch(throwWithLogs),
    stop,
  };
}
