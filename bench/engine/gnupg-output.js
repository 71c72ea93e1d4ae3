/** The command beside sqop and gpg, on what gpg writes by default: SEIPD v1 and ZLIB, in parts of 8 KiB. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ROOT } from "../../scripts/lib/run.js";

const LENGTH = 100e6;
const MAX_ROUNDS = 5;
const DATA = {
  noise: "cat /dev/urandom",
  // The manual is longer than ZLIB's window, so repeating it makes it no easier.
  text: 'while cat "$ROOT"/docs/*.md; do :; done',
};
const PROGRAMS = {
  sealwax: '"$NODE" "$ROOT/dist/cli/sealwax.js" decrypt key',
  sqop: "sqop decrypt key",
  gpg: "gpg --quiet --decrypt",
};

/** Gives each program's shortest time from start to exit, or with `cpu` its least processor time. */
export function* gnupgRows(isWanted, { rounds, cpu }) {
  for (const [kind, write] of Object.entries(DATA)) {
    const name = `Command, 100 MB of ${kind} from GnuPG: decrypt`;
    if (!isWanted(name)) continue;
    const cwd = mkdtempSync(join(tmpdir(), "sealwax-"));
    const env = { ...process.env, NODE: process.execPath, ROOT, GNUPGHOME: cwd, TIMEFORMAT: "%R %U %S", LC_ALL: "C" };
    function sh(script) {
      const { status, stderr } = spawnSync("bash", ["--norc", "-ec", script], { cwd, env, encoding: "utf8" });
      if (status !== 0) throw new Error(`${script} failed: ${stderr}`);
      return stderr;
    }
    try {
      sh(`${write} | head -c ${LENGTH} > data
        gpg --batch --passphrase= --quick-generate-key alice@example.org future-default
        gpg --export-secret-keys > key; gpg --encrypt --recipient alice@example.org < data > message`);
      const best = {};
      for (let round = 0; round < Math.min(rounds, MAX_ROUNDS); round++) {
        for (const [program, line] of Object.entries(PROGRAMS)) {
          const report = sh(`time ${line} < message > plain; cmp data plain; rm plain`);
          const [real, user, system] = report.trim().split(/\s/).slice(-3).map(Number);
          best[program] = Math.min(best[program] ?? Number.POSITIVE_INFINITY, 1000 * (cpu ? user + system : real));
        }
      }
      yield { name, target: 2, ...best };
    } finally {
      spawnSync("gpgconf", ["--kill", "all"], { env });
      rmSync(cwd, { recursive: true, force: true });
    }
  }
}
