/** Running GnuPG's own programs. They read `GNUPGHOME` themselves. */
import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, isAbsolute, join } from "node:path";
import { promisify } from "node:util";
import { GnupgFailure } from "./failure.ts";

/** Windows would also look in the current folder, where anyone's file may lie. */
export function findProgram(name: string): string | undefined {
  const file = process.platform === "win32" ? `${name}.exe` : name;
  const folders = (process.env.PATH ?? "").split(delimiter).filter((folder) => isAbsolute(folder));
  return folders.map((folder) => join(folder, file)).find((path) => existsSync(path));
}

export async function runGnupg(name: "gpg" | "gpgconf", args: readonly string[]): Promise<Buffer> {
  const program = findProgram(name);
  if (!program) throw new GnupgFailure("no-gnupg", `${name} was not found`);
  const options = { encoding: "buffer", maxBuffer: 64 << 20, windowsHide: true } as const;
  const { stdout } = await promisify(execFile)(program, args, options).catch(({ stderr, message }) => {
    throw new GnupgFailure(
      "no-agent",
      String(stderr ?? "")
        .trim()
        .split(/\r?\n/)[0] || message,
    );
  });
  return stdout;
}

/** The certificates in GnuPG's keyring that it has a secret for, in one binary file. */
export async function exportOwnCertificates(): Promise<Uint8Array> {
  // The user's gpg.conf may ask for armor, or for an export without the expired subkeys that old mail needs.
  const gpg = (...args: string[]): Promise<Buffer> =>
    runGnupg("gpg", ["--batch", "--no-armor", "--no-auto-check-trustdb", ...args]);
  const listing = String(await gpg("--with-colons", "--list-secret-keys"));
  const fingerprints = [...listing.matchAll(/^sec:.*\r?\n(?:rvk:.*\r?\n)*fpr:+(\w+)/gm)].map((match) => match[1]);
  if (fingerprints.length === 0) return new Uint8Array();
  const options = "no-export-minimal,no-export-clean,no-export-attributes";
  return Uint8Array.from(await gpg("--export-options", options, "--export", ...fingerprints));
}
