import { gnupg } from "../../support/gnupg.ts";
import { demand, PASSWORD } from "./peer.ts";

const MODES = { detached: "--detach-sign", inline: "--sign", cleartext: "--clearsign" };

function parametersOf(prefix, [type, size], usage) {
  return `${prefix}-Type: ${type}\n${prefix}-${Number(size) ? "Length" : "Curve"}: ${size}\n${prefix}-Usage: ${usage}\n`;
}

export function gnupgPeer(program) {
  const gpg = gnupg(program);
  const run = (args, input) => gpg.run(["--s2k-count", "65536", ...args], { input, passphrase: PASSWORD });
  const held = new Set();
  async function idOf({ fingerprint, secret }) {
    if (!held.has(fingerprint)) await run(["--import"], secret);
    held.add(fingerprint);
    return fingerprint;
  }
  return {
    async generate({ primary, subkey, args = [], exportWith = "--export-secret-keys" }) {
      const keys = parametersOf("Key", primary, "sign") + parametersOf("Subkey", subkey, "encrypt");
      const { stderr } = await run([...args, "--gen-key"], `${keys}Name-Real: Throwaway\nPassphrase: ${PASSWORD}\n`);
      const [, fingerprint] = /KEY_CREATED . (\w+)/.exec(stderr);
      held.add(fingerprint);
      return (await run([exportWith, fingerprint])).stdout;
    },
    async encrypt(data, { key, password }, { args = [], unsigned }) {
      const forKey = key
        ? ["--always-trust", "--encrypt", "-r", await idOf(key), ...(unsigned ? [] : ["--sign", "-u", key.fingerprint])]
        : [];
      return (await run([...args, ...forKey, ...(password ? ["--symmetric"] : [])], data)).stdout;
    },
    async decrypt(message, { key, unsigned }) {
      if (key) await idOf(key);
      const { stdout, stderr } = await run(["--decrypt"], message);
      demand(key && !unsigned ? /GOODSIG.*DECRYPTION_OKAY/s : /DECRYPTION_OKAY/, stderr);
      return stdout;
    },
    sign: async (data, key, mode, { args = [] }) =>
      (await run([...args, "-u", await idOf(key), MODES[mode]], data)).stdout,
    async verify(signed, key, mode, data) {
      await idOf(key);
      const { stdout, stderr } = await run(
        mode === "detached" ? ["--verify", "-", gpg.home.write(data)] : ["--decrypt"],
        signed,
      );
      demand(/GOODSIG/, stderr);
      return stdout;
    },
    close: () => gpg.close(),
  };
}
