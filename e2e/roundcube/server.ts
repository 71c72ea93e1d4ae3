import { chmod, mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startDovecot } from "./dovecot.ts";
import { startPhp } from "./php.ts";
import { startSmtp } from "./smtp.ts";

export { PASSWORD } from "./dovecot.ts";

export type Roundcube = Awaited<ReturnType<typeof startRoundcube>>;

/** Starts a real Roundcube with its mail servers on loopback. Any address can log in with `PASSWORD`. */
export async function startRoundcube() {
  const folder = await mkdtemp(join(tmpdir(), "sealwax-roundcube-"));
  const started: { stop(): Promise<void>; log?(): string }[] = [];

  async function stop() {
    await Promise.all(started.splice(0).map((server) => server.stop()));
    await rm(folder, { recursive: true, force: true });
  }

  function throwWithLogs(cause: Error): never {
    throw new Error([cause.message, ...started.flatMap((server) => server.log?.() ?? [])].join("\n"), { cause });
  }

  try {
    // Dovecot may run as another user, who has to reach its subfolder.
    await chmod(folder, 0o711);
    const smtp = await startSmtp();
    started.push(smtp);
    const dovecot = await startDovecot(join(folder, "dovecot"));
    started.push(dovecot);
    const php = await startPhp(join(folder, "php"), dovecot.port, smtp.port);
    started.push(php);

    return {
      url: php.url,
      /** Puts a mail into the address's inbox and returns its UID. */
      deliver: (address: string, rawMail: string | Uint8Array) => dovecot.append(address, rawMail).catch(throwWithLogs),
      /** Takes the oldest mail that Roundcube has sent, and waits for one if there is none. */
      nextSent: () => smtp.next().catch(throwWithLogs),
      stop,
    };
  } catch (error) {
    await stop();
    throw error;
  }
}
