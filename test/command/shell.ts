/** A scratch folder in which shell lines run, with `sealwax` on the PATH and a GnuPG home of its own. */
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { afterAll, expect } from "vitest";
import { gnupg } from "../support/gnupg.ts";
import { execute, SEALWAX, scratch } from "../support/process.ts";

export const TEXT = "Grüße ♥\n- a dash\n\nFrom here on\n";

/** Holds the file `text`, the file `binary` with every octet, and the passwords `pw` and `wrong`. */
export function shell() {
  const files = scratch();
  const gpg = gnupg();
  afterAll(() => gpg.close().finally(files.remove));
  gpg.home.write("batch\nquiet\nno-tty\nno-auto-check-trustdb\npinentry-mode loopback\ndisable-dirmngr\n", "gpg.conf");
  mkdirSync(files.path("bin"));
  symlinkSync(SEALWAX, files.path("bin/sealwax"));
  files.write(TEXT, "text");
  files.write(
    Uint8Array.from({ length: 256 }, (_, i) => i),
    "binary",
  );
  files.write("Schlüssel 42\n", "pw");
  files.write("something else\n", "wrong");

  // Node would read those certificates at every start, and the command has no use for them.
  const env = {
    NODE_EXTRA_CA_CERTS: undefined,
    PATH: `${files.path("bin")}:${process.env.PATH}`,
    GNUPGHOME: gpg.home.folder,
  };
  // Node's pipes are sockets, which bash can take for a remote login, and then it reads its start-up files.
  const run = (script) => execute("bash", ["--norc", "-euo", "pipefail", "-c", script], { cwd: files.folder, env });
  const read = (name) => readFileSync(files.path(name), "utf8");
  return {
    run,
    read,
    write: (name, content) => files.write(content, name),
    /** The standard output of a script that has to succeed without a word on standard error. */
    async ok(script) {
      const { status, stderr, text } = await run(script);
      expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
      return text;
    },
    /** For peers, which talk on standard error. Gives both outputs. */
    async peer(script) {
      const { status, stderr, text } = await run(script);
      expect(status, stderr).toBe(0);
      return text + stderr;
    },
    /** A failure has its exit code, no output, and one line that names the cause. */
    async fails(script, exit, cause) {
      const { status, stderr, text } = await run(script);
      expect({ status, text }, stderr).toEqual({ status: exit, text: "" });
      expect(stderr).toMatch(/^sealwax: .+\n$/);
      expect(stderr).toMatch(cause);
    },
    /** Fingerprints in a key file as GnuPG reads them, each primary key before its subkeys. */
    async fingerprints(name) {
      const { text } = await run(`gpg --show-keys --with-colons ${name}`);
      const found = [...text.matchAll(/^fpr:+(\w+)/gm)].map((match) => match[1]);
      expect(found).not.toEqual([]);
      return found;
    },
  };
}

/** A script by which Sequoia makes NAME.key and NAME.cert for each name. */
export const sequoiaKeys = (...names) =>
  names
    .map(
      (name) =>
        `sqop generate-key '${name} <${name}@example.org>' | tee ${name}.key | sqop extract-cert > ${name}.cert`,
    )
    .join("\n");

/** GnuPG with its clock stopped at the start of a day such as 20200101. */
export const gpgOn = (day) => `gpg --faked-system-time ${day}T000000! --passphrase ''`;

/** A script by which GnuPG makes NAME.key and NAME.cert on the first day of 2020. `spec` is algorithm, use and expiry. */
export const gnupgKey = (name, spec) => `
  ${gpgOn(20200101)} --quick-generate-key ${name}@example.org ${spec}
  gpg --passphrase '' --armor --export-secret-keys ${name}@example.org > ${name}.key
  gpg --armor --export ${name}@example.org > ${name}.cert`;
