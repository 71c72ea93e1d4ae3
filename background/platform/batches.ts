const BATCH = 64;

/** As `Promise.all` over a map, but a few at a time, so that thousands of keys neither fill memory nor hold up other requests. */
export async function inBatches<T, R>(items: readonly T[], work: (item: T) => Promise<R>): Promise<R[]> {
  const results: R[] = [];
  for (let i = 0; i < items.length; i += BATCH)
    results.push(...(await Promise.all(items.slice(i, i + BATCH).map(work))));
  return results;
}
