import { execFile } from "node:child_process";
import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { freePort, HOST, startDaemon } from "../../roundcube/daemon.ts";
import { runIn } from "./account.ts";

const VERSIONS = "/usr/lib/postgresql";

/** A database of its own, beside any that the machine runs. */
export async function startPostgres(folder: string) {
  const options = await runIn(folder, "nobody");
  const bin = join(VERSIONS, (await readdir(VERSIONS)).sort().at(-1), "bin");
  const run = (name: string, ...args: string[]) => promisify(execFile)(join(bin, name), args, options);
  const data = ["-D", join(folder, "data")];
  await run("initdb", ...data, "--username=sogo", "--auth=trust", "--encoding=UTF8", "--no-sync");

  const port = await freePort();
  const query = (sql: string) => run("psql", "-h", HOST, "-p", `${port}`, "-c", sql, "postgres", "sogo");
  const daemon = await startDaemon(
    join(bin, "postgres"),
    [...data, "-F", "-h", HOST, "-p", `${port}`, "-k", folder],
    options,
    () => query("SELECT 1"),
  );
  return {
    log: daemon.log,
    query,
    table: (name: string) => `postgresql://sogo:sogo@${HOST}:${port}/postgres/${name}`,
    // Killed, it would leave its shared memory behind.
    stop: () => run("pg_ctl", "stop", ...data, "--mode=immediate").then(daemon.stop, daemon.stop),
  };
}
