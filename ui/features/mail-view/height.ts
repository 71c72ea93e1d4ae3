/**
 * The page can see a frame's height and set its width. So the height is taken at a width of ours, and rounded.
 * It is always taken with the quotes folded, so that the page learns one number about a text, and not two.
 */

const MEASURING_WIDTH = 560;
const MIN = 80;
const MAX = 20_000;
/** Below this, all answers above a folded quote have one height. */
const MIN_FOLDED = 200;
/** What unfolding adds, however long the quote is. The rest of it scrolls. */
const ROOM_FOR_QUOTES = 320;

/** Steps of 40 pixels at first, and of about a fifth from 200 on. */
function roundHeight(height: number): number {
  let step = MIN;
  while (step < height && step < MAX) step += 40 * Math.max(1, Math.round(step / 200));
  return step;
}

/** Gives each HTML body the height of its content at its present width. */
export function fitHtmlBodies(root: ParentNode): void {
  for (const host of root.querySelectorAll(".html")) {
    const frame = host.shadowRoot?.querySelector("iframe");
    if (!frame) continue;
    // A fixed start, since content may be sized by the height of its window.
    frame.style.height = "40px";
    const page = frame.contentDocument?.documentElement;
    page?.toggleAttribute("data-folded", host.matches('[data-fold="closed"] > *, .measuring [data-fold] > *'));
    // A table that is too wide brings a scroll bar, which needs room of its own.
    frame.style.height = `${page ? page.scrollHeight + frame.clientHeight - page.clientHeight : 40}px`;
  }
}

export function measure(root: HTMLElement): number {
  const { scrollTop } = document.body;
  root.style.cssText = `width:${MEASURING_WIDTH}px;min-height:0`;
  root.classList.add("measuring");
  fitHtmlBodies(root);
  const height = Math.max(root.offsetHeight, root.querySelector("[data-fold]") ? MIN_FOLDED : 0);
  root.classList.remove("measuring");
  root.style.cssText = "";
  fitHtmlBodies(root);
  document.body.scrollTop = scrollTop;
  return roundHeight(height) + (root.querySelector('[data-fold="open"]') ? ROOM_FOR_QUOTES : 0);
}
