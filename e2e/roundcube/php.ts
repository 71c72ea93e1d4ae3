import { existsSync } from "node:fs";
import { copyFile, mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { freePort, HOST, startDaemon } from "./daemon.ts";

const DOCUMENT_ROOT = "/var/lib/roundcube/public_html";

// Only what ties Roundcube to its folder and its servers: the tests are about its default behaviour.
// It creates the SQLite schema itself, and takes a login name with an @ as the identity's address.
const configuration = (folder: string, imapPort: number, smtpPort: number) => `<?php
$config['db_dsnw'] = 'sqlite:///${folder}/roundcube.db';
$config['temp_dir'] = '${folder}';
$config['log_driver'] = 'stdout';
$config['imap_host'] = '${HOST}:${imapPort}';
$config['smtp_host'] = '${HOST}:${smtpPort}';
$config['smtp_user'] = '';
$config['smtp_pass'] = '';
if (is_file('${folder}/footer.txt')) $config['generic_message_footer'] = '${folder}/footer.txt';
// Cookies are shared between ports, so two servers would otherwise log each other out.
$config['session_name'] = 'session${imapPort}';
$config['session_auth_name'] = 'auth${imapPort}';
`;

/** Serves Debian's Roundcube with PHP's built-in web server. */
export async function startPhp(folder: string, imapPort: number, smtpPort: number) {
  if (!existsSync(DOCUMENT_ROOT)) {
    throw new Error("Roundcube is missing: install roundcube-core, roundcube-sqlite3, php-cli and php-sqlite3.");
  }
  await mkdir(folder);
  await writeFile(join(folder, "config.inc.php"), configuration(folder, imapPort, smtpPort));
  for (const name of ["defaults.inc.php", "mimetypes.php"]) {
    await copyFile(join("/etc/roundcube", name), join(folder, name));
  }

  const address = `${HOST}:${await freePort()}`;
  const url = `http://${address}/`;
  const daemon = await startDaemon(
    "php",
    ["-S", address, "-t", DOCUMENT_ROOT],
    { env: { PATH: process.env.PATH, ROUNDCUBE_CONFIG_DIR: folder, TMPDIR: folder } },
    async () => {
      const response = await fetch(url, { signal: AbortSignal.timeout(10_000) });
      if (!(await response.text()).includes('id="login-form"')) {
        throw new Error(`Roundcube answered ${response.status} without its login form.`);
      }
    },
  );
  // PHP logs three lines for every request, which would bury the errors.
  const log = () => daemon.log().replace(/^.*(Accepted|Closing|\[[23]\d\d\]: .*)\n/gm, "");
  return { ...daemon, log, url };
}
