/** Tests in the real webmails that are too slow to install for `npm test`. Arguments: webmails, then Playwright's. */
import { DEBIAN_PACKAGES } from "../e2e/second-webmail/packages.js";
import { installPackages, installSystemPackages } from "./lib/install.js";
import { fail, run, runTool } from "./lib/run.js";

// The fixtures make mail with GnuPG, and a TLS certificate with OpenSSL.
const FIXTURES = ["gnupg", "gpg-agent", "openssl"];

const known = Object.keys(DEBIAN_PACKAGES);
const args = process.argv.slice(2);
const named = [];
while (args.length > 0 && !args[0].startsWith("-")) named.push(args.shift());
for (const name of named)
  if (!known.includes(name)) fail(`There are no tests for "${name}". Choose ${known.join(" or ")}.`);
const webmails = named.length > 0 ? named : known;

installPackages();
installSystemPackages([...new Set(webmails.flatMap((name) => DEBIAN_PACKAGES[name])), ...FIXTURES]);
run(process.execPath, ["scripts/build.js", "extension"]);
runTool("@playwright/test/cli.js", ["test", ...webmails.map((name) => `e2e/second-webmail/${name}`), ...args], {
  env: { ...process.env, SEALWAX_SECOND_WEBMAIL: "1" },
});
