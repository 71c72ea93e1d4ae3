/** Makes a change that the listener does not hear of. */
export type Quietly = (change: () => void) => void;

/** Reports nodes added to or removed from `root`, and what `options` adds, until `signal` aborts. */
export function observe(
  root: Node,
  options: MutationObserverInit,
  signal: AbortSignal,
  listener: (records: MutationRecord[]) => void,
): Quietly {
  const observer = new MutationObserver(listener);
  if (!signal.aborted) observer.observe(root, { childList: true, subtree: true, ...options });
  signal.addEventListener("abort", () => observer.disconnect());
  return (change) => {
    const earlier = observer.takeRecords();
    change();
    observer.takeRecords();
    if (earlier.length > 0) queueMicrotask(() => listener(earlier));
  };
}

export const changedNodes = (records: MutationRecord[]): Node[] =>
  records.flatMap(({ type, target, addedNodes }) => (type === "childList" ? [...addedNodes] : target));
