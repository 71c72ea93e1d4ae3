/** `npm run dev -- [--headless] [FLAGS]` rebuilds and reloads the extension on each change. The flags are Chromium's. */
import { installPackages, installSystemPackages } from "./lib/install.js";
import { fail, run } from "./lib/run.js";

installPackages();
installSystemPackages();
// The practice correspondent uses the library.
run(process.execPath, ["scripts/build.js", "lib"]);
const { HAS_DISPLAY } = await import("./lib/browser.js");
const { develop } = await import("./practice/develop.js");

const words = process.argv.slice(2);
const headless = !HAS_DISPLAY || words.includes("--headless");
await develop({ headless, args: words.filter((word) => word !== "--headless") }).catch((error) => fail(error.message));
