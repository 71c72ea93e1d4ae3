/** Starts Debian's Thunderbird with a new profile and no network, and runs functions in its main window. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { scratch } from "../../test/support/process.ts";
import { PREFERENCES } from "./preferences.ts";

/** Each of Marionette's packets is a length in bytes, a colon, and JSON. */
async function* packetsOf(stream) {
  let pending = Buffer.alloc(0);
  for await (const chunk of stream) {
    pending = Buffer.concat([pending, chunk]);
    for (let start = pending.indexOf(":") + 1; start > 0; start = pending.indexOf(":") + 1) {
      const end = start + Number(String(pending.subarray(0, start - 1)));
      if (pending.length < end) break;
      yield JSON.parse(String(pending.subarray(start, end)));
      pending = pending.subarray(end);
    }
  }
}

export async function startMarionette() {
  const profile = scratch();
  const lines = Object.entries(PREFERENCES).map((pair) => `user_pref(${JSON.stringify(pair).slice(1, -1)});\n`);
  profile.write(lines.join(""), "user.js");
  const isolated = fileURLToPath(new URL("isolated.js", import.meta.url));
  const child = spawn("unshare", ["--net", "--map-root-user", process.execPath, isolated, profile.folder], {
    env: { PATH: `${process.env.PATH}:/usr/sbin` },
  });
  const closed = once(child, "close");
  let log = "";
  child.stderr.on("data", (chunk) => {
    log += chunk;
  });

  const packets = packetsOf(child.stdout);
  async function receive() {
    const { value, done } = await packets.next();
    if (done) throw new Error(`Thunderbird has ended, or could not start in a network namespace:\n${log}`);
    return value;
  }
  let id = 0;
  async function command(name, parameters) {
    const packet = JSON.stringify([0, ++id, name, parameters]);
    child.stdin.write(`${Buffer.byteLength(packet)}:${packet}`);
    const [, , error, result] = await receive();
    if (error) throw new Error(`${error.message}\n${error.stacktrace}`);
    return result?.value;
  }
  await receive();
  await command("WebDriver:NewSession", { timeouts: { script: 60_000 } });
  await command("Marionette:SetContext", { value: "chrome" });

  return {
    /** `script` is the body of a function, and may return a promise. */
    run: (script, ...args) => command("WebDriver:ExecuteScript", { script, args }),
    async stop() {
      child.stdin.end();
      await closed;
      profile.remove();
    },
  };
}
