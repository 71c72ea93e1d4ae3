/** The files and registry keys by which each browser finds the host, on each system. Nothing here writes them. */
import { createHash } from "node:crypto";
import { posix, win32 } from "node:path";
import manifest from "../../../manifest.json" with { type: "json" };
import { HOST_NAME } from "../../protocol/requests/native.ts";

export interface Machine {
  readonly platform: NodeJS.Platform;
  readonly home: string;
  readonly env: NodeJS.ProcessEnv;
  /** The program and the arguments that start the host. */
  readonly command: readonly string[];
  /** A browser has neither the shell's PATH nor its GNUPGHOME, so the launcher sets them. */
  readonly gnupgFolder?: string;
  readonly gnupgHome?: string;
}

export interface Registration {
  readonly files: readonly { readonly path: string; readonly text: string; readonly executable?: boolean }[];
  /** Each key's default value is the path of a manifest. */
  readonly registry: readonly { readonly key: string; readonly value: string }[];
}

/** A browser's folder on Linux, its folder on macOS, and its registry key. Brave on macOS reads Chrome's folder. */
const CHROMIUMS = [
  ["chromium", "Chromium", "Chromium"],
  ["google-chrome", "Google/Chrome", "Google\\Chrome"],
  ["microsoft-edge", "Microsoft Edge", "Microsoft\\Edge"],
  ["BraveSoftware/Brave-Browser", "BraveSoftware/Brave-Browser", "BraveSoftware\\Brave-Browser"],
];

function manifests(path: string): { chromium: string; firefox: string } {
  // Chromium spells the id as the start of the key's hash, in the letters a to p.
  const hash = createHash("sha256").update(manifest.key, "base64").digest("hex");
  const id = hash.slice(0, 32).replace(/./g, (digit) => String.fromCharCode(97 + Number.parseInt(digit, 16)));
  const text = (allowed: object): string =>
    `${JSON.stringify({ name: HOST_NAME, description: "Sealwax's link to GnuPG", path, type: "stdio", ...allowed }, undefined, 2)}\n`;
  return {
    chromium: text({ allowed_origins: [`chrome-extension://${id}/`] }),
    firefox: text({ allowed_extensions: [manifest.browser_specific_settings.gecko.id] }),
  };
}

function shellScript({ command, gnupgFolder, gnupgHome }: Machine): string {
  const quote = (word: string): string => `'${word.replaceAll("'", "'\\''")}'`;
  const lines = [
    "#!/bin/sh",
    gnupgFolder && `export PATH=${quote(gnupgFolder)}:"$PATH"`,
    gnupgHome && `export GNUPGHOME=${quote(gnupgHome)}`,
    `exec ${command.map(quote).join(" ")}`,
  ];
  return `${lines.filter(Boolean).join("\n")}\n`;
}

function batchFile({ command, gnupgFolder, gnupgHome }: Machine): string {
  // A path on Windows cannot hold a double quote, and between two of them only the percent sign is special.
  const plain = (word: string): string => word.replaceAll("%", "%%");
  const lines = [
    "@echo off",
    "setlocal DisableDelayedExpansion",
    // This file is UTF-8. chcp would swallow the browser's request if it had the standard input.
    "chcp 65001 <nul >nul",
    gnupgFolder && `set "PATH=${plain(gnupgFolder)};%PATH%"`,
    gnupgHome && `set "GNUPGHOME=${plain(gnupgHome)}"`,
    command.map((word) => `"${plain(word)}"`).join(" "),
  ];
  return `${lines.filter(Boolean).join("\r\n")}\r\n`;
}

function onWindows(machine: Machine): Registration {
  const folder = win32.join(machine.env.LOCALAPPDATA || win32.join(machine.home, "AppData", "Local"), "Sealwax");
  const [launcher, forChromium, forFirefox] = ["gnupg-host.cmd", "chromium.json", "firefox.json"].map((name) =>
    win32.join(folder, name),
  );
  const { chromium, firefox } = manifests(launcher);
  const keyOf = (vendor: string): string => `HKCU\\Software\\${vendor}\\NativeMessagingHosts\\${HOST_NAME}`;
  return {
    files: [
      { path: launcher, text: batchFile(machine) },
      { path: forChromium, text: chromium },
      { path: forFirefox, text: firefox },
    ],
    registry: [
      ...CHROMIUMS.map(([, , vendor]) => ({ key: keyOf(vendor), value: forChromium })),
      { key: keyOf("Mozilla"), value: forFirefox },
    ],
  };
}

export function registrationFor(machine: Machine): Registration {
  const { platform, home, env } = machine;
  if (platform === "win32") return onWindows(machine);
  const isMac = platform === "darwin";
  const base = (named: string | undefined, usual: string): string => {
    if (isMac) return posix.join(home, "Library/Application Support");
    return named?.startsWith("/") ? named : posix.join(home, usual);
  };
  const config = base(env.XDG_CONFIG_HOME, ".config");
  const launcher = posix.join(base(env.XDG_DATA_HOME, ".local/share"), "sealwax/gnupg-host");
  const { chromium, firefox } = manifests(launcher);
  const name = `${HOST_NAME}.json`;
  const firefoxFolder = isMac ? `${config}/Mozilla/NativeMessagingHosts` : `${home}/.mozilla/native-messaging-hosts`;
  return {
    files: [
      { path: launcher, text: shellScript(machine), executable: true },
      ...CHROMIUMS.map(([linux, mac]) => ({
        path: posix.join(config, isMac ? mac : linux, "NativeMessagingHosts", name),
        text: chromium,
      })),
      { path: posix.join(firefoxFolder, name), text: firefox },
    ],
    registry: [],
  };
}
