import { type SpawnOptions, spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";

export const HOST = "127.0.0.1";

const START_TIMEOUT = 20_000;

export async function freePort() {
  const server = createServer().listen(0, HOST);
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** Runs a server and resolves once `probe` does. If it never does, ends the server and throws with its output. */
export async function startDaemon(
  command: string,
  args: string[],
  options: SpawnOptions,
  probe: () => Promise<unknown>,
) {
  const child = spawn(command, args, { ...options, stdio: ["ignore", "pipe", "pipe"] });
  let output = "";
  let running = true;
  const record = (chunk: unknown) => {
    output += chunk;
  };
  child.stdout.on("data", record);
  child.stderr.on("data", record);
  child.on("error", record);

  // No state is worth saving, and on SIGTERM Dovecot waits for open connections. Its children exit when it is gone.
  const terminate = () => child.kill("SIGKILL");
  // A test run that ends without calling stop() must not leave a server behind.
  process.once("exit", terminate);
  // Unlike "exit", "close" also waits for the server's own children, which share its pipes.
  const closed = new Promise((resolve) => child.once("close", resolve)).then(() => {
    running = false;
    process.off("exit", terminate);
  });

  const log = () => `--- ${command} ---\n${output}`;
  async function stop() {
    terminate();
    await closed;
  }

  const deadline = Date.now() + START_TIMEOUT;
  for (;;) {
    try {
      await probe();
      return { log, stop };
    } catch (cause) {
      if (!running || Date.now() > deadline) {
        await stop();
        throw new Error(`${command} did not start: ${cause.message}\n${log()}`, { cause });
      }
      await sleep(50);
    }
  }
}
