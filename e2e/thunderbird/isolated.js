/**
 * Runs in a network namespace that has loopback and nothing else. It starts Thunderbird with the profile that it is
 * given, and carries Marionette's connection over its own standard input and output.
 */
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { connect } from "node:net";
import { networkInterfaces } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";

const MARIONETTE_PORT = 2828;
const [profile] = process.argv.slice(2);

execFileSync("ip", ["link", "set", "lo", "up"]);
if (Object.keys(networkInterfaces()).join() !== "lo") throw new Error("Thunderbird would have a network.");

const thunderbird = spawn(
  "/usr/lib/thunderbird/thunderbird",
  ["--headless", "--no-remote", "--marionette", "--remote-allow-system-access", "--profile", profile],
  {
    stdio: ["ignore", 2, 2],
    env: {
      PATH: process.env.PATH,
      HOME: profile,
      LANG: "C.UTF-8",
      MOZ_CRASHREPORTER_DISABLE: "1",
      MOZ_REMOTE_SETTINGS_DEVTOOLS: "1",
    },
  },
);
thunderbird.on("exit", () => process.exit());
process.on("exit", () => thunderbird.kill("SIGKILL"));
process.stdin.on("end", () => thunderbird.kill("SIGKILL"));

for (let tries = 0; ; tries++) {
  const socket = connect(MARIONETTE_PORT, "127.0.0.1");
  try {
    await once(socket, "connect");
    process.stdin.pipe(socket).pipe(process.stdout);
    break;
  } catch (error) {
    if (tries > 400) throw error;
    await sleep(200);
  }
}
