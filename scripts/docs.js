/** `npm run docs -- [OPTIONS]` writes the API reference into `api/`. The options are TypeDoc's. */
import { installPackages } from "./lib/install.js";
import { run } from "./lib/run.js";

installPackages();
const typedoc = "scripts/api-reference/node_modules/typedoc/bin/typedoc";
run(process.execPath, [typedoc, "--options", "scripts/api-reference/typedoc.json", ...process.argv.slice(2)]);
