/** The worker has one thread. A long job works in short turns, and between them the popup is answered first. */

/** In milliseconds. */
export const TURN = 15;
/** A request that takes longer is a long job itself, or waits for one. */
const HEAD_START = 500;

const urgent = new Set<Promise<void>>();

/** Long jobs pause until this request is answered. */
export function goFirst(request: Promise<unknown>): void {
  const over = new Promise<void>((resolve) => {
    setTimeout(resolve, HEAD_START);
    request.then(() => resolve(), resolve);
  }).then(() => void urgent.delete(over));
  urgent.add(over);
}

/** Browsers hold a timer back by 4 ms or more, and a message not at all. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise<void>((resolve) => {
    port1.onmessage = () => resolve();
    port2.postMessage(0);
  }).then(() => port1.close());
}

let turnStart = 0;

/** For a long job to call between its steps. It costs nothing until the job's turn is over. */
export async function giveWay(): Promise<void> {
  if (performance.now() - turnStart < TURN && urgent.size === 0) return;
  await nextTask();
  await Promise.all(urgent);
  turnStart = performance.now();
}
