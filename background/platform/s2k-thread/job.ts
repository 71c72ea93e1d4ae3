import type { Derivation } from "../../../src/openpgp/crypto/s2k.ts";

/** Its answer is the derived keys, or nothing if the thread has failed. */
export interface S2kJob {
  readonly batch: readonly Derivation[];
  readonly passphrase: Uint8Array;
}

export interface Thread {
  run(job: S2kJob, answer: MessagePort): void;
  stop(): unknown;
}

/** For a page, since a service worker can start no thread. */
export function startThread(): Thread {
  const worker = new Worker("s2k.js");
  const failed = new Promise((resolve) => worker.addEventListener("error", resolve));
  return {
    run(job, answer) {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = ({ data }) => answer.postMessage(data);
      failed.then(() => answer.postMessage(undefined));
      worker.postMessage(job, [port2]);
    },
    stop: () => worker.terminate(),
  };
}
