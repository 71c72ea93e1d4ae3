/** Exchanges mail with Debian's Thunderbird, which is too large to install for `npm test`. Arguments are Playwright's. */
import { installPackages, installSystemPackages } from "./lib/install.js";
import { run, runTool } from "./lib/run.js";

const THUNDERBIRD = ["thunderbird", "iproute2", "util-linux"];
const WEBMAIL = ["dovecot-imapd", "roundcube-core", "roundcube-sqlite3", "php-cli", "php-sqlite3"];
const FIXTURES = ["gnupg", "gpg-agent", "openssl"];

installPackages();
installSystemPackages([...THUNDERBIRD, ...WEBMAIL, ...FIXTURES]);
run(process.execPath, ["scripts/build.js", "extension"]);
runTool("@playwright/test/cli.js", ["test", "e2e/thunderbird", "--workers=1", ...process.argv.slice(2)], {
  env: { ...process.env, SEALWAX_THUNDERBIRD: "1" },
});
