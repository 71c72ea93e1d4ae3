import { DEBIAN_PACKAGES } from "../e2e/second-webmail/packages.js";
import { installPackages, installSystemPackages } from "./lib/install.js";
import { run, runTool } from "./lib/run.js";

// The fixtures make mail with GnuPG, and a TLS certificate with OpenSSL.
const FIXTURES = ["gnupg", "gpg-agent", "openssl"];

installPackages();
installSystemPackages([...DEBIAN_PACKAGES, ...FIXTURES]);
run(process.execPath, ["scripts/build.js", "extension"]);
runTool("@playwright/test/cli.js", ["test", "e2e/second-webmail/horde.spec.ts", ...process.argv.slice(2)], {
  env: { ...process.env, SEALWAX_SECOND_WEBMAIL: "1" },
});
