import { execFileSync } from "node:child_process";
import { chown, mkdir } from "node:fs/promises";

/** Makes a server's folder, and gives the options to run it there. These servers refuse root, who runs them as `user`. */
export async function runIn(folder: string, user: string) {
  const name = process.getuid() === 0 ? [user] : [];
  const [uid, gid] = ["-u", "-g"].map((flag) => Number(execFileSync("id", [flag, ...name], { encoding: "utf8" })));
  await mkdir(folder);
  await chown(folder, uid, gid);
  return { uid, gid, cwd: folder, env: { PATH: process.env.PATH, HOME: folder, TMPDIR: folder } };
}
