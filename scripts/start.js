import { installPackages, installSystemPackages } from "./lib/install.js";
import { fail, run } from "./lib/run.js";

installPackages();
installSystemPackages();
run(process.execPath, ["scripts/build.js"]);
const { HAS_DISPLAY } = await import("./lib/browser.js");
const { runHeadless, runWindow } = await import("./practice/run.js");

try {
  if (HAS_DISPLAY && !process.argv.includes("--headless")) await runWindow();
  else {
    console.log("Playing the practice exchange without a window.\n");
    await runHeadless();
    console.log("Everything held.");
  }
} catch (error) {
  fail(`The practice exchange failed: ${error.message}`);
}
