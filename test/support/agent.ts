/** A GnuPG home whose agent asks a scripted pinentry, at every use of a key. */
import { cpSync, readFileSync, renameSync } from "node:fs";
import { gnupg } from "./gnupg.ts";

export const PIN = "123456";

/** For each type, the algorithms of the primary key and of the subkey. */
export const KEY_TYPES = {
  rsa: ["rsa2048", "rsa2048"],
  ed25519: ["ed25519", "cv25519"],
  p256: ["nistp256", "nistp256"],
  p384: ["nistp384", "nistp384"],
  p521: ["nistp521", "nistp521"],
};

/** `settings` are further lines for gpg-agent.conf. */
export function gnupgWithPinentry(settings = "disable-scdaemon") {
  const gpg = gnupg();
  const { home } = gpg;
  cpSync(new URL("pinentry.sh", import.meta.url), home.path("pinentry"));
  const lines = [`pinentry-program ${home.path("pinentry")}`, "default-cache-ttl 0", settings];
  home.write(`allow-loopback-pinentry\ns2k-count 65536\n${lines.join("\n")}\n`, "gpg-agent.conf");
  const answer = (pin) => renameSync(home.write(pin), home.path("pin"));
  answer(PIN);
  home.write("", "prompts");
  return {
    ...gpg,
    /** What the pinentry does from now on: give this PIN, "cancel" or "wait". */
    answer,
    /** The texts of the prompts since the last call. */
    takePrompts() {
      const prompts = readFileSync(home.path("prompts"), "utf8").split("\n").slice(0, -1);
      home.write("", "prompts");
      return prompts;
    },
    /** Makes a key for NAME@example.org, and gives its fingerprint. */
    async make(name, [primary, subkey], passphrase = PIN) {
      const fingerprint = await gpg.generate(`${name} <${name}@example.org>`, { algorithm: primary, passphrase });
      await gpg.run(["--quick-add-key", fingerprint, subkey, "encr"], { passphrase });
      return fingerprint;
    },
  };
}
