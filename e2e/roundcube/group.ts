import { chmod, mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";

type Server = { stop(): Promise<void>; log?(): string };

/** Servers that share a temporary folder and stop together. If one fails to start, the others are stopped. */
export async function serverGroup(name: string) {
  const folder = await mkdtemp(join(tmpdir(), `sealwax-${name}-`));
  // Dovecot may run as another user, who has to reach its subfolder.
  await chmod(folder, 0o711);
  const started: Server[] = [];

  async function stop() {
    await Promise.all(started.splice(0).map((server) => server.stop()));
    await rm(folder, { recursive: true, force: true });
  }

  async function add<T extends Server>(starting: Promise<T>) {
    try {
      const server = await starting;
      started.push(server);
      return server;
    } catch (error) {
      await stop();
      throw error;
    }
  }

  function throwWithLogs(cause: Error): never {
    throw new Error([cause.message, ...started.flatMap((server) => server.log?.() ?? [])].join("\n"), { cause });
  }

  return { folder, add, throwWithLogs, stop };
}
