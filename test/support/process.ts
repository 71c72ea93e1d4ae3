import { spawn } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** Runs a program to its end. `text` is its standard output as a string. */
export function execute(command, args, { input = "", ...options } = {}) {
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, { ...options, env: { ...process.env, LC_ALL: "C.UTF-8", ...options.env } });
    const [out, err] = [[], []];
    child.stdout.on("data", (chunk) => out.push(chunk));
    child.stderr.on("data", (chunk) => err.push(chunk));
    child.on("error", reject);
    child.on("close", (status) => {
      const stdout = Buffer.concat(out);
      resolve({ status, stdout: new Uint8Array(stdout), text: String(stdout), stderr: String(Buffer.concat(err)) });
    });
    // A program may end without reading its input.
    child.stdin.on("error", () => {}).end(input);
  });
}

/** As `execute`, but throws with the program's own words if it fails. */
export async function succeed(command, args, options) {
  const result = await execute(command, args, options);
  if (result.status !== 0)
    throw new Error(`${command} ${args.join(" ")} exited with ${result.status}\n${result.stderr}`);
  return result;
}

/** The built command. */
export const SEALWAX = fileURLToPath(new URL("../../dist/cli/sealwax.js", import.meta.url));

/** A temporary folder. `write` returns the path of a new file in it. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "sealwax-"));
  let count = 0;
  return {
    folder,
    path: (name = `file-${count++}`) => join(folder, name),
    write(content, name = `file-${count++}`) {
      writeFileSync(join(folder, name), content);
      return join(folder, name);
    },
    remove: () => rmSync(folder, { recursive: true, force: true }),
  };
}
