/** The page can see a frame's height and set its width. So the height is taken at a width of ours, and rounded. */

const MEASURING_WIDTH = 560;
const MIN = 80;
const MAX = 20_000;

/** Steps of 40 pixels at first, and of about a fifth from 200 on. */
function roundHeight(height: number): number {
  let step = MIN;
  while (step < height && step < MAX) step += 40 * Math.max(1, Math.round(step / 200));
  return step;
}

/** Gives each HTML body the height of its content at its present width. */
export function fitHtmlBodies(root: ParentNode): void {
  for (const { shadowRoot } of root.querySelectorAll(".html")) {
    const frame = shadowRoot?.querySelector("iframe");
    if (!frame) continue;
    // A fixed start, since content may be sized by the height of its window.
    frame.style.height = "40px";
    const page = frame.contentDocument?.documentElement;
    // A table that is too wide brings a scroll bar, which needs room of its own.
    frame.style.height = `${page ? page.scrollHeight + frame.clientHeight - page.clientHeight : 40}px`;
  }
}

export function measure(root: HTMLElement): number {
  const { scrollTop } = document.body;
  root.style.cssText = `width:${MEASURING_WIDTH}px;min-height:0`;
  fitHtmlBodies(root);
  const height = root.offsetHeight;
  root.style.cssText = "";
  fitHtmlBodies(root);
  document.body.scrollTop = scrollTop;
  return roundHeight(height);
}
