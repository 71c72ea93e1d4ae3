import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

/** Up to this many rows are all in the page, where the browser's own search and a screen reader's cursor reach them. */
const SHORT = 200;
/** Rows beyond the screen's edges. The range moves in steps of half as many, so that most scrolling renders nothing. */
const SPARE = 12;
const STEP = SPARE / 2;

interface LongListProps<T> {
  items: readonly T[];
  /** How many there are without a filter. A keystroke that narrows a long list must not render hundreds of rows. */
  total: number;
  rowHeight: number;
  keyOf(item: T): string;
  children(item: T): ComponentChildren;
}

/** A list that scrolls with the page, and holds only the rows near the screen and the one that last had the focus. */
export function VirtualList<T>({ items, total, rowHeight, keyOf, children }: LongListProps<T>): JSX.Element {
  const list = useRef<HTMLUListElement>(null);
  const [first, setFirst] = useState(0);
  const [fitting, setFitting] = useState(0);
  const [focused, setFocused] = useState(0);
  const measure = (): void => {
    const above = -(list.current?.getBoundingClientRect().top ?? 0) / rowHeight;
    setFirst(Math.max(0, Math.floor(above / STEP) * STEP - STEP));
    setFitting(Math.ceil(innerHeight / rowHeight));
  };
  useLayoutEffect(measure, [items]);
  useLayoutEffect(() => {
    const listening = new AbortController();
    for (const type of ["scroll", "resize"]) addEventListener(type, measure, { signal: listening.signal });
    return () => listening.abort();
  }, []);

  const [start, count] = total > SHORT ? [first, fitting + STEP + SPARE] : [0, items.length];
  // With its neighbours, so that Tab goes on from the focused row wherever the page has been scrolled to.
  const wanted = new Set([focused - 1, focused, focused + 1, ...Array.from({ length: count }, (_, i) => start + i)]);
  const shown = [...wanted].filter((i) => i >= 0 && i < items.length).sort((a, b) => a - b);
  return (
    <ul ref={list} class="card long-list" style={{ height: `${items.length * rowHeight}px` }}>
      {shown.map((i) => (
        <li
          key={keyOf(items[i])}
          aria-posinset={i + 1}
          aria-setsize={items.length}
          style={{ top: `${i * rowHeight}px`, height: `${rowHeight}px` }}
          onFocusIn={() => setFocused(i)}
        >
          {children(items[i])}
        </li>
      ))}
    </ul>
  );
}
