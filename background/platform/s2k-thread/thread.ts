/** The thread that derives keys from passphrases. Each job comes with a port for its answer. */
import { deriveKeys } from "../../../src/openpgp/crypto/s2k.ts";
import type { S2kJob } from "./job.ts";

addEventListener("message", async ({ data: { batch, passphrase }, ports: [port] }: MessageEvent<S2kJob>) => {
  port.postMessage(await deriveKeys(batch, passphrase).catch(() => undefined));
});
