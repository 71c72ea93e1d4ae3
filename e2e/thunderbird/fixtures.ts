import { readFileSync } from "node:fs";
import { test as base } from "../fixtures.ts";
import { startMarionette } from "./marionette.ts";

const CHROME = readFileSync(new URL("chrome.js", import.meta.url), "utf8").replace(/^export /gm, "");

export const test = base.extend({
  /** Bob's Thunderbird, in which he has verified Alice's key. */
  thunderbird: [
    async ({ gpg }, use) => {
      const { run, stop } = await startMarionette();
      const call = (name, input) => run(`${CHROME}\nreturn ${name}(arguments[0]);`, input);
      const { alice, bob } = gpg.keys;
      const [secret, contact] = [await gpg.exportSecret(bob), await gpg.exportPublic(alice)];
      await call("setUp", { secret, fingerprint: bob, contact });
      await use({
        read: (raw) => call("read", { raw: raw.toString("latin1") }),
        write: async (mail) => Buffer.from(await call("write", mail), "latin1"),
      });
      await stop();
    },
    { scope: "worker", timeout: 120_000 },
  ],
});
