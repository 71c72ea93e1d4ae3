import { giveWay, TURN } from "./long-jobs.ts";

const [FIRST, LARGEST] = [8, 64];

/**
 * As `Promise.all` over a map, but only as many at a time as fit into a turn or two, so that thousands of keys neither
 * fill memory nor hold up other requests. `onBatch` is told how many are done, and may throw to stop the rest.
 */
export async function inBatches<T, R>(
  items: readonly T[],
  work: (item: T) => Promise<R>,
  onBatch?: (done: number) => void,
): Promise<R[]> {
  const results: R[] = [];
  for (let size = FIRST; results.length < items.length; ) {
    if (results.length > 0) await giveWay();
    const start = performance.now();
    results.push(...(await Promise.all(items.slice(results.length, results.length + size).map(work))));
    const fitting = Math.ceil((size * 2 * TURN) / (performance.now() - start + 1));
    size = Math.min(fitting, 2 * size, LARGEST);
    onBatch?.(results.length);
  }
  return results;
}
