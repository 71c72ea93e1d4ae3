import { installPackages, installSystemPackages } from "./lib/install.js";
import { run, runTool } from "./lib/run.js";

const PEERS = [
  "gnupg",
  "gpg-agent",
  "gnupg1",
  "sq",
  "sqop",
  "rnp",
  "bzip2",
  "debian-keyring",
  "gpg-wks-client",
  "notmuch",
];
const WEBMAIL = ["dovecot-imapd", "roundcube-core", "roundcube-sqlite3", "php-cli", "php-sqlite3"];
const TOOLS = ["openssl", "unzip", "openssh-client", "firefox-esr"];

installPackages();
installSystemPackages([...PEERS, ...WEBMAIL, ...TOOLS]);
run(process.execPath, ["scripts/lint.js"]);
runTool("typescript/bin/tsc", []);
run(process.execPath, ["scripts/build.js"]);
runTool("vitest/vitest.mjs", ["run"]);
runTool("@playwright/test/cli.js", ["test"]);
