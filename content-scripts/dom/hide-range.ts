/** Hides a stretch of a page in a way that can be undone exactly: nodes are wrapped, and never copied or changed. */
import { OURS } from "./dom-text.ts";

export function setVisible(wrappers: readonly HTMLElement[], visible: boolean): void {
  for (const wrapper of wrappers) wrapper.style.setProperty("display", visible ? "contents" : "none", "important");
}

/** Wraps siblings, from `first` up to but not including `end`. */
function wrap(first: ChildNode | null, end: ChildNode | null): HTMLElement[] {
  if (!first || first === end) return [];
  const wrapper = document.createElement("span");
  wrapper.setAttribute(OURS, "original");
  first.before(wrapper);
  while (wrapper.nextSibling && wrapper.nextSibling !== end) wrapper.append(wrapper.nextSibling);
  setVisible([wrapper], false);
  return [wrapper];
}

/** Hides all of a frame's siblings, and puts them after it. The frame stays where it is, since moving it would reload it. */
export function hideSiblings(frame: Element): HTMLElement[] {
  const wrappers = [...wrap(frame.parentNode?.firstChild ?? null, frame), ...wrap(frame.nextSibling, null)];
  frame.after(...wrappers);
  return wrappers;
}

/**
 * Takes a range from text node to text node, and puts `frame` in its place. The frame goes no deeper
 * than the range's common ancestor, since the range's first line may be inside a link.
 */
export function hideRange(range: Range, frame: Element): HTMLElement[] {
  let [start, end] = [range.startContainer, range.endContainer] as ChildNode[];
  const { startOffset, endOffset } = range;
  if (endOffset < (end as Text).length) (end as Text).splitText(endOffset);
  if (startOffset > 0) {
    const rest = (start as Text).splitText(startOffset);
    if (start === end) end = rest;
    start = rest;
  }
  const wrappers: HTMLElement[] = [];
  let from: ChildNode | null = start;
  for (; start.parentElement && !start.parentElement.contains(end); from = start.nextSibling) {
    const parent: HTMLElement = start.parentElement;
    wrappers.push(...wrap(from, null));
    start = parent;
  }
  const common = start.parentElement;
  let until = end.nextSibling;
  for (; end.parentElement && end.parentElement !== common; until = end) {
    const parent: HTMLElement = end.parentElement;
    wrappers.push(...wrap(parent.firstChild, until));
    end = parent;
  }
  const middle = wrap(from, until);
  common?.insertBefore(frame, middle[0] ?? until);
  return [...wrappers, ...middle];
}

/** Takes out a frame, or puts a wrapper's content back in its place. */
export function restore(element: Element): void {
  while (element.parentNode && element.firstChild) element.before(element.firstChild);
  element.remove();
}
