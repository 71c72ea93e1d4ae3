import { mkdirSync, readFileSync } from "node:fs";
import { scratch, succeed } from "../../support/process.ts";
import { demand, PASSWORD, USER_ID } from "./peer.ts";

const MODES = { detached: ["--sign", "--detach"], inline: ["--sign"], cleartext: ["--clearsign"] };

export function rnpPeer() {
  const files = scratch();
  const common = ["--password", PASSWORD, "--notty"];
  const run = (key, args, input) => {
    const keys = key ? ["--keyfile", files.write(key.secret)] : ["--homedir", files.folder];
    return succeed("rnp", [...common, ...keys, "--output", "-", ...args], { input });
  };
  return {
    /** `answers` are those to RNP's menus of algorithms, and of sizes or curves. */
    async generate({ answers, protect }) {
      const home = files.path();
      mkdirSync(home, { mode: 0o700 });
      const args = ["--homedir", home, "--generate-key", "--expert", "--userid", USER_ID];
      await succeed("rnpkeys", ["--notty", "--password", protect ? PASSWORD : "", ...args], {
        input: `${answers.join("\n")}\n`,
      });
      return new Uint8Array(readFileSync(`${home}/secring.gpg`));
    },
    async encrypt(data, { key, password }, { args = [] }) {
      const forKey = key ? ["--encrypt", "-r", key.fingerprint, "--sign", "-u", key.fingerprint] : [];
      return (await run(key, [...args, ...forKey, ...(password ? ["--symmetric"] : [])], data)).stdout;
    },
    async decrypt(message, { key, unsigned }) {
      const { stdout, stderr } = await run(key, ["--decrypt"], message);
      if (key && !unsigned) demand(/Good signature/, stderr);
      return stdout;
    },
    sign: async (data, key, mode, { args = [] }) =>
      (await run(key, [...args, "-u", key.fingerprint, ...MODES[mode]], data)).stdout,
    async verify(signed, key, mode, data) {
      const args =
        mode === "detached" ? ["--verify", files.write(signed), "--source", files.write(data)] : ["--decrypt"];
      const { stdout, stderr } = await run(key, args, signed);
      demand(/Good signature/, stderr);
      return stdout;
    },
    close: () => files.remove(),
  };
}
