import { existsSync } from "node:fs";
import { mkdir, readdir, symlink, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { freePort, HOST, startDaemon } from "../roundcube/daemon.ts";
import { DEBIAN_PACKAGES } from "./packages.js";

const INSTALLATION = "/usr/share/horde";

// Preferences last as long as the login, so Horde needs no database. Its PGP support is off by default.
const configuration = (folder: string, port: number, imapPort: number) => ({
  "../prepend.php": `
// Horde would otherwise find its configuration from the real path of its code.
define('HORDE_BASE', '${folder}/www');
define('IMP_BASE', '${folder}/www/imp');
// IMP's message list calls this function, which PHP 8 does not have.
function each(&$array) {
  if (key($array) === null) return false;
  $entry = [key($array), current($array), 'key' => key($array), 'value' => current($array)];
  next($array);
  return $entry;
}
// Horde looks up the hosts of visitors and senders, and has no setting against it. This keeps it on loopback.
class Net_DNS2_Resolver {
  function setServers() {}
  function query() {}
}`,
  "config/conf.php": `
require __DIR__ . '/conf.php.dist';
$conf['server']['port'] = ${port};
$conf['tmpdir'] = '${folder}';
$conf['secret_key'] = 'only for tests';
$conf['cookie']['domain'] = '';
// Cookies are shared between ports, so two servers would otherwise log each other out.
$conf['session']['name'] = 'Horde${port}';
$conf['session']['use_only_cookies'] = true;
$conf['auth'] = ['driver' => 'application', 'params' => ['app' => 'imp'], 'admins' => []];
$conf['user']['select_view'] = true;
$conf['prefs']['driver'] = 'Session';
$conf['token']['driver'] = 'Null';
$conf['perms']['driver'] = 'Null';
$conf['group']['driver'] = 'Mock';
$conf['mailer']['type'] = 'null';
// On PHP 8, every request raises deprecation notices by the hundred.
$conf['debug_level'] = E_ERROR;
$conf['log'] = ['type' => 'stream', 'name' => 'php://stderr', 'priority' => 'ERR'] + $conf['log'];`,
  "config/registry.local.php": `
$app_fileroot = HORDE_BASE;
$app_webroot = '';`,
  "config/prefs.local.php": `
$_prefs['initial_application']['value'] = 'imp';`,
  "imp/config/conf.php": `
$conf['server']['server_list'] = 'none';
$conf['user']['allow_view_source'] = true;
$conf['contactsimage']['backends'] = [];
$conf['maillog']['driver'] = 'none';
$conf['sentmail']['driver'] = 'null';`,
  "imp/config/backends.local.php": `
$servers['imap']['hostspec'] = '${HOST}';
$servers['imap']['port'] = ${imapPort};
$servers['imap']['secure'] = false;`,
});

/** Fills `root` with links to the installed files, leaving folders of its own where Horde reads settings or writes. */
async function linkInstallation(root: string) {
  const own = ["", "config", "imp", "imp/config", "static"];
  for (const path of own) {
    await mkdir(join(root, path), { recursive: true });
    if (path === "static") continue;
    for (const name of await readdir(join(INSTALLATION, path))) {
      // Settings made for the machine's own Horde must be neither used nor overwritten.
      if (own.includes(join(path, name)) || /^conf\.php$|\.local\.php$|\.d$/.test(name)) continue;
      await symlink(join(INSTALLATION, path, name), join(root, path, name));
    }
  }
}

/** Serves Debian's Horde with its mail application, IMP, through PHP's built-in web server. */
export async function startHorde(folder: string, imapPort: number) {
  if (!existsSync(join(INSTALLATION, "imp"))) {
    throw new Error(`Horde IMP is missing: install ${DEBIAN_PACKAGES.horde.join(", ")}.`);
  }
  const root = join(folder, "www");
  const port = await freePort();
  await linkInstallation(root);
  for (const [path, code] of Object.entries(configuration(folder, port, imapPort))) {
    await writeFile(join(root, path), `<?php${code}\n`, { flag: "wx" });
  }

  const url = `http://${HOST}:${port}/`;
  const settings = [`auto_prepend_file=${folder}/prepend.php`, `session.save_path=${folder}`];
  const daemon = await startDaemon(
    "php",
    [...settings.flatMap((setting) => ["-d", setting]), "-S", `${HOST}:${port}`, "-t", root],
    { env: { PATH: process.env.PATH, TMPDIR: folder } },
    async () => {
      const response = await fetch(`${url}login.php`, { signal: AbortSignal.timeout(10_000) });
      if (!(await response.text()).includes('id="horde_login"')) {
        throw new Error(`Horde answered ${response.status} without its login form.`);
      }
    },
  );
  return { ...daemon, url };
}
