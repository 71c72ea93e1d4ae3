import { execute, scratch, succeed } from "./process.ts";

/** A GnuPG home of its own. `program` is `gpg`, or `gpg1` for GnuPG 1.4. Call `close` when done. */
export function gnupg(program = "gpg") {
  const home = scratch();
  home.write("allow-loopback-pinentry\ndisable-scdaemon\ns2k-count 65536\n", "gpg-agent.conf");
  const modern = program === "gpg1" ? [] : ["--pinentry-mode", "loopback", "--disable-dirmngr"];
  const common = ["--homedir", home.folder, "--batch", "--yes", "--no-tty", "--status-fd", "2", ...modern];
  const withOptions =
    (runner) =>
    (args, { passphrase = "", ...options } = {}) =>
      runner(program, [...common, "--passphrase", passphrase, ...args], options);
  const run = withOptions(succeed);
  return {
    home,
    /** Throws if GnuPG fails. Its status lines are in `stderr`. */
    run,
    /** Gives the exit status instead of throwing. */
    attempt: withOptions(execute),
    import: (input, options) => run(["--import"], { input, ...options }),
    /** Makes a key with an encryption subkey, and returns its fingerprint. GnuPG 2 only. */
    async generate(userId, { algorithm = "future-default", expires = "never", args = [], ...options } = {}) {
      const { stderr } = await run([...args, "--quick-generate-key", userId, algorithm, "default", expires], options);
      return /KEY_CREATED . (\w+)/.exec(stderr)[1];
    },
    exportPublic: async (id) => (await run(["--armor", "--export", id])).text,
    exportSecret: async (id, options) => (await run(["--armor", "--export-secret-keys", id], options)).text,
    async close() {
      await execute("gpgconf", ["--homedir", home.folder, "--kill", "all"]);
      home.remove();
    },
  };
}
