import { spawnSync } from "node:child_process";
import { chmodSync, existsSync, mkdirSync, readdirSync, realpathSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { serveBrowser } from "../gnupg/host.ts";
import { findProgram } from "../gnupg/programs.ts";
import { type Registration, registrationFor } from "../gnupg/registration.ts";
import type { Command } from "../lib/command.ts";
import { cause } from "../lib/descriptors.ts";
import { Failure } from "../lib/failure.ts";
import { print, warn } from "../lib/io.ts";

/** A link on the PATH outlasts an update of Node.js, which the folder that it points into may not. */
function nodeProgram(): string {
  const link = findProgram("node");
  return link && realpathSync(link) === process.execPath ? link : process.execPath;
}

function registration(): Registration {
  const { platform, env } = process;
  const gpgconf = findProgram("gpgconf");
  return registrationFor({
    platform,
    env,
    home: homedir(),
    command: [nodeProgram(), realpathSync(process.argv[1]), "gnupg-host"],
    gnupgFolder: gpgconf && dirname(gpgconf),
    gnupgHome: env.GNUPGHOME && resolve(env.GNUPGHOME),
  });
}

function reg(...args: string[]): boolean {
  return spawnSync(join(process.env.SystemRoot ?? "C:\\Windows", "System32", "reg.exe"), args).status === 0;
}

function change(path: string, work: () => void): void {
  try {
    work();
  } catch (error) {
    throw new Failure("unspecified", `${path} cannot be changed: ${cause(error)}`);
  }
}

export const connect: Command = {
  summary: "Let the Sealwax extension use the keys in GnuPG",
  async run() {
    const { files, registry } = registration();
    for (const { path, text, executable } of files) {
      change(path, () => {
        mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
        writeFileSync(path, text);
        chmodSync(path, executable ? 0o755 : 0o644);
      });
    }
    for (const { key, value } of registry) {
      if (!reg("add", key, "/ve", "/t", "REG_SZ", "/d", value, "/f"))
        throw new Failure("unspecified", `The registry key ${key} cannot be written`);
    }
    if (!findProgram("gpgconf")) warn('GnuPG was not found: install it, and run "sealwax connect" again');
    await print(
      'Connected for Chromium, Chrome, Edge, Brave and Firefox.\nIn the Sealwax manager, choose "Use keys from GnuPG".\n',
    );
  },
};

/** `connect` makes folders for browsers that are not installed, and these hold nothing else. */
function removeIfEmpty(folder: string): void {
  try {
    if (!folder.startsWith(join(homedir(), "/")) || readdirSync(folder).length > 0) return;
    rmdirSync(folder);
    removeIfEmpty(dirname(folder));
  } catch {
    // It is a link or a mount point, and so the user's own.
  }
}

export const disconnect: Command = {
  summary: "Undo connect",
  async run() {
    const { files, registry } = registration();
    for (const { key } of registry) {
      if (reg("query", key) && !reg("delete", key, "/f"))
        throw new Failure("unspecified", `The registry key ${key} cannot be removed`);
    }
    const present = files.filter(({ path }) => existsSync(path));
    for (const { path } of present) {
      change(path, () => rmSync(path));
      removeIfEmpty(dirname(path));
    }
    await print(
      present.length > 0 ? "Disconnected. The keys in GnuPG are as they were.\n" : "Nothing was connected.\n",
    );
  },
};

export const gnupgHost: Command = {
  summary: "Answer the extension; the browser runs this after connect",
  run: serveBrowser,
};
