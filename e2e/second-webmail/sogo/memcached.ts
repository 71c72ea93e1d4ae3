import { once } from "node:events";
import { connect } from "node:net";
import { freePort, HOST, startDaemon } from "../../roundcube/daemon.ts";
import { runIn } from "./account.ts";

export async function startMemcached(folder: string) {
  const port = await freePort();
  const daemon = await startDaemon("memcached", ["-l", HOST, "-p", `${port}`], await runIn(folder, "nobody"), () => {
    const socket = connect(port, HOST);
    return once(socket, "connect").finally(() => socket.destroy());
  });
  return { ...daemon, port };
}
